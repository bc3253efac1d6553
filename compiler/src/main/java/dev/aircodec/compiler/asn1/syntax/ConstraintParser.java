package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Parses constraints (clauses 49 to 53, and X.682). */
final class ConstraintParser {
    private final Tokens tokens;
    private final TypeParser types;
    private final ValueParser values;

    ConstraintParser(Tokens tokens, TypeParser types, ValueParser values) {
        this.tokens = tokens;
        this.types = types;
        this.values = values;
    }

    /** Parses a constraint with its parentheses. */
    ConstraintNode constraint() {
        tokens.expect("(");
        ConstraintNode constraint = tokens.nested(this::constraintSpec);
        skipExceptionSpec();
        tokens.expect(")");
        return constraint;
    }

    ConstraintNode valueSet() {
        tokens.expect("{");
        ConstraintNode set = elementSetSpecs();
        tokens.expect("}");
        return set;
    }

    ConstraintNode size() {
        Token keyword = tokens.next();
        return new ConstraintNode.Size(constraint(), tokens.from(keyword));
    }

    /** 53.4: what an application does with an unknown value is not the codec's business. */
    void skipExceptionSpec() {
        if (tokens.accept("!")) {
            if (!values.atValue()) {
                types.type();
                tokens.expect(":");
            }
            values.value();
        }
    }

    private ConstraintNode constraintSpec() {
        Token first = tokens.peek();
        if (tokens.accept("CONSTRAINED", "BY")) {
            tokens.skipBraces();
            return new ConstraintNode.Invisible();
        }
        if (!tokens.at("CONTAINING") && !tokens.at("ENCODED")) {
            return elementSetSpecs();
        }
        Optional<TypeNode> type = tokens.accept("CONTAINING") ? Optional.of(types.type()) : Optional.empty();
        if (tokens.accept("ENCODED", "BY")) {
            values.value();
            type = Optional.empty();
        }
        return new ConstraintNode.Contents(type, tokens.from(first));
    }

    private ConstraintNode elementSetSpecs() {
        ConstraintNode root = elementSetSpec();
        if (!tokens.accept(",")) {
            return root;
        }
        tokens.expect("...");
        return new ConstraintNode.Extensible(
                root, tokens.accept(",") ? Optional.of(elementSetSpec()) : Optional.empty());
    }

    private ConstraintNode elementSetSpec() {
        if (tokens.accept("ALL", "EXCEPT")) {
            return new ConstraintNode.Except(Optional.empty(), elements());
        }
        List<ConstraintNode> parts = separated("|", "UNION", this::intersection);
        return parts.size() == 1 ? parts.get(0) : new ConstraintNode.Union(parts);
    }

    private ConstraintNode intersection() {
        List<ConstraintNode> parts = separated("^", "INTERSECTION", () -> {
            ConstraintNode base = elements();
            return tokens.accept("EXCEPT") ? new ConstraintNode.Except(Optional.of(base), elements()) : base;
        });
        return parts.size() == 1 ? parts.get(0) : new ConstraintNode.Intersection(parts);
    }

    private List<ConstraintNode> separated(String symbol, String keyword, Supplier<ConstraintNode> part) {
        List<ConstraintNode> parts = new ArrayList<>();
        do {
            parts.add(part.get());
        } while (tokens.accept(symbol) || tokens.accept(keyword));
        return parts;
    }

    private ConstraintNode elements() {
        Token first = tokens.peek();
        if (tokens.at("(")) {
            return constraint();
        }
        if (tokens.at("SIZE")) {
            return size();
        }
        if (tokens.accept("FROM")) {
            return new ConstraintNode.From(constraint(), tokens.from(first));
        }
        if (tokens.accept("WITH", "COMPONENTS")) {
            return withComponents(first);
        }
        if (tokens.accept("WITH", "COMPONENT")) {
            constraint();
            return new ConstraintNode.Invisible();
        }
        if (tokens.accept("PATTERN") || tokens.accept("SETTINGS")) {
            values.value();
            return new ConstraintNode.Invisible();
        }
        if (values.atValue() || tokens.at("MIN")) {
            return valueOrRange(first);
        }
        if (!tokens.accept("INCLUDES") && !tokens.at(Token.Kind.UPPER) && !tokens.at(Token.Kind.KEYWORD)) {
            throw tokens.expected("a constraint");
        }
        return new ConstraintNode.Includes(types.type());
    }

    private ConstraintNode valueOrRange(Token first) {
        Optional<ValueNode> lower = tokens.accept("MIN") ? Optional.empty() : Optional.of(values.value());
        boolean lowerOpen = tokens.accept("<");
        if (lower.isPresent() && !lowerOpen && !tokens.at("..")) {
            return new ConstraintNode.Single(lower.get());
        }
        tokens.expect("..");
        boolean upperOpen = tokens.accept("<");
        Optional<ValueNode> upper = tokens.accept("MAX") ? Optional.empty() : Optional.of(values.value());
        return new ConstraintNode.Range(
                new ConstraintNode.End(lower, lowerOpen), new ConstraintNode.End(upper, upperOpen), tokens.from(first));
    }

    private ConstraintNode withComponents(Token first) {
        Location at = tokens.from(first);
        tokens.expect("{");
        tokens.accept("...", ",");
        return new ConstraintNode.WithComponents(tokens.commaSeparated("}", this::namedConstraint), at);
    }

    private Token namedConstraint() {
        Token name = tokens.expect(Token.Kind.LOWER, "a member's name");
        if (tokens.at("(")) {
            constraint();
        }
        if (tokens.at("PRESENT") || tokens.at("ABSENT") || tokens.at("OPTIONAL")) {
            tokens.next();
        }
        return name;
    }
}
