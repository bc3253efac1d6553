package dev.aircodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aircodec.runtime.GsmChoice;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.ListMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Json;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The base of the generated tests of {@link GsmCodec}.
 *
 * @param <M> the type's class
 */
public abstract class GsmProperties<M extends GsmMessage> extends CodecProperties<M> {
    private final Supplier<M> factory;
    private final GsmCodec codec = new GsmCodec();

    protected GsmProperties(Supplier<M> factory) {
        super(factory, new GsmCodec());
        this.factory = factory;
    }

    @Provide
    protected Arbitrary<M> built() {
        return Messages.asBuilt(factory);
    }

    /** The other properties take messages as they are received, to which padding may have added. This one does not. */
    @Property
    public void whatWasSetIsWhatIsReceived(@ForAll("built") M message) {
        M received = factory.get();
        codec.decode(codec.encode(message), received);
        assertFalse(received.tookErrorBranch(), () -> "an error branch was taken: " + received);
        assertReceived(message, received, false);
    }

    @Override
    void assertLossless(byte[] encoding, M decoded) {
        assertArrayEquals(
                encoding,
                codec.encode(decoded),
                () -> "the bits of " + HexFormat.of().formatHex(encoding));
        assertArrayEquals(
                encoding,
                codec.encode(Json.read(Json.write(decoded), factory.get())),
                () -> "by way of JSON, " + HexFormat.of().formatHex(encoding));
    }

    private static void assertReceived(Message sent, Message received, boolean mayGrow) {
        if (sent.equals(received) || isReadAsAnEarlierAlternative(sent, received)) {
            return;
        }
        int count = Reflection.slotCount(sent);
        assertTrue(
                mayGrow ? Reflection.slotCount(received) >= count : Reflection.slotCount(received) == count,
                () -> sent + " came as " + received);
        for (int slot = 0; slot < count; slot++) {
            FieldPath before = new FieldPath(sent, slot);
            FieldPath after = new FieldPath(received, slot);
            Member member = before.member();
            Supplier<String> message = () -> "'" + member + "' of " + sent + " came as " + received;
            if (!before.isPresent() || !after.isPresent()) {
                boolean added = after.isPresent()
                        && (member.isOmissible() || member.isEncodingDetail() || member.hasFallback());
                assertTrue(
                        before.isPresent() == after.isPresent()
                                || added
                                || isDefault(before.isPresent() ? before : after),
                        message);
            } else if (before.type().kind().isScalar()) {
                assertEquals(Reflection.getScalar(sent, slot), Reflection.getScalar(received, slot), message);
            } else if (before.part() instanceof Message group) {
                assertReceived(group, (Message) after.part(), member.isOmissible());
            } else {
                // A string that takes the rest takes the padding too.
                String text = before.part().toString();
                assertTrue(
                        member.isOmissible() && text.length() > 2
                                ? after.part().toString().startsWith(text.substring(0, text.length() - 2))
                                : before.part().equals(after.part()),
                        message);
            }
        }
    }

    /** A choice's last alternative may take any identifier and octets, and so spell out one of those before it. */
    private static boolean isReadAsAnEarlierAlternative(Message sent, Message received) {
        if (!(sent instanceof GsmChoice before && received instanceof GsmChoice after)) {
            return false;
        }
        int last = Reflection.slotCount(sent) - 1;
        GsmCodec codec = new GsmCodec();
        return new FieldPath(sent, last).isPresent()
                && !new FieldPath(received, last).isPresent()
                && Arrays.equals(codec.encode(before), codec.encode(after));
    }

    private static boolean isDefault(FieldPath field) {
        Message alone = field.owner().descriptor().newMessage();
        if (field.type().kind().isScalar()) {
            Reflection.setScalar(alone, field.slot(), Reflection.getScalar(field.owner(), field.slot()));
            return alone.equals(field.owner().descriptor().newMessage());
        }
        return field.member().hasDefault() && field.part() instanceof ListMessage list && list.isEmpty();
    }
}
