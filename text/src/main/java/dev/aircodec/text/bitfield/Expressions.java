package dev.aircodec.text.bitfield;

import dev.aircodec.text.TextException;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cursor over a script's tokens that evaluates C's constant expressions, and the macros M2 to M8. */
final class Expressions {
    /** The binary operators, from those that bind least. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    private static final Pattern NUMBER =
            Pattern.compile("(?i)(0x\\p{XDigit}{1,16}|0b[01]{1,64}|0[0-7]{0,21}|[1-9][0-9]{0,17})[ul]*");
    private static final int MAX_DEPTH = 100;

    private final String text;
    private final List<Preprocessor.Token> tokens;
    private int next;
    private int depth;

    Expressions(String text) {
        this.text = text;
        this.tokens = Preprocessor.tokensOf(text);
    }

    Preprocessor.Token peek() {
        return tokens.get(next);
    }

    boolean accept(String word) {
        boolean found = peek().text().equals(word);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    Preprocessor.Token take(String pattern, String what) {
        if (!peek().text().matches(pattern)) {
            throw expected(what);
        }
        return tokens.get(next++);
    }

    TextException error(Preprocessor.Token at, String reason) {
        return TextException.at(text, at.offset(), reason.replaceAll("\\p{C}", "?"), "");
    }

    TextException expected(String what) {
        return error(
                peek(),
                "expected " + what + ", found "
                        + (peek().text().isEmpty() ? "the end of the text" : "'" + peek().text() + "'"));
    }

    long value() {
        long condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        long then = nested(this::value);
        expect(":");
        long otherwise = nested(this::value);
        return condition != 0 ? then : otherwise;
    }

    private long binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        long value = binary(level + 1);
        while (LEVELS.get(level).contains(peek().text())) {
            Preprocessor.Token operator = tokens.get(next++);
            value = apply(operator, value, binary(level + 1));
        }
        return value;
    }

    private long apply(Preprocessor.Token operator, long left, long right) {
        if (right == 0 && operator.text().matches("[/%]")) {
            throw error(operator, "this divides by zero");
        }
        if ((right < 0 || right >= Long.SIZE) && operator.text().matches("<<|>>")) {
            throw error(operator, "this shifts by " + right);
        }
        return switch (operator.text()) {
            case "|" -> left | right;
            case "^" -> left ^ right;
            case "&" -> left & right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            default -> holds(operator.text(), left, right) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long left, long right) {
        return switch (operator) {
            case "||" -> left != 0 || right != 0;
            case "&&" -> left != 0 && right != 0;
            case "!=" -> left != right;
            default -> operator.contains(left < right ? "<" : left > right ? ">" : "=");
        };
    }

    private long unary() {
        String word = peek().text();
        if (word.matches("[-+~!]")) {
            next++;
            long operand = nested(this::unary);
            return word.equals("-")
                    ? -operand
                    : word.equals("~") ? ~operand : word.equals("+") ? operand : operand == 0 ? 1 : 0;
        }
        if (word.matches("M[2-8]|\\(")) {
            return nested(this::parenthesised);
        }
        if (word.matches("'.'")) {
            return tokens.get(next++).text().charAt(1);
        }
        Matcher number = NUMBER.matcher(word);
        if (!number.matches()) {
            throw expected("a number, or a name that #define gives one");
        }
        next++;
        String digits = number.group(1).toLowerCase(Locale.ROOT);
        return digits.matches("0[xb].*")
                ? Long.parseUnsignedLong(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2)
                : Long.parseLong(digits, digits.startsWith("0") ? 8 : 10);
    }

    private long parenthesised() {
        int bits = peek().text().equals("(") ? 0 : tokens.get(next++).text().charAt(1) - '0';
        expect("(");
        long value = bits == 0 ? value() : 0;
        for (int i = 0; i < bits; i++) {
            if (i > 0) {
                expect(",");
            }
            Preprocessor.Token start = peek();
            long bit = value();
            if (bit != 0 && bit != 1) {
                throw error(start, "expected a bit, found " + bit);
            }
            value = value << 1 | bit;
        }
        expect(")");
        return value;
    }

    private long nested(LongSupplier inner) {
        if (++depth > MAX_DEPTH) {
            throw error(peek(), "this is nested more than " + MAX_DEPTH + " deep");
        }
        long value = inner.getAsLong();
        depth--;
        return value;
    }
}
