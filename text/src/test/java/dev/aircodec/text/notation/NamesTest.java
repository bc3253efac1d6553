package dev.aircodec.text.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static final List<String> NAMES = List.of("TX/RX mode", "N (S)", "N S", "12", "say \"a\"", "say a");

    @Test
    void findsANameWhateverItsCaseAndSigns() {
        assertThat(Names.find("tx-rx-MODE", NAMES)).contains("TX/RX mode");
        assertThat(Names.find("tx-mode", NAMES)).isEmpty();
    }

    @Test
    void onlyTheExactSpellingTellsAlikeNamesApart() {
        assertThat(Names.find("N-S", NAMES)).isEmpty();
        assertThat(Names.find("N (S)", NAMES)).contains("N (S)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TX/RX mode | TX-RX-mode
            N (S)      | "N (S)"
            12         | "12"
            say "a"    | "say ""a""\"
            """)
    void quotesANameThatNoIdentifierFinds(String name, String written) {
        assertThat(Names.write(name, () -> NAMES)).isEqualTo(written);
    }

    @Test
    void listsAtMostTwelveNamesAndNoneOfTheEncoding() {
        assertThat(Names.some(List.of("a", "$spare", "b c"))).isEqualTo("a, b-c");
        assertThat(Names.some(List.of("abcdefghijklm".split("")))).isEqualTo("a, b, c, d, e, f, g, h, i, j, k, l, ...");
    }
}
