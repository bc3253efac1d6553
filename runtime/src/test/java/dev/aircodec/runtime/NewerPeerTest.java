package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the spec does not know is kept, and sent again. */
class NewerPeerTest {
    @Test
    void additionsInPer() {
        String bits = "1 1 0000011 0010 | x01ab";
        ExtensibleRecord record = (ExtensibleRecord)
                Wire.uper().relay("Growing", bitString(bits.replace("|", "")).toHex());
        assertThat(record).hasToString("{ a TRUE, unknown-2 'AB'H }");
        assertThat(Wire.aper().relay("Growing", bitString(bits).toHex())).hasToString(record.toString());
        assertThat(record.additionCount()).isEqualTo(4);
        record.clear();
        assertThat(record.hasUnknownAdditions()).isFalse();
        assertThat(record.additionCount()).isEqualTo(1);
    }

    @Test
    void additionsInBer() {
        assertThat(Wire.ber().relay("Growing", "3009 8001ff 810100 8201ab"))
                .hasToString("{ a TRUE, b FALSE, unknown-1 '8201AB'H }");
        assertThat(Wire.ber().decodeError("Growing", "3009 8001ff 810100 810100"))
                .hasMessageEndingWith("the tag [1] does not belong here");
    }

    @Test
    void additionsAreAddedInOrder() {
        UnknownAdditions additions = additions(2, "ab");
        assertThat(additions).isEqualTo(additions(2, "ab")).hasSameHashCodeAs(additions(2, "ab"));
        assertThat(additions).isNotEqualTo(additions(3, "ab")).isNotEqualTo(additions(2, "ac"));
        assertThatIllegalArgumentException().isThrownBy(() -> additions.add(2));
        assertThatIllegalArgumentException().isThrownBy(() -> additions.add(16383));
        assertThatIllegalArgumentException().isThrownBy(() -> additions.setBitmapLength(2));
        IntStream.range(3, 9).forEach(additions::add);
        assertThat(additions.getIndex(6)).isEqualTo(8);
        assertThat(additions).isNotEqualTo(additions(2, "ab"));
    }

    @Test
    void anAlternative() {
        ExtensibleChoice choice = (ExtensibleChoice) Wire.uper().relay("Target", "81 01ab");
        assertThat(choice.chosenIndex()).isEqualTo(3);
        assertThat(choice.getUnknownAlternative()).isEqualTo(octets("ab"));
        assertThat(choice)
                .hasToString("unknown-3 : 'AB'H")
                .isNotEqualTo(Wire.uper().decode("Target", "80 01ab"));
        assertThatThrownBy(() -> Slots.call(choice, "getCell")).hasMessageEndingWith("an unknown alternative");
        assertThatIllegalArgumentException().isThrownBy(() -> choice.setUnknownAlternative(1));
        put(choice, "number", 1);
        assertThatThrownBy(choice::getUnknownAlternative).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aTail() {
        Message ending = Wire.uper().relay("Ending", "58 80");
        assertThat(ending).hasToString("{ a 5, rest { unknown-tail '100010000000'B } }");
        assertThat(ending)
                .isEqualTo(Wire.uper().relay("Ending", "58 8000"))
                .isNotEqualTo(Wire.uper().relay("Ending", "50"));
    }

    private static UnknownAdditions additions(int index, String hex) {
        UnknownAdditions additions = ((ExtensibleRecord) Samples.create("Growing")).getUnknownAdditions();
        additions.add(index).setHex(hex);
        return additions;
    }
}
