package dev.aircodec.testkit;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.ChoiceMessage;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.ListMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Text;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Breaks a valid message in one place at a time. A field is found by encoding another value of it and seeing which bits
 * change, so this works for every encoding. Only what the decoder then refuses for the intended reason is kept.
 *
 * @param <M> the type's class
 */
public final class Mutator<M extends Message> {
    private static final int MAX_ITEMS = 2;

    private final Codec<? super M> codec;
    private final M message;
    private final M target;
    private final byte[] valid;
    private final Map<String, Mutation> found = new LinkedHashMap<>();

    @SuppressWarnings("unchecked") // a descriptor makes messages of its own type
    private Mutator(Codec<? super M> codec, M original) {
        this.codec = codec;
        this.message = (M) original.descriptor().newMessage();
        this.target = (M) original.descriptor().newMessage();
        this.valid = codec.encode(original);
        codec.decode(valid, message);
    }

    /** Returns near-valid encodings of a message, at most one for each kind of fault and field. */
    public static <M extends Message> List<Mutation> mutationsOf(M message, Codec<? super M> codec) {
        Mutator<M> mutator = new Mutator<>(codec, message);
        mutator.visit(mutator.message);
        if (codec instanceof GsmCodec) {
            mutator.dropIes();
        }
        if (codec instanceof BerCodec) {
            mutator.dropElements(0, mutator.valid.length, List.of());
        }
        if (mutator.valid.length > 0) {
            mutator.offer(Mutation.Fault.TRUNCATED, Arrays.copyOf(mutator.valid, mutator.valid.length - 1), "");
        }
        return List.copyOf(mutator.found.values());
    }

    private void visit(Message owner) {
        for (int slot = 0;
                slot
                        < Math.min(
                                Reflection.slotCount(owner),
                                owner instanceof ListMessage ? MAX_ITEMS : Integer.MAX_VALUE);
                slot++) {
            FieldPath field = new FieldPath(owner, slot);
            if (field.isPresent() && !field.member().isEncodingDetail()) {
                if (field.type().kind() == Kind.INTEGER || field.type().kind() == Kind.ENUMERATED) {
                    exceed(field);
                } else if (!field.type().kind().isScalar()) {
                    lengthen(field);
                    if (field.part() instanceof Message inner) {
                        visit(inner);
                    }
                }
            }
        }
    }

    private void exceed(FieldPath field) {
        List<Ranges.Range> ranges = field.type().root().ranges();
        BigInteger min = ranges.get(0).min();
        BigInteger max = ranges.get(ranges.size() - 1).max();
        if (min == null || max == null) {
            return;
        }
        Optional<byte[]> highest =
                encodingWith(field, () -> Reflection.setScalar(field.owner(), field.slot(), max.longValue()));
        for (BigInteger lower : List.of(min, max.subtract(BigInteger.ONE).max(min))) {
            Optional<byte[]> other =
                    encodingWith(field, () -> Reflection.setScalar(field.owner(), field.slot(), lower.longValue()));
            if (highest.isPresent() && other.isPresent()) {
                raise(
                        highest.get(),
                        other.get(),
                        Mutation.Fault.OUT_OF_RANGE,
                        "(value|index) \\S+ is outside|no item has");
            }
        }
    }

    private void lengthen(FieldPath field) {
        encodingWith(field, () -> {
                    Part part = field.part();
                    if (part instanceof OctetString octets) {
                        octets.append((byte) 0);
                    } else if (part instanceof BitString bits) {
                        bits.setLength(bits.length() + 1);
                    } else if (part instanceof Text text && text.length() > 0) {
                        text.append(text.charAt(0)).append(text.charAt(0));
                    } else if (part instanceof ListMessage list && !list.isEmpty()) {
                        Reflection.copy(list, 0, list, list.size());
                    }
                })
                .ifPresent(longer -> raise(valid, longer, Mutation.Fault.BAD_LENGTH, "ends too soon|size \\d+ is"));
    }

    /** Sets ever more bits from the first in which two encodings differ, until that makes the fault. */
    private void raise(byte[] encoding, byte[] other, Mutation.Fault fault, String reason) {
        int octet = Arrays.mismatch(encoding, other);
        if (octet < 0 || octet >= Math.min(encoding.length, other.length)) {
            return;
        }
        int first = 8 * octet + Integer.numberOfLeadingZeros((encoding[octet] ^ other[octet]) & 0xff) - 24;
        byte[] broken = encoding.clone();
        for (int bit = first; bit < Math.min(first + 8, 8 * broken.length); bit++) {
            broken[bit >>> 3] |= (byte) (0x80 >>> (bit & 7));
            if (offer(fault, broken.clone(), reason)) {
                return;
            }
        }
    }

    private void dropIes() {
        for (int at = 1; at + 1 < valid.length; at++) {
            int end = at + 2 + (valid[at + 1] & 0xff);
            if (end <= valid.length) {
                offer(Mutation.Fault.MISSING_MANDATORY, without(at, end), "mandatory IE is missing");
            }
        }
        for (int at = 2; at < valid.length; at++) {
            // An IE without an IEI can only be missing from the end.
            if (!codec.tryDecode(valid, 0, at, target)
                    && codec.lastError().getProtocolCause().isPresent()
                    && codec.lastError().getBitOffset() == 8 * at) {
                String path = codec.lastError().getPath();
                if (FieldPath.follow(message, path).stream()
                                .skip(message instanceof ChoiceMessage ? 1 : 0)
                                .count()
                        == 1) {
                    offer(Mutation.Fault.MISSING_MANDATORY, Arrays.copyOf(valid, at), "");
                }
            }
        }
    }

    /** Takes where the lengths of the enclosing elements end. */
    private void dropElements(int from, int to, List<Integer> enclosing) {
        for (int start = from; start < to; ) {
            int at = start + 1;
            while ((valid[start] & 0x1f) == 0x1f && (at == start + 1 || valid[at - 1] < 0)) {
                at++;
            }
            int more = valid[at] < 0 ? valid[at] & 0x7f : 0;
            int contents = at + 1 + more;
            int end = contents + (more == 0 ? valid[at] : new BigInteger(1, valid, at + 1, more).intValue());
            byte[] shorter = without(start, end);
            for (int lengthEnd : enclosing) {
                for (int i = lengthEnd - 1, borrow = end - start; borrow != 0; i--) {
                    int difference = (shorter[i] & 0xff) - borrow;
                    shorter[i] = (byte) difference;
                    borrow = -(difference >> 8);
                }
            }
            if (!enclosing.isEmpty()) {
                offer(Mutation.Fault.MISSING_MANDATORY, shorter, "is missing|does not belong");
            }
            if ((valid[start] & 0x20) != 0) {
                dropElements(
                        contents,
                        end,
                        Stream.concat(enclosing.stream(), Stream.of(contents)).toList());
            }
            start = end;
        }
    }

    private byte[] without(int from, int to) {
        return ByteBuffer.allocate(valid.length - (to - from))
                .put(valid, 0, from)
                .put(valid, to, valid.length - to)
                .array();
    }

    /** Returns the encoding with a field changed, if that is valid, and changes the field back. */
    private Optional<byte[]> encodingWith(FieldPath field, Runnable change) {
        Message saved = field.owner().descriptor().newMessage();
        int slot = saved instanceof ListMessage ? 0 : field.slot();
        Reflection.copy(field.owner(), field.slot(), saved, slot);
        try {
            change.run();
            return Optional.of(codec.encode(message));
        } catch (EncodeException | IllegalArgumentException invalid) {
            return Optional.empty();
        } finally {
            Reflection.copy(saved, slot, field.owner(), field.slot());
        }
    }

    private boolean offer(Mutation.Fault fault, byte[] encoding, String reason) {
        boolean refused = !codec.tryDecode(encoding, target)
                && Pattern.compile(reason)
                        .matcher(codec.lastError().getReason())
                        .find();
        if (refused) {
            found.putIfAbsent(fault + codec.lastError().getPath(), new Mutation(fault, encoding, codec.lastError()));
        }
        return refused;
    }
}
