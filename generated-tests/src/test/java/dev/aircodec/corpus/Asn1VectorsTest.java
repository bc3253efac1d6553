package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class Asn1VectorsTest {
    private final UperCodec uper = new UperCodec();

    @TestFactory
    Stream<DynamicTest> vectors() {
        Stream<String> captured = Stream.of("umts-rrc", "lte-rrc", "lte-rrc-r8", "nr-rrc", "lpp", "s1ap", "ngap")
                .flatMap(spec -> Stream.of(spec + "-real", spec + "-random"));
        return Stream.concat(
                        captured, Stream.of("conformance-rrc", "per-basics", "per-objects", "ber-basics", "ss-ber"))
                .flatMap(Vector::in)
                .map(vector -> dynamicTest(vector.text("id"), () -> {
                    switch (vector.text("rules")) {
                        case "uper" -> check(vector, uper, (UperMessage) vector.newMessage());
                        case "aper" -> check(vector, new AperCodec(), (AperMessage) vector.newMessage());
                        default -> check(vector, new BerCodec(), (BerMessage) vector.newMessage());
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> release8RelaysLaterReleases() {
        Catalog release8 = Vector.catalog("lte-rrc-r8");
        return Stream.of("lte-rrc-real", "lte-rrc-random")
                .flatMap(Vector::in)
                .filter(vector -> !vector.has("error") && vector.text("type").endsWith("-Message"))
                .filter(vector -> !release8.find(vector.text("type")).isEmpty())
                .map(vector -> dynamicTest(vector.text("id"), () -> {
                    UperMessage older = (UperMessage) release8.newMessage(vector.text("type"));
                    byte[] sent = vector.octets(vector.has("canonical") ? "canonical" : "hex");
                    uper.decode(sent, older);
                    // A NULL says nothing of what a later release put in its place.
                    assumeFalse(older.toString().matches("(?s).*spare\\d* : NULL.*"));
                    assertThat(uper.encode(older))
                            .asHexString()
                            .isEqualToIgnoringCase(HexFormat.of().formatHex(sent));
                }));
    }

    private static <M extends Message> void check(Vector vector, Codec<M> codec, M message) {
        if (vector.has("error")) {
            assertThat(codec.tryDecode(vector.octets("hex"), message)).isFalse();
            return;
        }
        Object value = vector.keys().get("value");
        codec.decode(vector.octets("hex"), message);
        assertThat(JsonTree.comparable(JsonTree.parse(Json.write(message)))).isEqualTo(JsonTree.comparable(value));
        assertThat(codec.encode(Json.read(JsonTree.print(value), message)))
                .isEqualTo(vector.octets(vector.has("canonical") ? "canonical" : "hex"));
    }
}
