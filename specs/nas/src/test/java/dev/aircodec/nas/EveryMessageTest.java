package dev.aircodec.nas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.testkit.Allocation;
import dev.aircodec.testkit.Messages;
import dev.aircodec.text.Json;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The generated properties draw a few messages from each entry point. This takes every one. */
class EveryMessageTest {
    private final GsmCodec codec = new GsmCodec();

    @TestFactory
    Stream<DynamicTest> comesBackThroughItsEntryPoint() {
        return EntryPoints.all()
                .flatMap(entry -> entry.descriptor().members().stream()
                        .filter(type -> type.type().kind() == Kind.RECORD)
                        .map(type -> DynamicTest.dynamicTest(
                                entry.descriptor() + " " + type,
                                () -> Messages.of(type.type()::newMessage).generator(100).stream(new Random(2))
                                        .limit(8)
                                        .forEach(value -> check((GsmMessage) value.value(), entry, type.slot())))));
    }

    private void check(GsmMessage message, GsmMessage entry, int slot) {
        byte[] encoding = codec.encode(message);
        byte[] buffer = new byte[encoding.length];
        assertThat(Allocation.whenWarm(() -> {
                    codec.decode(encoding, entry);
                    codec.encode(entry, buffer, 0);
                }))
                .isZero();
        assertThat(buffer).isEqualTo(encoding);
        assertThat(Reflection.getPart(entry, slot)).isEqualTo(message);
        assertThat(codec.encode(Json.read(Json.write(entry), entry))).isEqualTo(encoding);
    }
}
