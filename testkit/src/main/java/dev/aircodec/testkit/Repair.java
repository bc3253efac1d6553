package dev.aircodec.testkit;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.ChoiceMessage;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.ListMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes a random GSM message valid. Its members depend on one another in ways that descriptors do not tell: they come
 * in groups, give one another's sizes and share a frame. So the encoder is asked what is wrong, until nothing is.
 */
final class Repair {
    private static final int MAX_STEPS = 400;

    private final GsmMessage message;
    private final Random random;
    private final Map<String, Integer> failures = new HashMap<>();

    private Repair(GsmMessage message) {
        this.message = message;
        this.random = new Random(message.hashCode());
    }

    /** Tells whether it succeeded. What it does depends on the message alone, so that shrinking can repeat it. */
    static boolean makeValid(GsmMessage message) {
        Repair repair = new Repair(message);
        GsmCodec codec = new GsmCodec();
        for (int step = 0; step < MAX_STEPS; step++) {
            try {
                codec.encode(message);
                return true;
            } catch (EncodeException fault) {
                repair.mend(fault);
            }
        }
        return false;
    }

    /** Replaces a valid message with what a receiver makes of it, to which padding may have added. */
    static <M extends Message> M asReceived(M message) {
        if (message instanceof GsmMessage gsm) {
            GsmCodec codec = new GsmCodec();
            codec.decode(codec.encode(gsm), gsm);
        }
        return message;
    }

    private void mend(EncodeException fault) {
        List<FieldPath> path = FieldPath.follow(message, fault.getPath());
        int earlier =
                failures.merge(fault.getPath() + fault.getReason().replaceAll("\\d|; nor is .*", ""), 1, Integer::sum)
                        - 1;
        if (!path.isEmpty() && earlier < 2) {
            FieldPath field = path.get(path.size() - 1);
            if (fault.getRequiredSize().isPresent()) {
                resize(field, fault.getRequiredSize().getAsInt());
                return;
            }
            if (!field.isPresent()) {
                fill(field.owner(), field.slot());
                return;
            }
        }
        // What keeps failing is given up, and then what holds it.
        int level = path.size() - 1 - earlier / 12;
        if (level < 0) {
            thin(message);
        } else if (!holdsMessage(path.get(level))
                || earlier % 12 == 11
                || !thin((Message) path.get(level).part())) {
            replace(path.get(level));
        }
    }

    private void resize(FieldPath field, int size) {
        if (field.type().kind().isScalar()) {
            Reflection.setScalar(
                    field.owner(),
                    field.slot(),
                    Reflection.getScalar(field.owner(), field.slot()) & ((1L << size) - 1));
            return;
        }
        Part part = field.isPresent() ? field.part() : Reflection.initPart(field.owner(), field.slot());
        if (part instanceof ListMessage list) {
            while (list.size() > size) {
                list.remove(list.size() - 1);
            }
            while (list.size() < Math.min(size, 1024)) {
                fill(list, list.size());
            }
        } else if (part instanceof BitString bits) {
            bits.setLength(size);
        } else if (part instanceof OctetString octets) {
            octets.set(Arrays.copyOf(octets.toByteArray(), size));
        }
    }

    private void replace(FieldPath field) {
        if (field.owner() instanceof ChoiceMessage) {
            List<Member> alternatives = Heights.lowestFirst(field.owner().descriptor());
            fill(
                    field.owner(),
                    alternatives.get(random.nextInt(alternatives.size())).slot());
        } else if (field.isPresent() && (field.member().isOptional() || field.owner() instanceof ListMessage)) {
            Reflection.remove(field.owner(), field.slot());
        } else {
            fill(field.owner(), field.slot());
        }
    }

    /** Takes out the later half of what is optional, or else goes into a member, and tells whether anything changed. */
    private boolean thin(Message owner) {
        List<FieldPath> held = IntStream.range(0, Reflection.slotCount(owner))
                .mapToObj(slot -> new FieldPath(owner, slot))
                .filter(FieldPath::isPresent)
                .toList();
        List<FieldPath> optional = held.stream()
                .filter(field -> owner instanceof ListMessage || field.member().isOptional())
                .toList();
        List<FieldPath> groups = held.stream().filter(Repair::holdsMessage).toList();
        if (!groups.isEmpty()
                && (optional.isEmpty() || random.nextBoolean())
                && thin((Message) groups.get(random.nextInt(groups.size())).part())) {
            return true;
        }
        for (int i = optional.size() - 1; i >= optional.size() / 2 && !optional.isEmpty(); i--) {
            Reflection.remove(owner, optional.get(i).slot());
        }
        return !optional.isEmpty();
    }

    private void fill(Message owner, int slot) {
        new MessageBuilder(Decisions.drawnFrom(random)).build(owner, slot, "", 0);
    }

    private static boolean holdsMessage(FieldPath field) {
        return field.isPresent() && !field.type().kind().isScalar() && field.part() instanceof Message;
    }
}
