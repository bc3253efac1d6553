package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The functions that specs bind, for widths and counts that a standard gives in a table or in prose. */
final class Functions {
    private static final Pattern FUNCTION = Pattern.compile("([A-Za-z]\\w*+) *+\\( *+(\\w++) *+\\) *+=");

    private final Map<String, UnaryOperator<Expression>> functions = new HashMap<>();

    /** Tells whether a statement binds a function, and takes it if so. Later ones prevail. */
    boolean accept(Passage statement) {
        Cursor in = new Cursor(statement.text(), statement::at);
        boolean found = in.acceptWord("function");
        if (found) {
            function(in);
        }
        return found;
    }

    Map<String, UnaryOperator<Expression>> byName() {
        return functions;
    }

    private void function(Cursor in) {
        MatchResult head = in.expect(FUNCTION, "'name(n) ='");
        ExpressionParser parser = new ExpressionParser(in, functions);
        int start = in.position();
        List<Expression> values = new ArrayList<>();
        do {
            values.add(parser.expression());
        } while (in.accept(","));
        if (values.size() > 1
                && values.stream().anyMatch(value -> value.constant().isEmpty())) {
            throw new SpecError(in.from(start), "a table holds only numbers");
        }
        in.expect(";");
        functions.put(
                head.group(1),
                argument -> values.size() > 1
                        ? new Expression.Table(
                                values.stream()
                                        .map(value -> value.constant().orElseThrow())
                                        .toList(),
                                argument)
                        : values.get(0).with(variable -> variable.name().equals(head.group(2)) ? argument : variable));
    }
}
