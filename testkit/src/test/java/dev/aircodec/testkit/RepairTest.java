package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
    private static GsmMessage gsm(String type, String json) {
        return (GsmMessage) Json.read(json, empty(type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tabled    | {"Cells":1,"Information":9}                  | { Cells 1, Information 9 }
            Tabled    | {"Cells":1,"Information":255}                | { Cells 1, Information 15 }
            Releases  | {"Base":1,"First":2}                         | { Base 1, First 2, Second ? }
            Truncated | {"Third":7}                                  | { First ?, Second ?, Third 7 }
            Sized     | {"Size":0,"Map":{"value":"80","length":1},"Key":"a1a2","Slots":[5,6]} | { Size 0, Map '10*'B, Key 'A1'H, Slots { 5 } }
            Sized     | {"Size":1,"Key":"a1","Slots":[5]}            | { Size 1, Map ?, Key 'A10000'H, Slots { 5, ?, ? } }
            Windowed  | {"Contents":{"Pick":{"Wide":1},"Extra":1}}   | { Contents { Pick Narrow : ? } }
            Crowded   | {"Contents":{"Items":[1,2,3,4]}}             | { Contents { Items ({ 1, 2 }, { 1 }) } }
            """)
    void mendsWhatTheEncoderRefuses(String type, String json, String mended) {
        GsmMessage message = gsm(type, json);

        assertThat(Repair.makeValid(message)).isTrue();
        assertThat(new GsmCodec().encode(message)).isNotEmpty();
        TemplateAssertions.assertMatches(mended, message);
    }

    @Test
    void givesUpWhereNoValueIsValid() {
        assertThat(Repair.makeValid(gsm("Impossible", "{\"Contents\":{\"Wide\":1}}")))
                .isFalse();
    }

    @Test
    void dependsOnTheMessageAlone() {
        GsmMessage one = gsm("Truncated", "{\"Third\":7}");
        GsmMessage other = gsm("Truncated", "{\"Third\":7}");
        Repair.makeValid(one);
        Repair.makeValid(other);

        assertThat(one).isEqualTo(other);
    }

    @Test
    void aReceiverTakesPaddingForTheNextMember() {
        assertThat(Json.write(Repair.asReceived(gsm("Truncated", "{\"First\":1}"))))
                .startsWith("{\"First\":1,\"Second\":0");
    }
}
