package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import java.util.stream.Collectors;

/** Writes expressions and tests of the next bits as Java. */
final class Expressions {
    private static final ClassName VARIABLES = RuntimeTypes.gsm("Variables");

    private final Scope scope;
    private final String stream;

    private Expressions(Scope scope, String stream) {
        this.scope = scope;
        this.stream = stream;
    }

    static CodeBlock reading(Scope scope, Expression expression) {
        return new Expressions(scope, "in").of(expression);
    }

    static CodeBlock writing(Scope scope, Expression expression) {
        return new Expressions(scope, "out").of(expression);
    }

    /** Returns the condition that an expression is not zero, for a decoder. */
    static CodeBlock isTrueIn(Scope scope, Expression expression) {
        return new Expressions(scope, "in").condition(expression);
    }

    static CodeBlock isTrueOut(Scope scope, Expression expression) {
        return new Expressions(scope, "out").condition(expression);
    }

    static CodeBlock fill(Step.Fill fill) {
        return CodeBlock.of("$T.$L", RuntimeTypes.gsm("Fill"), fill);
    }

    /** Returns the condition that the next bits start with one of some patterns. */
    static String sees(Prefixes prefixes) {
        return prefixes.patterns().contains("")
                ? "true"
                : prefixes.patterns().isEmpty()
                        ? "false"
                        : prefixes.patterns().stream().map(Expressions::sees).collect(Collectors.joining(" || "));
    }

    static String binary(String pattern, String symbols) {
        return "0b" + Prefixes.of(Prefixes.mask(pattern, symbols), pattern.length())
                + (pattern.length() >= Integer.SIZE ? "L" : "");
    }

    private static String sees(String pattern) {
        String relative = pattern.matches(".*[LH].*") ? ", " + binary(pattern, "LH") : "";
        return pattern.equals(".")
                ? "in.hasMore()"
                : pattern.matches("[01]+")
                        ? "in.peek(" + pattern.length() + ") == " + binary(pattern, "1")
                        : "in.sees(" + pattern.length() + ", " + binary(pattern, "01LH") + ", " + binary(pattern, "1H")
                                + relative + ")";
    }

    private CodeBlock of(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Holding.number(literal.value());
        }
        if (expression instanceof Expression.Variable variable) {
            return CodeBlock.of("$L.variable($L, $S)", stream, variable.register(), variable.name());
        }
        if (expression instanceof Expression.Position) {
            return CodeBlock.of(stream.equals("in") ? "in.completedPosition()" : "out.position()");
        }
        if (expression instanceof Expression.Ones ones) {
            return CodeBlock.of("$T.ones($L)", VARIABLES, of(ones.operand()));
        }
        if (expression instanceof Expression.Table table) {
            String values = table.values().stream()
                    .map(value -> Holding.number(value).toString())
                    .collect(Collectors.joining(", "));
            return CodeBlock.of(
                    "$T.lookUp($L, $L)",
                    VARIABLES,
                    scope.constants.of(
                            ArrayTypeName.of(TypeName.LONG), "function values", CodeBlock.of("{$L}", values)),
                    of(table.index()));
        }
        if (expression instanceof Expression.MemberValue member) {
            Form form = scope.slot(member.member()).form();
            CodeBlock value = stream.equals("in") ? scope.place(member.member()).value() : scope.sent(member.member());
            return form == Form.BOOLEAN
                    ? CodeBlock.of("($L ? 1 : 0)", value)
                    : form.isScalar() ? value : CodeBlock.of("$T.valueOf($L)", VARIABLES, value);
        }
        Expression.Binary binary = (Expression.Binary) expression;
        return switch (binary.operator()) {
            case PLUS -> CodeBlock.of("($L + $L)", of(binary.left()), of(binary.right()));
            case MINUS -> CodeBlock.of("($L - $L)", of(binary.left()), of(binary.right()));
            case TIMES -> CodeBlock.of("($L * $L)", of(binary.left()), of(binary.right()));
            case DIVIDED -> call("floorDiv", binary);
            case MODULO -> call("floorMod", binary);
            case MAX -> call("max", binary);
            case EQUAL, UNEQUAL, LESS, AT_MOST, AND, OR -> CodeBlock.of("($L ? 1 : 0)", condition(binary));
        };
    }

    private CodeBlock call(String function, Expression.Binary arguments) {
        return CodeBlock.of("$T.$L($L, $L)", Math.class, function, of(arguments.left()), of(arguments.right()));
    }

    private CodeBlock condition(Expression expression) {
        if (!(expression instanceof Expression.Binary binary)) {
            return CodeBlock.of("$L != 0", of(expression));
        }
        return switch (binary.operator()) {
            case EQUAL -> CodeBlock.of("$L == $L", of(binary.left()), of(binary.right()));
            case UNEQUAL -> CodeBlock.of("$L != $L", of(binary.left()), of(binary.right()));
            case LESS -> CodeBlock.of("$L < $L", of(binary.left()), of(binary.right()));
            case AT_MOST -> CodeBlock.of("$L <= $L", of(binary.left()), of(binary.right()));
            case AND -> CodeBlock.of("$L && $L", condition(binary.left()), condition(binary.right()));
            case OR -> CodeBlock.of("($L || $L)", condition(binary.left()), condition(binary.right()));
            default -> CodeBlock.of("$L != 0", of(binary));
        };
    }
}
