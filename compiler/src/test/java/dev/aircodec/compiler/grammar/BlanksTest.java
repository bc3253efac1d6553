package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlanksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            N | 8 | implied~X | 8~within N units of 7 bits~Y | 8~Z | octets~end # {X int(0..255), Y int(0..255), Z octets(0..)} # implied u8 units(u8 raw)
            F | 2 | implied~if F = 2~X | 6~end # {$stray F? int(0..3), X? int(0..63)} # implied announce if(u6)() explain stray
            F | 2 | implied~if bit 2 of F~X | 6~end # {$stray F? int(0..3), X? int(0..63)} # implied announce if(u6)() explain stray
            """)
    void anImpliedNumberIsNoMember(String rows, String outline, String wire) {
        Models models = Models.tables("ie A~" + rows);

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ie $A~F | 2 | implied~if F = 0~X | 6~end                  # 'F' is implied, so it can only be compared
            ie $A~F | 2 | implied~if F = 4~X | 6~end                  # 'F' is implied, so it can only be compared
            ie $A~F | 8 | implied~X | (F) octets~Y | 8                # 'F' is implied, so it can only be compared
            ie A~F | 8 | implied~Y | B~ie $B~if F < 2~X | 8~end       # 'F' is implied, so it can only be compared
            ie $A~N | 8~within N units of 4 bits~X | octets~end       # 'N' must be an implied number
            ie A~N | $17 | implied~X | 7                              # expected a number in 1..16
            ie $A~maybe~X | 8~end~Y | 8                               # need a fixed bit or a constraint
            ie A~$try~X | 8~end                                       # needs an 'else' with one field
            ie A~X | $mine~coding mine~class | a.B~number | 0-9~given # needs 'given' and an expression
            """)
    void whatTheEncoderCannotWorkOutIsAnError(String text, String message) {
        Models.tables(text).hasError(message);
    }
}
