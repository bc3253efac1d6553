package dev.aircodec.text.notation;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.ChoiceMessage;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.ListMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Contents;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gathers where a message departs from a shape. */
final class Matching {
    private final List<Mismatch> mismatches = new ArrayList<>();

    private Matching() {}

    static List<Mismatch> of(Shape shape, Message received) {
        return attempt(matching -> matching.message(shape, received, ""));
    }

    private static List<Mismatch> attempt(Consumer<Matching> comparison) {
        Matching matching = new Matching();
        comparison.accept(matching);
        return matching.mismatches;
    }

    private void message(Shape shape, Message received, String path) {
        Descriptor type = received.descriptor();
        boolean differs = false;
        if (shape instanceof Shape.OneOf list) {
            differs = list.options().stream()
                    .noneMatch(option -> attempt(matching -> matching.message(option, received, path))
                            .isEmpty());
        } else if (shape instanceof Shape.Open open) {
            differs = !open(open, (OpenValue) received, path);
        } else if (shape instanceof Shape.Items list) {
            differs = !items(list.items(), (ListMessage) received, path);
        } else if (shape instanceof Shape.Members members) {
            differs = (type.kind() == Kind.CHOICE
                            && members.slots().keySet().stream().anyMatch(slot -> !Reflection.has(received, slot)))
                    || (!members.unknown().isEmpty()
                            && !Unknowns.of(received)
                                    .containsAll(Unknowns.of(Json.read(members.unknown(), type.newMessage()))));
            if (!differs) {
                members.slots().forEach((slot, inner) -> slot(inner, received, slot, Names.path(path, type, slot)));
            }
        }
        if (differs) {
            mismatches.add(new Mismatch(path, shape.place().shown(), ValueWriter.brief(received)));
        }
    }

    private boolean open(Shape.Open shape, OpenValue received, String path) {
        if (received.hasUnknownAlternative()) {
            return shape.encoding()
                    .filter(bits -> bits.equals(bitsOf(received.getUnknownAlternative())))
                    .isPresent();
        }
        try {
            slot(shape.ofSlot().apply(received.chosenIndex()), received, received.chosenIndex(), path);
            return true;
        } catch (TextException ofAnotherType) {
            return false;
        }
    }

    /** Compares item by item. With a star among them, it only tells whether they match. */
    private boolean items(List<Shape> items, ListMessage received, String path) {
        IntPredicate star = i -> items.get(i) instanceof Shape.Any any && any.orAbsent();
        if (IntStream.range(0, items.size()).anyMatch(star)) {
            return matches(
                    items.size(),
                    received.size(),
                    star,
                    (i, at) -> attempt(matching -> matching.slot(items.get(i), received, at, path))
                            .isEmpty());
        }
        for (int i = 0; i < Math.max(items.size(), received.size()); i++) {
            if (i < items.size()) {
                slot(items.get(i), received, i, path + "[" + i + "]");
            } else {
                mismatches.add(new Mismatch(path + "[" + i + "]", ValueWriter.ABSENT, ValueWriter.brief(received, i)));
            }
        }
        return true;
    }

    private void slot(Shape shape, Message owner, int slot, String path) {
        Member member = owner.descriptor().memberAt(slot);
        boolean present = Reflection.has(owner, slot);
        boolean matches;
        if (shape instanceof Shape.OneOf list) {
            matches = list.options().stream()
                    .anyMatch(option -> attempt(matching -> matching.slot(option, owner, slot, path))
                            .isEmpty());
        } else if (shape instanceof Shape.Absent) {
            // Padding can add members that a sender did not set.
            matches = !present
                    || member.isEncodingDetail()
                    || (member.isOmissible() && isPadding(owner, slot))
                    || (member.hasDefault()
                            && Reflection.equal(owner, slot, owner.descriptor().newMessage(), slot));
        } else if (!present && member.hasDefault()) {
            Message usual = owner.descriptor().newMessage();
            Reflection.copy(owner, slot, usual, slot);
            slot(shape, usual, slot, path);
            return;
        } else if (shape instanceof Shape.Any any) {
            matches = present || any.orAbsent();
        } else {
            matches = present && value(shape, owner, slot, path);
        }
        if (!matches) {
            mismatches.add(new Mismatch(
                    path,
                    shape instanceof Shape.Absent
                            ? ValueWriter.ABSENT
                            : shape.place().shown(),
                    ValueWriter.brief(owner, slot)));
        }
    }

    private boolean value(Shape shape, Message owner, int slot, String path) {
        Descriptor type = owner.descriptor().memberAt(slot).type();
        if (shape instanceof Shape.Exact exact) {
            return Reflection.equal(exact.holder(), exact.slot(), owner, slot);
        }
        if (shape instanceof Shape.Range range) {
            BigInteger number = type.kind().isScalar()
                    ? BigInteger.valueOf(Reflection.getScalar(owner, slot))
                    : ((LargeInteger) Reflection.getPart(owner, slot)).toBigInteger();
            return range.low().compareTo(number) <= 0 && range.high().compareTo(number) >= 0;
        }
        if (shape instanceof Shape.Bits bits) {
            String pattern = bits.pattern();
            String digits = bitsOf(owner, slot, pattern.replace("*", "").length());
            return matches(
                    pattern.length(),
                    digits.length(),
                    i -> pattern.charAt(i) == '*',
                    (i, at) -> pattern.charAt(i) == '?' || pattern.charAt(i) == digits.charAt(at));
        }
        Part part = Reflection.getPart(owner, slot);
        if (shape instanceof Shape.Contained contained) {
            try {
                message(contained.contents(), Contents.decode((Container<?>) part), path);
                return true;
            } catch (DecodeException invalid) {
                return false;
            }
        }
        message(shape, (Message) part, path);
        return true;
    }

    private static boolean isPadding(Message owner, int slot) {
        return owner.descriptor().memberAt(slot).type().kind().isScalar()
                ? Reflection.getScalar(owner, slot) == 0
                : !(Reflection.getPart(owner, slot) instanceof Message group)
                        || group instanceof ChoiceMessage
                        || IntStream.range(0, Reflection.slotCount(group))
                                .allMatch(inner -> !Reflection.has(group, inner) || isPadding(group, inner));
    }

    /** An integer has at least as many bits as the pattern. */
    private static String bitsOf(Message owner, int slot, int least) {
        Descriptor type = owner.descriptor().memberAt(slot).type();
        if (!type.kind().isScalar()) {
            return bitsOf(Reflection.getPart(owner, slot));
        }
        String digits = Long.toBinaryString(Reflection.getScalar(owner, slot));
        return "0"
                        .repeat(Math.max(
                                0,
                                (type.kind() == Kind.BIT_FIELD
                                                ? type.fixedSize().orElseThrow()
                                                : least)
                                        - digits.length()))
                + digits;
    }

    private static String bitsOf(Part string) {
        String written = (string instanceof OctetString octets
                        ? new BitString().set(octets.toByteArray(), 8 * octets.length())
                        : string)
                .toString();
        return written.substring(1, written.length() - 2);
    }

    /** Matches with stars by going back to the last one only, which takes no more than the product of the lengths. */
    private static boolean matches(
            int patternLength, int length, IntPredicate isStar, BiPredicate<Integer, Integer> same) {
        int next = 0;
        int star = -1;
        int resume = 0;
        for (int at = 0; at < length; ) {
            if (next < patternLength && isStar.test(next)) {
                star = next++;
                resume = at;
            } else if (next < patternLength && same.test(next, at)) {
                next++;
                at++;
            } else if (star < 0) {
                return false;
            } else {
                next = star + 1;
                at = ++resume;
            }
        }
        return IntStream.range(next, patternLength).allMatch(isStar);
    }
}
