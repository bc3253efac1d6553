package dev.aircodec.text;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.DecodeException;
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
import java.util.stream.Stream;

/** Lays fields out for people. */
final class Tree {
    private static final int BITS_SHOWN = 16;

    private static final String BOLD = "1";
    private static final String FAINT = "2";
    private static final String RED = "31";
    private static final String CYAN = "36";

    private final BitString encoding;
    private final boolean coloured;

    Tree(byte[] encoding, boolean coloured) {
        this.encoding = new BitString().set(encoding, 8 * encoding.length);
        this.coloured = coloured;
    }

    String print(Message message, List<Field> fields) {
        StringBuilder text = new StringBuilder(
                paint(BOLD, printable(message.descriptor().name())) + paint(RED, remark(message)) + "\n");
        for (Field field : fields) {
            Optional<Message> group = field.group();
            text.append(paint(FAINT, margin(field.span().offset(), group.isPresent() ? "" : bits(field.span()))))
                    .append("  ".repeat(field.depth()))
                    .append(
                            group.isPresent()
                                    ? paint(BOLD, printable(field.name()))
                                            + paint(CYAN, printable(meaning(field)))
                                            + paint(RED, remark(group.get()))
                                    : printable(field.name()) + ": "
                                            + paint(CYAN, printable(value(field) + meaning(field))))
                    .append('\n');
        }
        return text.toString();
    }

    String mark(DecodeException fault) {
        String bits = bits(
                new FieldOffsets.Span(fault.getBitOffset(), Math.max(0, encoding.length() - fault.getBitOffset())));
        return paint(RED, margin(fault.getBitOffset(), bits) + printable(fault.getPath())) + "\n"
                + paint(
                        RED,
                        " ".repeat(8) + "^".repeat(Math.max(1, Math.min(bits.length(), BITS_SHOWN))) + " "
                                + printable(fault.getReason()))
                + "\n";
    }

    private static String margin(int offset, String bits) {
        return String.format(Locale.ROOT, "%6d  %-" + (BITS_SHOWN + 3) + "s ", offset, bits);
    }

    private static String printable(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c <= '~') ? text : text.replaceAll("\\p{C}", "?");
    }

    private String paint(String style, String text) {
        return coloured && !text.isEmpty() ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }

    private String bits(FieldOffsets.Span span) {
        return IntStream.range(0, Math.min(span.width(), BITS_SHOWN))
                .mapToObj(i -> encoding.get(span.offset() + i) ? "1" : "0")
                .collect(Collectors.joining("", "", span.width() > BITS_SHOWN ? "..." : ""));
    }

    private static String value(Field field) {
        if (field.implied().isPresent()) {
            return Json.print(field::writeValue).replace("\"", "");
        }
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

    /** Gives the name of a named number, or those of the named bits that are set, and what the spec says that it stands for. */
    private static String meaning(Field field) {
        if (field.implied().isPresent()) {
            // TS 44.018 10.5.2.19: the length is in the top six bits.
            return field.name().equals("L2 pseudo length")
                    ? " (" + (field.implied().get().toLong() >>> 2) + " octets)"
                    : "";
        }
        String names = Stream.concat(
                        field.type().names().entrySet().stream()
                                .filter(named -> isMeant(field, named.getValue()))
                                .map(Map.Entry::getKey),
                        Reflection.getMeaning(field.owner(), field.slot()).stream())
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
            return (gsm.tookErrorBranch()
                            ? " (ERROR BRANCH " + Json.quote(String.valueOf(frame.getErrorBranch())) + ")"
                            : "")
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
