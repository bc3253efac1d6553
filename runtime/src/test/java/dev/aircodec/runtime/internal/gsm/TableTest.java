package dev.aircodec.runtime.internal.gsm;

import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The headers and IE formats of TS 24.007 11.2. */
class TableTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @Test
    void eachFormatOfIe() {
        assertThat(gsm.relay("READING", "0e01 21 03058607 93 2104 22020506 700002abcd")
                        .toString())
                .endsWith("Kind 1, Priority 2, Sensor { Class 5, Index 6, Gain 7 }, Battery 3, Interval 4, "
                        + "Pair { Left 5, Right 6 }, Log 'ABCD'H }");
    }

    @Test
    void anIeMayBeLongerThanItsFields() {
        GsmMessage message = gsm.relay("READING", "0e01 21 0185 2203 0506ff");
        assertThat(child(message, "Pair")).hasToString("{ Left 5, Right 6, unknown-tail '11111111'B }");
        ((GsmMessage) child(message, "Pair")).getFrame().setBitLength(-1);
        assertThat(gsm.encodeError(message).getPath()).isEqualTo("Pair");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0e02 3009", "0e82 3009", "7e88 02 3009"})
    void theTypeIsFoundPastASequenceNumberAndAnExtendedIdentifier(String hex) {
        assertThat(gsm.relay("Uplink", hex).toString()).startsWith("POLL : ").endsWith("Wanted 9 }");
    }

    @Test
    void aProtocolNeedsNoDiscriminator() {
        assertThat(gsm.relay("Downlink", "05 09")).hasToString("PING : { Count 9 }");
    }

    @Test
    void anUnknownTypeIsCause97() {
        assertThat(gsm.decodeError("Uplink", "0e3f").getProtocolCause()).hasValue(97);
        assertThat(gsm.decodeError("Downlink", "3f").getProtocolCause()).hasValue(97);
        assertThat(gsm.decodeError("Uplink", "0e").getProtocolCause()).isEmpty();
    }

    @Test
    void aPseudoLengthCountsTheOctetsBeforeTheRestOctets() {
        GsmMessage notice = gsm.relay("NOTICE", "15 0621 01 1702 2b");
        assertThat(notice.toString()).contains("Page 1, Extra 2, Rest octets { Barred FALSE }");
        assertThat(gsm.relay("NOTICE", "0d 0621 01 172b2b").toString()).doesNotContain("Extra");
        Message built = put(put(gsm.create("NOTICE"), "Page", 1), "Rest octets/Barred", 0);
        assertThat(gsm.codec().encode((GsmMessage) built)).startsWith(0x0d, 0x06, 0x21, 0x01, 0x2b);
    }

    @Test
    void earlierFieldsSayWhatIsSent() {
        assertThat(gsm.relay("Switched", "8001").toString()).contains("Long", "1");
        assertThat(gsm.relay("Conditional", "0102")).hasToString("{ Mode 1, Extra 2 }");
        assertThat(gsm.encodeError(put(put(gsm.create("Conditional"), "Mode", 0), "Extra", 2)))
                .hasMessageEndingWith("this member is not sent");
    }
}
