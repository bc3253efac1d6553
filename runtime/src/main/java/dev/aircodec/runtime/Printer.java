package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import java.util.StringJoiner;

/** Writes {@code toString}. */
final class Printer {
    private Printer() {}

    static String print(AbstractMessage message) {
        Descriptor type = message.descriptor();
        boolean braces = type.kind() == Kind.RECORD || type.kind() == Kind.LIST;
        StringJoiner text = braces
                ? new StringJoiner(", ", "{ ", " }").setEmptyValue("{}")
                : new StringJoiner("").setEmptyValue("<empty>");
        for (int slot = 0, count = message.slotCount(); slot < count; slot++) {
            if (message.holds(slot) && !type.memberAt(slot).isHint()) {
                Member member = type.memberAt(slot);
                text.add(label(type.kind(), member.name()) + value(message, slot, member.type()));
            }
        }
        Part unknown = message.unknownPart();
        if (unknown != null) {
            String name = message instanceof ChoiceMessage choice ? "unknown-" + choice.chosen : "unknown-tail";
            text.add(
                    unknown instanceof ByteStorage
                            ? label(type.kind(), name) + unknown
                            : (braces ? "" : " with ") + unknown);
        }
        return text.toString();
    }

    private static String label(Kind owner, String name) {
        return switch (owner) {
            case RECORD -> name + " ";
            case CHOICE -> name + " : ";
            default -> "";
        };
    }

    private static String value(AbstractMessage message, int slot, Descriptor type) {
        if (!type.kind().isScalar()) {
            String text = message.part(slot).toString();
            return type.kind() == Kind.TEXT ? '"' + text.replace("\"", "\"\"") + '"' : text;
        }
        long value = message.scalar(slot);
        return switch (type.kind()) {
            case BOOLEAN -> value != 0 ? "TRUE" : "FALSE";
            case NULL -> "NULL";
            case REAL -> Double.toString(Double.longBitsToDouble(value));
            case ENUMERATED -> value < type.items().size() ? type.items().get((int) value) : "unknown-" + value;
            case BIT_FIELD ->
                new BitString().setLong(value, type.fixedSize().orElseThrow()).toString();
            default -> Long.toString(value);
        };
    }
}
