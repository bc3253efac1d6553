package dev.aircodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Json;
import dev.aircodec.text.notation.ValueNotation;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * What must hold for the codec of any type. The system properties {@code aircodec.tries} and {@code aircodec.seed}
 * choose the messages.
 *
 * @param <M> the type's class
 */
@AddLifecycleHook(value = SeededTries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class CodecProperties<M extends Message> {
    private static final int DAMAGES = 48;

    private final Supplier<M> factory;
    private final Codec<? super M> codec;

    CodecProperties(Supplier<M> factory, Codec<? super M> codec) {
        this.factory = factory;
        this.codec = codec;
    }

    @Provide
    protected Arbitrary<M> messages() {
        return Messages.of(factory);
    }

    @Property
    public void encodeThenDecodeGivesTheValue(@ForAll("messages") M message) {
        byte[] encoding = codec.encode(message);
        M decoded = factory.get();
        assertEquals(encoding.length, codec.decode(encoding, decoded), "the octets read");
        assertEquals(message, decoded);
        assertEquals(message.hashCode(), decoded.hashCode(), "the hash code");
    }

    @Property
    public void theEncodingIsStable(@ForAll("messages") M message) {
        byte[] encoding = codec.encode(message);
        assertArrayEquals(encoding, codec.encode(decode(encoding)), "after decoding");
        assertArrayEquals(encoding, codec.encode(Json.read(Json.write(message), factory.get())), "by way of JSON");
        assertArrayEquals(
                encoding,
                codec.encode(ValueNotation.read(ValueNotation.write(message), factory.get())),
                "by way of value notation");
    }

    @Property
    public void nothingOfAnEarlierMessageShows(@ForAll("messages") M earlier, @ForAll("messages") M message) {
        byte[] encoding = codec.encode(message);
        M used = decode(codec.encode(earlier));
        codec.decode(encoding, used);
        assertEquals(decode(encoding), used);
        assertArrayEquals(encoding, codec.encode(used));
    }

    @Property
    public void damagedInputGivesAValueOrADecodeException(@ForAll("messages") M message) {
        byte[] encoding = codec.encode(message);
        Random places = new Random(Arrays.hashCode(encoding));
        M target = factory.get();
        for (int i = 0; i < Math.min(DAMAGES, 8 * encoding.length); i++) {
            decodeDamaged(Arrays.copyOf(encoding, places.nextInt(encoding.length)), target);
            byte[] flipped = encoding.clone();
            flipped[places.nextInt(flipped.length)] ^= (byte) (1 << places.nextInt(8));
            decodeDamaged(flipped, target);
        }
    }

    @Property
    public void warmDecodeAndEncodeAllocateNothing(@ForAll("messages") M message) {
        byte[] encoding = codec.encode(message);
        byte[] buffer = new byte[encoding.length];
        M target = factory.get();
        long allocated = Allocation.whenWarm(() -> {
            codec.decode(encoding, target);
            codec.encode(target, buffer, 0);
        });
        assertEquals(0, allocated, "the bytes allocated");
    }

    /** Runs the properties under a Surefire that predates JUnit 5, as Maven 3.8's default one does. */
    public final void testProperties() {
        PropertyRunner.run(getClass());
    }

    /** Checks what the encoding promises of whatever decodes. */
    void assertLossless(byte[] encoding, M decoded) {}

    private M decode(byte[] encoding) {
        M decoded = factory.get();
        codec.decode(encoding, decoded);
        return decoded;
    }

    /** Whatever decodes must be a value: one that can be encoded, and is then the same. */
    private void decodeDamaged(byte[] encoding, M target) {
        try {
            codec.decode(encoding, target);
        } catch (DecodeException expected) {
            return;
        }
        assertLossless(encoding, target);
        assertEquals(
                target,
                decode(codec.encode(target)),
                () -> "the value of " + HexFormat.of().formatHex(encoding));
    }
}
