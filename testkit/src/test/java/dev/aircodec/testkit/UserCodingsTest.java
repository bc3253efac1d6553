package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.testsupport.Generated;
import dev.aircodec.text.Json;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UserCodingsTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.ie", """
    coding counted
    class  | dev.aircodec.testkit.CountedOctets
    bits   | own
    octets | 0-15

    coding gateway
    class    | dev.aircodec.runtime.coding.Ipv4Address
    bits     | 32
    text     | gateway address
    examples | 192.0.2.1, 192.0.2.2

    ie Route
    Key     | counted
    Metric  | 4
    Gateway | gateway
    """));

    private final GsmCodec codec = new GsmCodec();

    @Test
    void aFieldMayFollowACodingThatFindsItsOwnEnd() {
        GsmMessage route = Json.read("{\"Key\":\"abcd\",\"Metric\":7,\"Gateway\":\"10.0.0.1\"}", route());

        assertThat(codec.encode(route)).asHexString().isEqualTo("2ABCD70A000001");
    }

    @Test
    void randomTextComesFromTheExamples() {
        RandomMessages<GsmMessage> routes = new RandomMessages<>(UserCodingsTest::route, codec, 1, 100);

        assertThat(Stream.generate(routes::next)
                        .limit(40)
                        .map(route -> Reflection.getPart(route, 2).toString()))
                .containsOnly("192.0.2.1", "192.0.2.2");
    }

    private static GsmMessage route() {
        return (GsmMessage) TYPES.newMessage("Route");
    }
}
