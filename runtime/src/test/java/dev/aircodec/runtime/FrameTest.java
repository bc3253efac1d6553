package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class FrameTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @Test
    void keepsBitsUpToTheLastThatIsNotPadding() {
        GsmMessage message = gsm.relay("Padded", "2b ab 2b");
        assertThat(message.getFrame().getTail()).isEqualTo(bitString("101011 1"));
        assertThat(message.getFrame().getBitLength()).isEqualTo(24);
        assertThat(message).isNotEqualTo(gsm.decode("Padded", "2b"));
    }

    @Test
    void theAmountOfPaddingIsNoPartOfTheValue() {
        assertThat(gsm.relay("Padded", "2b".repeat(20))).isEqualTo(gsm.relay("Padded", "2b"));
    }

    @Test
    void aChoiceHasAFrameToo() {
        GsmMessage channel = gsm.relay("Channel", "05 80");
        assertThat(channel).hasToString("ARFCN : 5 with unknown-tail '1'B");
        gsm.codec().decode(new byte[] {5}, channel);
        assertThat(channel.hasFrame()).isFalse();
    }

    @Test
    void aLengthMayBeSetByHand() {
        GsmMessage message = gsm.decode("Padded", "2b");
        message.getFrame().setBitLength(16);
        gsm.encodes(message, "2b2b");
        assertThatIllegalArgumentException().isThrownBy(() -> message.getFrame().setBitLength(-2));
    }

    @Test
    void encodeFrameFillsExactlyItsOctets() {
        GsmCodec codec = new GsmCodec();
        GsmMessage message = gsm.decode("Releases", "05 ab");
        byte[] array = new byte[5];
        codec.encodeFrame(message, array, 1, 3);
        assertThat(array).containsExactly(0, 0x05, 0xab, 0x2b, 0);
        codec.encodeFrame(message, ByteBuffer.wrap(array), 0, 2);
        assertThat(array).containsExactly(0x05, 0xab, 0xab, 0x2b, 0);
        assertThatThrownBy(() -> codec.encodeFrame(gsm.decode("Pair", "0102"), array, 0, 1))
                .hasMessageEndingWith("this takes 16 bits, and there is room for 8");
    }
}
