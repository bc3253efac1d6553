package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.put;
import static dev.aircodec.runtime.Slots.slot;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 24.007 11.2.4 and TS 24.008 8.5 to 8.7. */
class IrregularIeTest {
    private static final String MANDATORY = "0e01 21 0185 ";

    private final Wire<GsmMessage> gsm = Wire.gsm();

    @ParameterizedTest
    @CsvSource({
        "b1, UNKNOWN, '', b1",
        "4401ff, UNKNOWN, '', 4401ff",
        "44, UNKNOWN, '', 44",
        "2101 2102, REPEATED, Interval, 2102",
        "91 92, REPEATED, Battery, 92",
        "700001aa 700001bb, REPEATED, Log, 700001bb",
        "2101 93, OUT_OF_ORDER, Battery, ''",
        "2201ff 700001aa, MALFORMED, Pair, 2201ff",
        "700001aa 2201ff, MALFORMED, Pair, 2201ff",
        "2205ff, MALFORMED, Pair, 2205ff"
    })
    void anOptionalIeIsListedAndSentAgain(String ies, IrregularIe.Problem problem, String member, String kept) {
        GsmMessage message = gsm.relay("READING", MANDATORY + ies);
        assertThat(message.getFrame().irregularIeCount()).isEqualTo(1);
        IrregularIe ie = message.getFrame().getIrregularIe(0);
        assertThat(ie.getProblem()).isEqualTo(problem);
        assertThat(ie.getSlot()).isEqualTo(member.isEmpty() ? -1 : slot(message, member));
        assertThat(ie.getOctets()).isEqualTo(octets(kept));
    }

    @Test
    void theFirstOfARepeatedIeCounts() {
        GsmMessage message = gsm.decode("READING", MANDATORY + "2101 2102");
        assertThat(message.toString()).endsWith("Interval 1, repeated-ie '2102'H }");
        assertThat(message).isNotEqualTo(gsm.decode("READING", MANDATORY + "2101 2103"));
        message.getFrame().clear();
        gsm.encodes(message, MANDATORY + "2101");
    }

    @Test
    void anIeOutOfOrderIsSentWithItsPresentValue() {
        GsmMessage message = gsm.decode("READING", MANDATORY + "2101 93");
        gsm.encodes(put(message, "Battery", 4), MANDATORY + "2101 94");
        Reflection.remove(message, slot(message, "Battery"));
        gsm.encodes(message, MANDATORY + "2101");
    }

    @ParameterizedTest
    @CsvSource({
        "READING, 0e01 21 0185 0f00",
        "READING, 0e01 21",
        "READING, 0e01 21 0285",
        "POLL, 0e02",
        "POLL, 0e02 30",
        "POLL, 0e02 3101 30"
    })
    void badMandatoryInformationIsCause96(String type, String hex) {
        assertThat(gsm.decodeError(type, hex).getProtocolCause()).hasValue(96);
    }

    @Test
    void iesWithOneIeiAreFilledInOrder() {
        GsmMessage poll = gsm.relay("POLL", "0e02 3001 3102 3103");
        assertThat(poll.toString()).endsWith("Wanted 1, First 2, Second 3 }");
        Reflection.remove(poll, slot(poll, "First"));
        assertThat(gsm.encodeError(poll).getPath()).isEqualTo("First");
    }
}
