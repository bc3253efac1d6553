package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.gsm.L3Downlink;
import dev.aircodec.gsm.L3Uplink;
import dev.aircodec.gsm.Rpdu;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Limits;
import dev.aircodec.sample.tables.TelemetryUplink;
import dev.aircodec.testkit.Messages;
import dev.aircodec.text.Json;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A codec that records offsets takes no shortcut through the IEs, so it is the judge of one that does. */
class ShortcutTest {
    private static final int VALUES = Integer.getInteger("shortcut.values", 10);

    private final GsmCodec quick = new GsmCodec();
    private final GsmCodec general = new GsmCodec();
    private final Random random = new Random(3);

    @TestFactory
    Stream<DynamicTest> changesNoValueAndNoError() {
        general.recordOffsets(new FieldOffsets());
        return Stream.<GsmMessage>of(new L3Uplink(), new L3Downlink(), new Rpdu(), new TelemetryUplink())
                .flatMap(entry -> entry.descriptor().members().stream()
                        .map(member -> DynamicTest.dynamicTest(
                                entry.descriptor() + " " + member, () -> check(member.type()))));
    }

    private void check(Descriptor type) {
        GsmMessage reused = (GsmMessage) type.newMessage();
        Messages.of(type::newMessage).generator(100).stream(random)
                .limit(VALUES)
                .forEach(value -> {
                    byte[] valid = new GsmCodec().encode((GsmMessage) value.value());
                    for (int i = 0; i < 40; i++) {
                        Limits limits = i % 10 == 9 ? Limits.DEFAULT.withMaxListItems(1) : Limits.DEFAULT;
                        quick.setLimits(limits);
                        general.setLimits(limits);
                        byte[] input = i == 0 ? valid : damaged(valid);
                        assertThat(outcome(quick, input, reused))
                                .as(HexFormat.of().formatHex(input))
                                .isEqualTo(outcome(general, input, (GsmMessage) type.newMessage()));
                    }
                });
    }

    private byte[] damaged(byte[] valid) {
        byte[] input =
                Arrays.copyOf(valid, random.nextInt(4) == 0 ? 1 + random.nextInt(valid.length + 2) : valid.length);
        int at = random.nextInt(input.length);
        input[at] =
                (byte) (random.nextBoolean() ? input[at] ^ 1 << random.nextInt(8) : input[at] + random.nextInt(-2, 3));
        return input;
    }

    private static String outcome(GsmCodec codec, byte[] input, GsmMessage target) {
        if (codec.tryDecode(input, target)) {
            return Json.write(target);
        }
        DecodeException error = codec.lastError();
        return error.getMessage() + ", cause " + error.getProtocolCause();
    }
}
