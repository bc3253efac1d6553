package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Meaning;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningsTest {
    private static final String SPEC = "ie A~Level | 6~Wide level | 8~Name | digits~";

    @Test
    void plainNamesBecomeNamedNumbers() {
        Member level = members("meaning M~for Level~0 | | none~63 | | full").get(0);

        assertThat(((Type.IntegerType) level.type()).names())
                .containsExactly(Map.entry("none", BigInteger.ZERO), Map.entry("full", BigInteger.valueOf(63)));
        assertThat(level.meaning()).isEmpty();
    }

    @Test
    void theLongestTargetOfTheRightWidthWins() {
        List<Member> members =
                members("meaning M~for *level~unit dB~else | x~meaning N~for A . *level~bits 8~unit dBm~else | -x");

        assertThat(members.stream()
                        .map(member -> member.meaning().map(Meaning::unit).orElse("")))
                .containsExactly("dB", "dBm", "");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
    meaning $M~else | x                          => has a line 'for MEMBER'
    meaning M~for Level~$colour red              => expected the columns When
    meaning M~for Level~unit s~$unit ms          => given twice
    meaning M~for Level~$a b | x                 => expected a value, a range
    meaning M~for Level~0-2 | $1, 2              => a number for each of the 3 values
    meaning M~for Level~else | | ${x             => stands in braces
    meaning M~for Level~else | | ${x:%s}         => expected a format
    meaning $M~for Level~else | Other            => 'Other' is no number or octets at A . Level
    meaning $M~for Name~else | x                 => 'x' is no number
    """)
    void refuses(String table, String message) {
        Models.tables(SPEC + table).hasError(message);
    }

    @Test
    void warnsOfATargetThatIsNotThere() {
        Models.tables(SPEC + "meaning M~$for Height~else | x").hasWarning("no member is 'Height'");
    }

    private static List<Member> members(String tables) {
        return Models.tables(SPEC + tables).type("A").components();
    }
}
