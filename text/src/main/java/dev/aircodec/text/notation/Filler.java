package dev.aircodec.text.notation;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.ListMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Contents;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a message take a shape. */
final class Filler {
    /** What keeps the decisions at one path apart, and is no part of the path. */
    private static final Pattern KEY_SUFFIX = Pattern.compile("\\?\\w*$|\\*(?=]$)");

    private static final int MAX_EXTRA_ITEMS = 3;
    private static final int MAX_EXTRA_OCTETS = 4;

    private final @Nullable Wildcards wildcards;
    private final List<Message> around = new ArrayList<>();

    /** Without something that chooses, a wildcard is an error. */
    Filler(@Nullable Wildcards wildcards) {
        this.wildcards = wildcards;
    }

    void message(Shape shape, Message target, String path) {
        if (shape instanceof Shape.OneOf options) {
            message(pick(options, path), target, path);
        } else if (target instanceof OpenValue value) {
            open(shape, value, path);
        } else if (shape instanceof Shape.Any) {
            chooser(shape, path).fill(target, path);
        } else {
            around.add(target);
            if (shape instanceof Shape.Members members) {
                if (!members.unknown().isEmpty()) {
                    Json.read(members.unknown(), target);
                }
                members.slots()
                        .forEach((slot, inner) ->
                                slot(inner, target, slot, Names.path(path, target.descriptor(), slot)));
            } else {
                items((Shape.Items) shape, (ListMessage) target, path);
            }
            around.remove(around.size() - 1);
        }
    }

    private void items(Shape.Items shape, ListMessage list, String path) {
        for (Shape item : shape.items()) {
            boolean many = item instanceof Shape.Any any && any.orAbsent();
            for (int count = many ? below(MAX_EXTRA_ITEMS + 1, item, path + "[" + list.size() + "*]") : 1;
                    count > 0;
                    count--) {
                slot(
                        many ? new Shape.Any(false, item.place()) : item,
                        list,
                        list.size(),
                        path + "[" + list.size() + "]");
            }
        }
    }

    private void open(Shape shape, OpenValue value, String path) {
        int slot = value.alternativeFor(around.get(Math.max(0, around.size() - 1 - value.keyLevel())));
        if (slot < Reflection.slotCount(value)) {
            while (value.nextWithKeyOf(slot) < Reflection.slotCount(value) && !fits(shape, slot)) {
                slot = value.nextWithKeyOf(slot);
            }
            slot(
                    shape instanceof Shape.Open open ? open.ofSlot().apply(slot) : new Shape.Any(false, shape.place()),
                    value,
                    slot,
                    path);
        } else if (shape instanceof Shape.Open open) {
            String bits = open.encoding()
                    .orElseThrow(() -> open.place().expected("an 'H string, since the key selects no type", path));
            value.setUnknownAlternative(slot)
                    .set(Literals.fill(new BitString(), bits).toByteArray());
        } else {
            value.setUnknownAlternative(slot).append((byte) below(256, shape, path));
        }
    }

    private static boolean fits(Shape shape, int slot) {
        try {
            return !(shape instanceof Shape.Open open) || open.ofSlot().apply(slot) != null;
        } catch (TextException ofAnotherType) {
            return false;
        }
    }

    private void slot(Shape shape, Message owner, int slot, String path) {
        Member member = owner.descriptor().memberAt(slot);
        if (shape instanceof Shape.Absent
                || (shape instanceof Shape.Any any
                        && any.orAbsent()
                        && member.isOptional()
                        && (member.isEncodingDetail() || below(2, shape, path + "?") == 0))) {
            return;
        }
        if (shape instanceof Shape.OneOf options) {
            slot(pick(options, path), owner, slot, path);
        } else if (shape instanceof Shape.Exact exact) {
            Reflection.copy(exact.holder(), exact.slot(), owner, slot);
        } else if (shape instanceof Shape.Range range) {
            store(
                    new Term.Atom(
                            Lexer.Kind.NUMBER,
                            within(range, member.type(), path).toString(),
                            shape.place()),
                    owner,
                    slot,
                    path);
        } else if (shape instanceof Shape.Bits bits) {
            store(
                    new Term.Atom(Lexer.Kind.BINARY, digits(bits, member.type(), path), shape.place()),
                    owner,
                    slot,
                    path);
        } else if (shape instanceof Shape.Contained contained) {
            Container<?> container = (Container<?>) Reflection.initPart(owner, slot);
            Message contents = container.newContents();
            new Filler(wildcards).message(contained.contents(), contents, path);
            try {
                Contents.encode(contents, container);
            } catch (EncodeException invalid) {
                throw shape.place().error(String.valueOf(invalid.getMessage()), path);
            }
        } else if (shape instanceof Shape.Any && member.type().members().isEmpty()) {
            chooser(shape, path).fill(owner, slot, path);
        } else {
            message(shape, (Message) Reflection.initPart(owner, slot), path);
        }
    }

    private static void store(Term term, Message owner, int slot, String path) {
        new Literals(owner.descriptor().memberAt(slot).type(), path).store(term, owner, slot);
    }

    private BigInteger within(Shape.Range range, Descriptor type, String path) {
        Wildcards chooser = chooser(range, path);
        List<BigInteger[]> parts = type.permitted().ranges().stream()
                .map(part -> new BigInteger[] {
                    part.min() == null ? range.low() : part.min().max(range.low()),
                    part.max() == null ? range.high() : part.max().min(range.high())
                })
                .filter(ends -> ends[0].compareTo(ends[1]) <= 0)
                .toList();
        if (parts.isEmpty()) {
            throw range.place().error("the range is outside " + type.permitted(), path);
        }
        BigInteger[] ends = parts.get(below(parts.size(), range, path + "?part"));
        return ends[0].add(chooser.upTo(ends[1].subtract(ends[0]), path));
    }

    /** The first star stands for as many bits as the size asks. */
    private String digits(Shape.Bits shape, Descriptor type, String path) {
        String pattern = shape.pattern();
        if (pattern.contains("*")) {
            int given = pattern.replace("*", "").length();
            int unit = type.kind() == Kind.OCTETS ? 8 : 1;
            long least = (given + unit - 1L) / unit;
            long size = type.kind() == Kind.INTEGER
                    ? least
                    : type.permitted().ceiling(least + below(MAX_EXTRA_OCTETS * 8 / unit, shape, path + "?size"));
            size = type.permitted().contains(size) ? size : type.permitted().ceiling(least);
            pattern = pattern.replaceFirst("\\*", "?".repeat((int) (unit * size - given)))
                    .replace("*", "");
        }
        BigInteger bits = chooser(shape, path)
                .upTo(BigInteger.ONE.shiftLeft(pattern.length()).subtract(BigInteger.ONE), path);
        char[] digits = pattern.toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] = digits[i] != '?' ? digits[i] : bits.testBit(digits.length - 1 - i) ? '1' : '0';
        }
        return new String(digits);
    }

    private Shape pick(Shape.OneOf shape, String path) {
        return shape.options()
                .get(below(
                        shape.options().size(),
                        shape,
                        path + "?" + shape.place().start()));
    }

    private int below(int bound, Shape shape, String path) {
        return chooser(shape, path).upTo(BigInteger.valueOf(bound - 1L), path).intValue();
    }

    private Wildcards chooser(Shape shape, String path) {
        if (wildcards == null) {
            throw shape.place()
                    .error(
                            "a message to send needs one value here, and not a wildcard",
                            KEY_SUFFIX.matcher(path).replaceAll(""));
        }
        return wildcards;
    }
}
