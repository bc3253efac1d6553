package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.sample.tables.Badge;
import dev.aircodec.sample.tables.Visit;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Implied numbers and lengths in units, in a protocol of a user's own. */
class ImpliedNumbersTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final GsmCodec codec = new GsmCodec();

    @Test
    void theEncoderSetsWhatTheMembersNeed() {
        Badge badge = new Badge().setSerial(new byte[] {1, 2}).setRoom(0x304);
        badge.getMutableRights().setLevel(5).setExpiry(6);

        assertThat(HEX.formatHex(codec.encode(badge))).isEqualTo("04 81 01 02 03 04 05 06");
        assertThat(decode("04 81 01 02 03 04 05 06", new Badge())).isEqualTo(badge);
        assertThatThrownBy(() -> codec.encode(badge.setFloor(1))).hasMessageContaining("different values of 'Kind'");
        assertThatThrownBy(() -> codec.encode(badge.setSerial(new byte[4]))).hasMessageContaining("room for 6");
    }

    @Test
    void onesThatAnnounceNothingAreKept() {
        Badge badge = decode("00 e1 05 06", new Badge());

        assertThat(badge.getStrayKind()).isEqualTo(3);
        assertThat(badge.getStrayOptions()).isEqualTo(0x20);
    }

    @Test
    void aLengthThatNothingCanKeepIsAnError() {
        assertThatThrownBy(() -> decode("03 00 01 02 05", new Badge())).hasMessageContaining("cannot be 3");
        assertThatThrownBy(() -> decode("08 00 01 02 03 04 05", new Badge())).hasMessageContaining("cannot be 8");
    }

    @Test
    void theNextBitsOrAFailureChoose() {
        assertThat(decode("81 01 20 21", new Visit()).getGate()).isEqualTo(0x81);
        assertThat(decode("01 20 21", new Visit()).hasGate()).isFalse();
        assertThat(decode("01 20", new Visit()).getUnreadable().toHex()).isEqualTo("20");
    }

    private <M extends GsmMessage> M decode(String hex, M target) {
        codec.decode(HEX.parseHex(hex), target);
        assertThat(HEX.formatHex(codec.encode(target))).isEqualTo(hex);
        return target;
    }
}
