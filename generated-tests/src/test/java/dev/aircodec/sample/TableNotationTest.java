package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.sample.tables.Poll;
import dev.aircodec.sample.tables.Report;
import dev.aircodec.sample.tables.Sensor;
import dev.aircodec.sample.tables.TelemetryUplink;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format of TS 24.007 11.2, in a protocol of a user's own. */
class TableNotationTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final GsmCodec codec = new GsmCodec();

    @Test
    void laysOutEachFormat() {
        Report report = new Report()
                .setTiFlag(true)
                .setKind(1)
                .setPriority(2)
                .setBattery(12)
                .setFinal()
                .setInterval(10)
                .setLog(new byte[] {-1});
        report.getMutableSensor().setClass_(Sensor.CLASS_LIGHT).setIndex(5);
        report.getMutableReadings().getMutableValues().add().setWide(false).setShort(5);
        report.getMutableReadings().getMutableValues().add().setWide(true).setLong(300);
        byte[] octets = HEX.parseHex("8e 01 21 02 01 85 9c a1 21 0a 22 03 05 81 2c 70 00 01 ff");
        TelemetryUplink received = new TelemetryUplink();
        codec.decode(octets, received);

        assertThat(codec.encode(report)).isEqualTo(octets);
        assertThat(received.getReport()).isEqualTo(report);
    }

    @Test
    void aLongLengthTakesTwoOctets() {
        assertThat(codec.encode(new Poll().setFilter(new byte[300])))
                .startsWith(HEX.parseHex("0e 02 01 2c 00"))
                .hasSize(304);
    }

    @Test
    void anExtendedTransactionIdentifierTakesAnOctet() {
        assertThat(HEX.formatHex(
                        codec.encode(new Poll().setTiValue(7).setTiExtension(9).setFilter(new byte[1]))))
                .isEqualTo("7e 89 02 00 01 00");
    }

    @Test
    void aMessageOfTheOtherDirectionIsUnknown() {
        assertThat(codec.tryDecode(HEX.parseHex("0e 02 00 01 00"), new TelemetryUplink()))
                .isFalse();
        assertThat(codec.lastError().getProtocolCause()).hasValue(97);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Address | 03 21 f3    | {"Count":3,"Digits":"123","$length":24}
            Address | 02 21 01 07 | {"Count":2,"Digits":"12","Kind":1,"Port":7,"$length":32}
            CARRIER | 01 01 02    | {"Content type":1,"Other half":0,"Number":258}
            CARRIER | 10 01 02    | {"Content type":0,"Other half":1,"Other":"02"}
            """)
    void earlierFieldsSayWhatFollows(String type, String hex, String json) {
        GsmMessage message = (GsmMessage) new dev.aircodec.sample.tables.SpecCatalog().newMessage(type);
        codec.decode(HEX.parseHex(hex), message);

        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(HEX.formatHex(codec.encode(message))).isEqualTo(hex);
    }
}
