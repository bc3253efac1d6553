package dev.aircodec.text;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.ExtensibleChoice;
import dev.aircodec.runtime.ExtensibleRecord;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Frame;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays fields out for people. */
final class Tree {
    private static final int BITS_SHOWN = 16;

    private Tree() {}

    static String print(Message message, List<Field> fields, BitString encoding) {
        StringBuilder text = new StringBuilder(message.descriptor().name() + remark(message) + "\n");
        for (Field field : fields) {
            Optional<Message> group = field.group();
            text.append(String.format(
                    Locale.ROOT,
                    "%6d  %-" + (BITS_SHOWN + 3) + "s %s%s%s\n",
                    field.span().offset(),
                    group.isPresent() ? "" : bits(field.span(), encoding),
                    "  ".repeat(field.depth()),
                    field.name(),
                    group.map(Tree::remark).orElseGet(() -> ": " + value(field) + meaning(field))));
        }
        return text.toString();
    }

    private static String bits(FieldOffsets.Span span, BitString encoding) {
        return IntStream.range(0, Math.min(span.width(), BITS_SHOWN))
                .mapToObj(i -> encoding.get(span.offset() + i) ? "1" : "0")
                .collect(Collectors.joining("", "", span.width() > BITS_SHOWN ? "..." : ""));
    }

    private static String value(Field field) {
        if (field.implied().isPresent()) { return Json.print(field::writeValue).replace("\"", ""); }
Descriptor type = field.type();
        if (type.kind() == Kind.BITS || type.kind() == Kind.OCTETS) {
            return Reflection.getPart(field.owner(), field.slot()).toString();
        }
        if (type.kind() == Kind.BIT_FIELD) {
            long bits = Reflection.getScalar(field.owner(), field.slot());
            return new BitString().setLong(bits, type.fixedSize().orElseThrow()) + " (" + Long.toUnsignedString(bits)
                    + ")";
        }
        String json = Json.print(field::writeValue);
        return type.kind() == Kind.TEXT || !json.startsWith("\"") ? json : json.substring(1, json.length() - 1);
    }

    /** Gives the name of a named number, or those of the named bits that are set. */
    private static String meaning(Field field) {
        String names = field.implied().isPresent() ? "" : field.type().names().entrySet().stream()
                .filter(named -> isMeant(field, named.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " (" + names + ")";
    }

    private static boolean isMeant(Field field, BigInteger number) {
        if (field.type().kind().isScalar()) {
            return number.equals(BigInteger.valueOf(Reflection.getScalar(field.owner(), field.slot())));
        }
        Part part = Reflection.getPart(field.owner(), field.slot());
        return part instanceof BitString bits
                ? bits.get(number.intValue())
                : number.equals(((LargeInteger) part).toBigInteger());
    }

    private static String remark(Message group) {
if (group instanceof GsmMessage gsm && gsm.hasFrame()) {
    Frame frame = gsm.getFrame();
    return (gsm.tookErrorBranch() ? " (ERROR BRANCH " + Json.quote(String.valueOf(frame.getErrorBranch())) + ")" : "")
            + (frame.toString().isEmpty() ? "" : " (with " + frame + ")");
}
        if (group instanceof ExtensibleRecord record && record.hasUnknownAdditions()) {
            return " (with " + record.getUnknownAdditions() + ")";
        }
        if (group instanceof ExtensibleChoice choice && choice.hasUnknownAlternative()) {
            return " (" + choice + ")";
        }
        return group instanceof EmptyRecord empty && empty.hasTail()
                ? " (with the unknown tail " + empty.getTail() + ")"
                : "";
    }
}
