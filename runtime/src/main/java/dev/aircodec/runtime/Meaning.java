package dev.aircodec.runtime;

import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.coding.FieldReader;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a spec says that a member's value stands for, such as a level in dBm. The first case that applies gives it. */
final class Meaning {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^:]*):([^}]*)}");

    private final String unit;
    private final int decimals;
    private final Case[] cases;

    private record Case(Formula condition, @Nullable Formula number, String text) {}

    /** Takes the unit, the decimals, and for each case its condition, its number and its text. Each starts with a colon. */
    Meaning(List<String> written) {
        List<String> items = written.stream().map(item -> item.substring(1)).toList();
        this.unit = items.get(0);
        this.decimals = Integer.parseInt(items.get(1));
        this.cases = IntStream.iterate(2, at -> at < items.size(), at -> at + 3)
                .mapToObj(at -> new Case(
                        Formula.parse(items.get(at)),
                        items.get(at + 1).isEmpty() ? null : Formula.parse(items.get(at + 1)),
                        items.get(at + 2)))
                .toArray(Case[]::new);
    }

    /** Returns the number without its decimal point, or {@link Formula#NONE}. */
    long number(AbstractMessage owner, int slot) {
        Case found = find(owner, slot);
        return found == null || found.number() == null
                ? Formula.NONE
                : found.number().of(owner, slot);
    }

    /** Returns the case's text, or else its number and unit; nothing if a value that it needs is missing. */
    Optional<String> text(AbstractMessage owner, int slot) {
        Case found = find(owner, slot);
        if (found == null || found.text().isEmpty()) {
            long number = number(owner, slot);
            return number == Formula.NONE
                    ? Optional.empty()
                    : Optional.of((BigDecimal.valueOf(number, decimals)
                                            .stripTrailingZeros()
                                            .toPlainString() + " " + unit)
                            .strip());
        }
        StringBuilder text = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(found.text());
        while (placeholder.find()) {
            Optional<String> value = written(placeholder.group(1), placeholder.group(2), owner, slot);
            if (value.isEmpty()) {
                return value;
            }
            placeholder.appendReplacement(text, Matcher.quoteReplacement(value.get()));
        }
        return Optional.of(placeholder.appendTail(text).toString());
    }

    private @Nullable Case find(AbstractMessage owner, int slot) {
        for (Case one : cases) {
            long applies = one.condition().of(owner, slot);
            if (applies != 0 && applies != Formula.NONE) {
                return one;
            }
        }
        return null;
    }

    private static Optional<String> written(String formula, String format, AbstractMessage owner, int slot) {
        if (format.contains(".")) {
            return Optional.ofNullable(Formula.octetsAt(formula, owner, slot))
                    .flatMap(octets -> decoded(octets, format, owner));
        }
        long value = Formula.parse(formula).of(owner, slot);
        return value == Formula.NONE
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "%" + (format.isEmpty() ? "d" : format), value));
    }

    @SuppressWarnings("unchecked") // the compiler has checked that the binding is of text
    private static Optional<String> decoded(OctetString octets, String className, AbstractMessage owner) {
        GsmReader in = new GsmReader();
        in.load(octets);
        in.beginMessage();
        Text text = new Text();
        try {
            FieldReader.decode(
                    in,
                    (Coding<Text>)
                            Class.forName(className, true, owner.getClass().getClassLoader())
                                    .asSubclass(Coding.class)
                                    .getConstructor()
                                    .newInstance(),
                    text,
                    "");
            return Optional.of(text.toString());
        } catch (Fault notText) {
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make the coding " + className, e);
        }
    }
}
