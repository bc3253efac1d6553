package dev.aircodec.nas.sms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;

/** Decodes and encodes TPDUs that are written in hex, with spaces anywhere. */
final class Tpdus {
    /** 2024-02-29 13:05:09 +01:00. */
    static final String TIME = "42 20 92 31 50 90 40";

    private Tpdus() {}

    static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static SmsUplink uplink(String hex) {
        return decode(hex, new SmsUplink(), new SmsUplink());
    }

    static SmsDownlink downlink(String hex) {
        return decode(hex, new SmsDownlink(), new SmsDownlink());
    }

    /** Returns an SMS-SUBMIT with reference 1 to the number 123. */
    static SmsSubmit submit() {
        SmsSubmit submit = new SmsSubmit().setMessageReference(1);
        submit.getMutableDestinationAddress().setDigits("123");
        return submit;
    }

    static void assertEncodes(GsmMessage message, String hex) {
        assertThat(HexFormat.of().formatHex(new GsmCodec().encode(message))).isEqualTo(hex.replace(" ", ""));
    }

    /** Also checks that the same octets come back, directly and by way of JSON. */
    private static <M extends GsmMessage> M decode(String hex, M target, M other) {
        new GsmCodec().decode(octets(hex), target);
        assertEncodes(target, hex);
        assertEncodes(Json.read(Json.write(target), other), hex);
        return target;
    }
}
