package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The offsets in these vectors need decoders that record them, and are left to the command line's check. */
class GsmVectorsTest {
    private final GsmCodec codec = new GsmCodec();

    @TestFactory
    Stream<DynamicTest> csn1() {
        return Stream.of("csn1-real", "csn1-random", "conformance-csn1")
                .flatMap(Vector::in)
                .map(vector -> DynamicTest.dynamicTest(
                        vector.text("id"), () -> check(vector, (GsmMessage) vector.newMessage())));
    }

    @TestFactory
    Stream<DynamicTest> layer3() {
        return Stream.of("l3-real", "l3-random", "conformance-l3")
                .flatMap(Vector::in)
                .map(vector -> DynamicTest.dynamicTest(
                        vector.text("id"), () -> check(vector, (GsmMessage) vector.newMessage())));
    }

    private void check(Vector vector, GsmMessage message) {
        boolean clean = codec.tryDecode(vector.octets("hex"), message) && !message.tookErrorBranch();
        assertThat(clean).isEqualTo(!vector.has("error"));
        if (clean) {
            String json = Json.write(message);
            assertThat(codec.encode(Json.read(json, message))).isEqualTo(vector.octets("hex"));
            if (vector.keys().get("facts") instanceof Map<?, ?> facts) {
                facts.values().forEach(fact -> assertThat(json).contains(JsonTree.print(fact)));
            }
        }
    }
}
