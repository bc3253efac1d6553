package dev.aircodec.compiler.java.api;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Meaning;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a meaning as the runtime's {@code Meaning} reads it: each expression with its operator first. */
final class MeaningText {
    private MeaningText() {}

    /** Returns the unit, the decimals, and for each case its condition, its number and its text. Each starts with a colon. */
    static Stream<String> of(Meaning meaning) {
        return Stream.concat(
                        Stream.of(meaning.unit(), Integer.toString(meaning.decimals())),
                        meaning.cases().stream()
                                .flatMap(one -> Stream.of(
                                        of(one.condition()),
                                        one.number().map(MeaningText::of).orElse(""),
                                        one.text().stream().map(MeaningText::of).collect(Collectors.joining()))))
                .map(item -> ":" + item);
    }

    private static String of(Meaning.Piece piece) {
        return piece.words()
                + piece.value()
                        .map(value -> "{" + of(value) + ":" + piece.format() + "}")
                        .orElse("");
    }

    private static String of(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return binary.operator() + " " + of(binary.left()) + " " + of(binary.right());
        }
        if (expression instanceof Expression.Table table) {
            return table.values().stream().map(String::valueOf).collect(Collectors.joining("/", "[", " "))
                    + of(table.index());
        }
        if (expression instanceof Expression.Ones ones) {
            return "ONES " + of(ones.operand());
        }
        return expression instanceof Expression.Variable variable
                ? "@" + variable.name()
                : Long.toString(expression.constant().orElseThrow());
    }
}
