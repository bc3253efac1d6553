package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison with tshark notices each kind of fault, on fields that are made up. */
class ComparisonTest {
    private final Comparison comparison = new Comparison();

    @Test
    void noticesAnLhBitThatIsReadRaw() {
        add(number("Band", 2, 1, 1, ""), shown("..L. .... = Band Indicator: 1800", 0));
        assertThat(differences()).containsExactly("value IE . Band ~ Band Indicator");
    }

    @Test
    void noticesAWrongQuantity() {
        add(number("T3168", 0, 3, 0, "0.5 s"), shown("000. .... = T3168: 500 ms (0)", 0));
        add(number("T3168", 0, 3, 1, "2 s"), shown("001. .... = T3168: 1000 ms (1)", 1));
        assertThat(differences()).containsExactly("meaning IE . T3168 ~ T3168");
    }

    @Test
    void noticesSwappedNamesOfValues() {
        add(number("Parity", 0, 2, 0, "even"), shown("00.. .... = Parity: Odd (0)", 0));
        add(number("Parity", 0, 2, 2, "odd"), shown("10.. .... = Parity: Even (2)", 2));
        assertThat(differences()).containsExactly("meaning IE . Parity ~ Parity");
    }

    @ParameterizedTest
    @CsvSource({
        "Compression, Compression: not possible, Compression: possible, false",
        "Compression, Compression: possible, Compression: not possible, true",
        "No compression, Compression: possible, Compression: not possible, false",
        "Follow-on, No follow-on: False, No follow-on: True, true",
        "Full duplex, Duplex mode: Half duplex, Duplex mode: Full duplex, false",
        "Half duplex, Duplex mode: Half duplex, Duplex mode: Full duplex, true"
    })
    void judgesTheSenseOfAFlag(String name, String whenClear, String whenSet, boolean reversed) {
        add(flag(name, 0, 0), shown("0... .... = " + whenClear, 0));
        add(flag(name, 0, 1), shown("1... .... = " + whenSet, 1));
        assertThat(differences()).hasSize(reversed ? 1 : 0).allMatch(what -> what.startsWith("sense"));
    }

    @ParameterizedTest
    @CsvSource({"10.0.0.1, 10.0.0.1, false", "10.0.0.1, 1.0.0.10, true", "12*3, 12?3, false", "ims, smi, true"})
    void judgesText(String ours, String theirs, boolean differs) {
        add(
                new Leaf("IE", List.of("MESSAGE", "IE"), "IE", "Address", 0, 32, Kind.TEXT, ours, ""),
                Shown.of("field", "", "Address: " + theirs, 0, 32, theirs));
        assertThat(differences()).hasSize(differs ? 1 : 0);
    }

    @Test
    void noticesSwappedFlags() {
        comparison.add(
                List.of(flag("A5/2", 0, 1), flag("A5/3", 1, 1)),
                List.of(shown("1... .... = A5/3: available", 1), shown(".1.. .... = A5/2: available", 1)),
                "c0");
        assertThat(differences()).containsExactly("swap IE . A5/2 ~ A5/3");
    }

    @Test
    void noticesAnotherFieldAndOneInSpareBits() {
        for (int i = 0; i < 3; i++) {
            comparison.add(
                    List.of(flag("Emergency", 0, 1), number("spare", 1, 7, 0, "")),
                    List.of(shown("1... .... = Roaming: True", 1), shown(".... ..00 = Priority: 0", 0)),
                    "80");
        }
        assertThat(differences()).containsExactly("name IE . Emergency ~ Roaming", "spare IE . spare ~ Priority");
        assertThat(comparison.pairedFields()).isZero();
    }

    private void add(Leaf ours, Shown theirs) {
        comparison.add(List.of(ours), List.of(theirs), "");
    }

    private List<String> differences() {
        return comparison.differences().stream().map(Difference::what).toList();
    }

    private static Leaf flag(String name, int bit, int value) {
        return new Leaf("IE", List.of("MESSAGE", "IE"), "IE", name, bit, bit + 1, Kind.BOOLEAN, "" + value, "");
    }

    private static Leaf number(String name, int bit, int width, int value, String meaning) {
        return new Leaf(
                "IE", List.of("MESSAGE", "IE"), "IE", name, bit, bit + width, Kind.INTEGER, "" + value, meaning);
    }

    private static Shown shown(String line, int value) {
        return Shown.of("field", "", line, 0, 8, "" + value);
    }
}
