package dev.aircodec.text.notation;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.ObjectIdentifier;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Text;
import dev.aircodec.text.TextException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns terms into scalars and strings (X.680 clauses 18 to 23, 32 and 41). */
final class Literals {
    private static final int MAX_DIGITS = 1 << 16;
    private static final Map<String, Double> SPECIAL_REALS = Map.of(
            "PLUS-INFINITY",
            Double.POSITIVE_INFINITY,
            "MINUS-INFINITY",
            Double.NEGATIVE_INFINITY,
            "NOT-A-NUMBER",
            Double.NaN);
    private static final Map<String, String> ROOT_ARCS =
            Map.of("itu-t", "0", "ccitt", "0", "iso", "1", "joint-iso-itu-t", "2", "joint-iso-ccitt", "2");

    private final Descriptor type;
    private final String path;

    Literals(Descriptor type, String path) {
        this.type = type;
        this.path = path;
    }

    /** Returns a 'B or 'H string as binary digits, with its wildcards. */
    static Optional<String> bitsOf(Term term) {
        return term.as(Lexer.Kind.BINARY)
                .or(() -> term.as(Lexer.Kind.HEX)
                        .map(hex -> hex.chars()
                                .mapToObj(digit -> digit == '*'
                                        ? "*"
                                        : digit == '?'
                                                ? "????"
                                                : Integer.toBinaryString(16 + HexFormat.fromHexDigit(digit))
                                                        .substring(1))
                                .collect(Collectors.joining())));
    }

    static BitString fill(BitString target, String digits) {
        target.setLength(digits.length());
        for (int i = 0; i < digits.length(); i++) {
            target.set(i, digits.charAt(i) == '1');
        }
        return target;
    }

    /** Tells whether a word is a value of the type, and so not the name of a template. */
    boolean knows(String word) {
        return type.items().contains(word) || type.names().containsKey(word);
    }

    void store(Term term, Message owner, int slot) {
        try {
            if (type.kind().isScalar()) {
                Reflection.setScalar(owner, slot, scalar(term));
            } else {
                string(term, Reflection.initPart(owner, slot));
            }
        } catch (IllegalArgumentException refused) {
            throw term.place().error(String.valueOf(refused.getMessage()), path);
        }
    }

    BigInteger integer(Term term) {
        return term.as(Lexer.Kind.NUMBER)
                .filter(text -> text.matches("-?[0-9]{1," + MAX_DIGITS + "}"))
                .map(BigInteger::new)
                .or(() ->
                        bitsOf(term).filter(bits -> bits.matches("[01]{1,64}")).map(bits -> new BigInteger(bits, 2)))
                .or(() -> named(term, type.names().keySet()).map(type.names()::get))
                .orElseThrow(() -> expected(
                        term,
                        type.names().isEmpty()
                                ? "a whole number"
                                : "a whole number or one of "
                                        + Names.some(type.names().keySet())));
    }

    private long scalar(Term term) {
        return switch (type.kind()) {
            case BOOLEAN ->
                List.of("FALSE", "TRUE")
                        .indexOf(named(term, List.of("FALSE", "TRUE"))
                                .orElseThrow(() -> expected(term, "TRUE or FALSE")));
            case NULL -> named(term, List.of("NULL")).map(word -> 0).orElseThrow(() -> expected(term, "NULL"));
            case REAL -> Double.doubleToLongBits(real(term));
            case ENUMERATED ->
                term instanceof Term.Chosen unknown && unknown.name().is("$unknown")
                        ? whole(unknown.value())
                        : type.items()
                                .indexOf(named(term, type.items())
                                        .orElseThrow(() -> expected(term, "one of " + Names.some(type.items()))));
            case BIT_FIELD -> {
                String bits = digits(term);
                int width = type.fixedSize().orElseThrow();
                // The last hex digit may have zeros to spare.
                boolean fits = bits.length() == width
                        || (term.as(Lexer.Kind.HEX).isPresent() && bits.matches(".{" + width + "}0{1,7}"));
                if (!fits) {
                    throw term.place().error("expected " + width + " bits, found " + bits.length(), path);
                }
                yield fill(new BitString(), bits.substring(0, width)).toLong();
            }
            default -> whole(term);
        };
    }

    private long whole(Term term) {
        BigInteger value = integer(term);
        if (value.bitLength() >= Long.SIZE) {
            throw term.place().error("the value is outside " + type.root(), path);
        }
        return value.longValue();
    }

    private double real(Term term) {
        if (term instanceof Term.Braces parts && parts.items().size() == 3) {
            List<Long> numbers = parts.items().stream()
                    .map(item -> whole(item.get(item.size() - 1)))
                    .toList();
            int exponent = (int) Math.max(-9999, Math.min(9999, numbers.get(2)));
            if (numbers.get(1) == 2 || numbers.get(1) == 10) {
                return numbers.get(1) == 2
                        ? Math.scalb(numbers.get(0).doubleValue(), exponent)
                        : Double.parseDouble(numbers.get(0) + "e" + exponent);
            }
        }
        return term.as(Lexer.Kind.NUMBER)
                .map(Double::valueOf)
                .or(() -> term.as(Lexer.Kind.WORD).map(SPECIAL_REALS::get))
                .orElseThrow(() -> expected(term, "a real number"));
    }

    private void string(Term term, Part target) {
        if (target instanceof LargeInteger number) {
            number.set(integer(term));
        } else if (target instanceof ObjectIdentifier oid) {
            oid.set(itemsOf(term, "arcs in braces").stream()
                    .flatMap(List::stream)
                    .map(this::arc)
                    .collect(Collectors.joining(".")));
        } else if (target instanceof Text text) {
            text.set(
                    term instanceof Term.Braces list && !isCharacter(list)
                            ? list.items().stream()
                                    .flatMap(List::stream)
                                    .map(this::characters)
                                    .collect(Collectors.joining())
                            : characters(term));
        } else if (term instanceof Term.Braces names
                && target instanceof BitString bits
                && (type.hasNamedBits() || names.items().isEmpty())) {
            names.items().stream()
                    .flatMap(List::stream)
                    .forEach(name -> bits.set(
                            named(name, type.names().keySet())
                                    .map(type.names()::get)
                                    .orElseThrow(() -> expected(
                                            name,
                                            "one of " + Names.some(type.names().keySet())))
                                    .intValue(),
                            true));
        } else if (target instanceof BitString bits) {
            fill(bits, digits(term));
        } else {
            ((OctetString) target).set(fill(new BitString(), digits(term)).toByteArray());
        }
    }

    private String arc(Term term) {
        Term number =
                term instanceof Term.Call named && named.arguments().terms().size() == 1
                        ? named.arguments().terms().get(0)
                        : term;
        return number.as(Lexer.Kind.NUMBER)
                .filter(text -> text.length() < 1000)
                .or(() -> number.as(Lexer.Kind.WORD).map(ROOT_ARCS::get))
                .orElseThrow(() -> expected(number, "the number of an arc"));
    }

    /** X.680 41.8: a character may be a quadruple, or a column and a row. Digits need no quotes. */
    private String characters(Term term) {
        if (term instanceof Term.Braces cell && isCharacter(cell)) {
            int width = cell.items().size() == 2 ? 4 : 8;
            return Character.toString(cell.items().stream()
                    .mapToInt(item -> (int) whole(item.get(0)))
                    .reduce(0, (code, next) -> code << width | next));
        }
        return term.as(Lexer.Kind.STRING)
                .or(() -> term.as(Lexer.Kind.NUMBER))
                .orElseThrow(() -> expected(term, "a string in quotes"));
    }

    private static boolean isCharacter(Term.Braces term) {
        return (term.items().size() == 2 || term.items().size() == 4)
                && term.items().stream()
                        .allMatch(item -> item.size() == 1
                                && item.get(0).as(Lexer.Kind.NUMBER).isPresent());
    }

    private List<List<Term>> itemsOf(Term term, String what) {
        if (term instanceof Term.Braces braces) {
            return braces.items();
        }
        throw expected(term, what);
    }

    private String digits(Term term) {
        return bitsOf(term).orElseThrow(() -> expected(term, "a string that ends in 'B or 'H"));
    }

    private static Optional<String> named(Term term, Collection<String> names) {
        return term.as(Lexer.Kind.WORD).or(() -> term.as(Lexer.Kind.STRING)).flatMap(word -> Names.find(word, names));
    }

    private TextException expected(Term term, String what) {
        return term.place().expected(what, path);
    }
}
