package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstBitsTest {
    private static List<String> prefixes(String alternatives) {
        Type type = Models.csn1("< A > ::= " + alternatives + " ;~< B > ::= 11 < P : bit > < Q : bit > ;")
                .type("A");
        return ((Layout.Alternatives) ((Type.ChoiceType) type).layout())
                .alternatives().stream()
                        .map(one -> String.join(",", one.prefixes().patterns()) + (one.tentative() ? "?" : ""))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0 < X : bit > | 10 < Y : bit > | 110 < Z : bit > # 0 10 11
            L < X : bit > | H < Y : bit >                    # L H
            10 < X : bit > | < B >                           # 10 11
            < X : bit (2) > 0 | < Y : bit (2) > 1            # ..0 ..1
            < spare bit > 0 < X : bit > | < F : 0 | 1 > 1    # .0 .1
            < X : bit (2) exclude 11 > | 11 < Y : bit >      # 0,10 11
            { 0 < X : bit > } * 2 | 1 < Y : bit >            # 0 1
            { 1 < X : bit > } ** 00 | 01 < Y : bit >         # 1,00 01
            [N = 1] 0 < X : bit > | 1 < Y : bit >            # 0 1
            """)
    void alternativesAreToldApartByTheFewestBits(String alternatives, String prefixes) {
        assertThat(prefixes(alternatives)).containsExactly(prefixes.split(" "));
    }

    @Test
    void anAlternativeThatStartsLikeALaterOneIsOnlyTried() {
        assertThat(prefixes("1 < X : octet (4) > 0 | 1 < Y : octet (4) > 1")).containsExactly("1?", "1");
    }

    @Property(tries = 20)
    void eachCodeOfATableSelectsItsOwnAlternativeAlone(
            @ForAll @Size(min = 2, max = 7) Set<@IntRange(max = 15) Integer> numbers) {
        List<String> codes = numbers.stream()
                .map(n -> Integer.toBinaryString(16 + n).substring(1))
                .toList();
        List<String> prefixes = prefixes(
                codes.stream().map(code -> code + " < F" + code + " : bit >").collect(Collectors.joining(" | ")));

        for (int i = 0; i < codes.size(); i++) {
            assertThat(prefixes.stream().filter(codes.get(i)::startsWith)).containsExactly(prefixes.get(i));
        }
    }
}
