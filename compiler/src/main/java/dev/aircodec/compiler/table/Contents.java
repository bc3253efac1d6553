package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a field or an IE holds: a number, a string, a coded value, or the name of another definition. */
final class Contents {
    private static final Pattern STRING = Pattern.compile("(?:(?:(\\d{1,5}) ?- ?(\\d{1,5}|n)|(.+?)) )?(octets?|bits)");
    private static final Pattern NAMED = Pattern.compile("(\\w+) (.+)");

    private final Codings codings;

    private final ErrorCollector errors;

    Contents(Codings codings, ErrorCollector errors) {
        this.codings = codings;
        this.errors = errors;
    }

    /** Splits a cell at its commas. */
    static List<String> items(String cell) {
        return Arrays.stream(cell.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static Expression wholeExpression(Cursor in) {
        Expression expression = new ExpressionParser(in, Map.of()).expression();
        if (!in.atEnd()) {
            throw in.expected("an operator");
        }
        return expression;
    }

    Node of(String size, Location at, String values) {
        List<String> items = items(values);
        if (size.isEmpty()) {
            throw new SpecError(at, "expected a number of bits, or the name of a type");
        }
        if (size.matches("\\d+") || size.equals("flag")) {
            return number(size, at, items);
        }
        Matcher string = STRING.matcher(size);
        if (string.matches() && (string.group(3) == null || string.group(3).matches("\\d+|\\(.*\\)"))) {
            warnOfUnused(items, at);
            int unit = string.group(4).equals("bits") ? 1 : 8;
            Optional<Expression> count = Optional.ofNullable(string.group(3))
                    .map(text -> wholeExpression(new Cursor(text, (start, end) -> at)));
            return new Node.Bits(
                    count,
                    unit,
                    string.group(1) == null
                            ? Node.Values.ANY
                            : Node.Values.of(range(string.group(1), string.group(2), at)));
        }
        return codings.of(size, at, items).orElse(new Node.Reference(size, at, true));
    }

    static IntSet range(String min, String max, Location at) {
        long least = Row.number(min, at, 0, Long.MAX_VALUE);
        return max.equals("n")
                ? IntSet.atLeast(BigInteger.valueOf(least))
                : IntSet.range(least, Row.number(max, at, least, Long.MAX_VALUE));
    }

    private void warnOfUnused(List<String> values, Location at) {
        if (!values.isEmpty()) {
            errors.warning(at, "only a number of up to " + Step.MAX_WIDTH + " bits has Values; these are ignored");
        }
    }

    private Node number(String size, Location at, List<String> items) {
        int width = size.equals("flag") ? 1 : (int) Row.number(size, at, 1, 1 << 20);
        if (width > Step.MAX_WIDTH) {
            warnOfUnused(items, at);
            return Node.Bits.of(width);
        }
        long most = (1L << width) - 1;
        Map<String, BigInteger> names = new LinkedHashMap<>();
        IntSet permitted = IntSet.EMPTY;
        OptionalLong usual = OptionalLong.empty();
        for (String item : items) {
            Matcher named = NAMED.matcher(item);
            if (item.equals("shared")) {
                return new Node.Spare(width, Step.Usual.SHARED);
            }
            if (item.matches("=.*|\\w+")) {
                return new Node.Literal(Prefixes.of(Row.number(item.replace("=", ""), at, 0, most), width));
            }
            if (item.matches("\\w+ ?- ?\\d\\w*")) {
                permitted = permitted.union(range(item.split("-", 2)[0], item.split("-", 2)[1].strip(), at));
            } else if (item.startsWith("default ")) {
                usual = OptionalLong.of(Row.number(item.substring("default ".length()), at, 0, most));
            } else if (!named.matches()
                    || names.put(named.group(2), BigInteger.valueOf(Row.number(named.group(1), at, 0, most))) != null) {
                throw new SpecError(
                        at, "'" + item + "' is not '= 5', 'default 5', '0-5' or a number and a name that is new");
            }
        }
        if (!permitted.isEmpty() && permitted.intersect(IntSet.range(0, most)).isEmpty()) {
            throw new SpecError(at, "no such value fits these bits");
        }
        if (usual.isPresent() && !permitted.isEmpty() && !permitted.contains(BigInteger.valueOf(usual.getAsLong()))) {
            errors.warning(at, "the default is outside " + permitted + ", and so cannot be sent");
        }
        return size.equals("flag")
                ? new Node.Flag(false, usual)
                : new Node.Bits(
                        Optional.of(Expression.of(width)),
                        1,
                        new Node.Values(permitted.isEmpty() ? IntSet.NATURAL : permitted, names, usual));
    }
}
