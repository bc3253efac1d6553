package dev.aircodec.text.notation;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.ObjectIdentifier;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Text;
import dev.aircodec.text.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes value notation, a member a line. */
final class ValueWriter {
    static final String ABSENT = "OMIT";

    private static final String INDENT = "    ";
    private static final int MAX_BRIEF = 120;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private final StringBuilder text = new StringBuilder();

    private final Nesting nesting;

    private ValueWriter(Nesting nesting) {
        this.nesting = nesting;
    }

    static String write(Message message, Nesting nesting) {
        return new ValueWriter(nesting).message(message, "\n").text.toString();
    }

    static String brief(Message message) {
        return cut(write(message, Nesting.NONE));
    }

    static String brief(Message owner, int slot) {
        return Reflection.has(owner, slot)
                ? cut(new ValueWriter(Nesting.NONE).slot(owner, slot, "\n").text.toString())
                : ABSENT;
    }

    /** X.680 41.8: control codes stand outside the quotes, as quadruples, and so stay off a terminal. */
    static String quote(CharSequence value) {
        List<String> parts = new ArrayList<>();
        int done = 0;
        for (Matcher unsafe = UNSAFE.matcher(value); unsafe.find(); done = unsafe.end()) {
            int code = unsafe.group().codePointAt(0);
            if (unsafe.start() > done) {
                parts.add(quote(value.subSequence(done, unsafe.start())));
            }
            parts.add("{0, " + (code >>> 16) + ", " + (code >>> 8 & 0xff) + ", " + (code & 0xff) + "}");
        }
        String rest = '"' + value.subSequence(done, value.length()).toString().replace("\"", "\"\"") + '"';
        return parts.isEmpty()
                ? rest
                : "{ " + String.join(", ", parts) + (done < value.length() ? ", " + rest : "") + " }";
    }

    private static String cut(String lines) {
        String line = lines.replaceAll("\n *", " ");
        return line.length() > MAX_BRIEF ? line.substring(0, MAX_BRIEF) + "..." : line;
    }

    private ValueWriter message(Message message, String margin) {
        Descriptor type = message.descriptor();
        List<String> unknown = Unknowns.of(message);
        List<Integer> slots = IntStream.range(0, Reflection.slotCount(message))
                .filter(slot -> Reflection.has(message, slot))
                .boxed()
                .toList();
        if (message instanceof OpenValue open && open.hasUnknownAlternative()) {
            text.append(open.getUnknownAlternative());
        } else if (slots.size() + unknown.size() == 1 && (type.kind() == Kind.CHOICE || type.kind() == Kind.HOLDER)) {
            slots.forEach(slot -> entry(message, slot, margin));
            unknown.forEach(text::append);
        } else {
            boolean oneLine =
                    type.kind() == Kind.LIST && type.memberAt(0).type().kind().isScalar();
            String inner = oneLine ? " " : margin + INDENT;
            String separator = "";
            text.append('{');
            for (int slot : slots) {
                text.append(separator).append(inner);
                entry(message, slot, inner);
                separator = ",";
            }
            for (String entry : unknown) {
                text.append(separator).append(inner).append(entry);
                separator = ",";
            }
            text.append(separator.isEmpty() ? "" : oneLine ? " " : margin).append('}');
        }
        return this;
    }

    private void entry(Message owner, int slot, String margin) {
        Descriptor type = owner.descriptor();
        if (type.kind() == Kind.RECORD || type.kind() == Kind.CHOICE) {
            text.append(Names.write(type.memberAt(slot).name(), () -> Names.of(type)))
                    .append(type.kind() == Kind.CHOICE ? " : " : " ");
        }
        slot(owner, slot, margin);
    }

    private ValueWriter slot(Message owner, int slot, String margin) {
        Descriptor type = owner.descriptor().memberAt(slot).type();
        if (type.kind().isScalar()) {
            text.append(scalar(Reflection.getScalar(owner, slot), type));
            return this;
        }
        Part part = Reflection.getPart(owner, slot);
        if (part instanceof Message message) {
            return message(message, margin);
        }
        Optional<Nesting.Carried> carried =
                part instanceof OctetString || part instanceof BitString ? nesting.open(owner, slot) : Optional.empty();
        if (carried.isPresent()) {
            text.append("CONTAINING ");
            return message(carried.get().message(), margin);
        }
        text.append(
                part instanceof Text characters
                        ? quote(characters.toString())
                        : part instanceof ObjectIdentifier
                                ? "{ " + part.toString().replace('.', ' ') + " }"
                                : part);
        return this;
    }

    private static String scalar(long value, Descriptor type) {
        return switch (type.kind()) {
            case BOOLEAN -> value == 0 ? "FALSE" : "TRUE";
            case NULL -> "NULL";
            case ENUMERATED ->
                value < type.items().size()
                        ? Names.write(type.items().get((int) value), type::items)
                        : "$unknown : " + value;
            case BIT_FIELD ->
                new BitString().setLong(value, type.fixedSize().orElseThrow()).toString();
            case REAL -> {
                double real = Double.longBitsToDouble(value);
                yield Double.isNaN(real)
                        ? "NOT-A-NUMBER"
                        : Double.isFinite(real) ? Double.toString(real) : real > 0 ? "PLUS-INFINITY" : "MINUS-INFINITY";
            }
            default -> Long.toString(value);
        };
    }
}
