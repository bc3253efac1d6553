package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the arithmetic of exponents and conditions. */
public final class ExpressionParser {
    /** A number: decimal, or hexadecimal or binary with its prefix. */
    public static final Pattern NUMBER =
            Pattern.compile("0[xX](\\p{XDigit}{1,14})\\b|0[bB]([01]{1,56})\\b|([0-9]{1,16})(?![0-9])");

    private static final Pattern CALL = Pattern.compile("([A-Za-z]\\w*+) *+\\(");
    private static final Pattern LABEL = Pattern.compile("(?:[^()]|\\([^()]*+\\))++");
    /** TS 44.060 writes {@code val(N + 1)} for {@code val(N) + 1}. */
    private static final Pattern SUM = Pattern.compile("(.+)(\\+| - ) ?([0-9]{1,9})");

    private static final Pattern NAME =
            Pattern.compile("[A-Za-z_]\\w*+(?: ++(?!(?:div|mod|and|or|octets?|bits?|times)\\b)\\w++)*+");
    private static final List<Map<String, Expression.Operator>> LEVELS = List.of(
            Map.of("or", Expression.Operator.OR),
            Map.of("and", Expression.Operator.AND),
            Map.of(
                    "=",
                    Expression.Operator.EQUAL,
                    "!=",
                    Expression.Operator.UNEQUAL,
                    "<",
                    Expression.Operator.LESS,
                    "<=",
                    Expression.Operator.AT_MOST),
            Map.of("+", Expression.Operator.PLUS, "-", Expression.Operator.MINUS),
            Map.of(
                    "*",
                    Expression.Operator.TIMES,
                    "/",
                    Expression.Operator.DIVIDED,
                    "div",
                    Expression.Operator.DIVIDED,
                    "mod",
                    Expression.Operator.MODULO));

    private final Cursor in;
    private final Map<String, UnaryOperator<Expression>> functions;

    /** Takes the functions of one argument that the specs bind, by their names. */
    public ExpressionParser(Cursor in, Map<String, UnaryOperator<Expression>> functions) {
        this.in = in;
        this.functions = functions;
    }

    public static long valueOf(MatchResult number) {
        return number.group(1) != null
                ? Long.parseLong(number.group(1), 16)
                : number.group(2) != null ? Long.parseLong(number.group(2), 2) : Long.parseLong(number.group(3));
    }

    public Expression expression() {
        return in.nested(() -> level(0));
    }

    /** Parses a number, a name, a call or something in parentheses. */
    public Expression operand() {
        int start = in.position();
        if (in.accept("(")) {
            return closed(expression());
        }
        Optional<MatchResult> number = in.accept(NUMBER);
        if (number.isPresent()) {
            return Expression.of(valueOf(number.get()));
        }
        Optional<MatchResult> call = in.accept(CALL);
        return call.isPresent()
                ? closed(call(call.get().group(1), in.from(start)))
                : new Expression.Variable(
                        Spelling.singleSpaced(
                                in.expect(NAME, "a number or a name").group()),
                        -1);
    }

    private Expression level(int level) {
        if (level == LEVELS.size()) {
            return operand();
        }
        Expression left = level(level + 1);
        for (Optional<Expression.Operator> next = operator(level); next.isPresent(); next = operator(level)) {
            int start = in.position();
            in.deepen();
            Expression right = level(level + 1);
            boolean divides = next.get() == Expression.Operator.DIVIDED || next.get() == Expression.Operator.MODULO;
            if (divides && right.constant().orElse(0) <= 0) {
                throw new SpecError(in.from(start), "a divisor must be a constant above 0");
            }
            left = Expression.of(left, next.get(), right);
        }
        return left;
    }

    private Optional<Expression.Operator> operator(int level) {
        for (String symbol : LEVELS.get(level).keySet().stream()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            if (Character.isLetter(symbol.charAt(0)) ? in.acceptWord(symbol) : in.accept(symbol)) {
                return Optional.ofNullable(LEVELS.get(level).get(symbol));
            }
        }
        return Optional.empty();
    }

    private Expression call(String function, Location at) {
        return switch (function.toLowerCase(Locale.ROOT)) {
            case "val" -> label("");
            case "len" -> label(Registers.LENGTH);
            case "ones" -> new Expression.Ones(expression());
            case "max" -> greatest(at);
            default ->
                Optional.ofNullable(functions.get(function))
                        .orElseThrow(() -> new SpecError(
                                at,
                                "the function '" + function + "' is not bound; state it as 'function " + function
                                        + "(n) = ...;'"))
                        .apply(expression());
        };
    }

    /** With one argument, this is the greatest value that a field of a list has had. */
    private Expression greatest(Location at) {
        Expression first = expression();
        if (in.accept(",")) {
            return Expression.of(first, Expression.Operator.MAX, expression());
        }
        if (first instanceof Expression.Variable field) {
            return new Expression.Variable(Registers.GREATEST + field.name(), -1);
        }
        throw new SpecError(at, "max takes a field's value, or two numbers");
    }

    private Expression label(String aspect) {
        String label = Spelling.singleSpaced(in.expect(LABEL, "a label").group());
        Matcher sum = SUM.matcher(label);
        return sum.matches()
                ? Expression.of(
                        new Expression.Variable(aspect + sum.group(1).strip(), -1),
                        sum.group(2).contains("+") ? Expression.Operator.PLUS : Expression.Operator.MINUS,
                        Expression.of(Long.parseLong(sum.group(3))))
                : new Expression.Variable(aspect + label, -1);
    }

    private Expression closed(Expression inside) {
        in.expect(")");
        return inside;
    }
}
