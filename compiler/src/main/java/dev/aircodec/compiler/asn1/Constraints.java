package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Resolved.ConstraintIn;
import dev.aircodec.compiler.asn1.syntax.ConstraintNode;
import dev.aircodec.compiler.asn1.syntax.Prelude;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.TypeNode.Primitive;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reduces a type's constraints to what they say of its values, sizes or characters (X.691 10.3). */
final class Constraints {
    private static final IntSet SUPPORTED_SIZES = IntSet.range(0, Integer.MAX_VALUE);

    private Constraints() {}

    static Constraint values(Resolved type) {
        return serial(
                type,
                IntSet.ALL,
                (constraint, parent) -> new SetArithmetic(
                                element -> number(element, constraint.scope(), type, parent), true)
                        .evaluate(constraint.node()));
    }

    static Constraint sizes(Resolved type) {
        Constraint sizes = serial(
                type,
                IntSet.NATURAL,
                (constraint, parent) -> new SetArithmetic(
                                element -> size(element, constraint.scope(), type, parent), false)
                        .evaluate(constraint.node()));
        if (!SUPPORTED_SIZES.contains(sizes.root().min().orElseThrow())) {
            throw new SpecError(type.node().location(), "a least size past " + Integer.MAX_VALUE + " is not supported");
        }
        return sizes;
    }

    /** X.691 10.3.11: an extensible alphabet constrains nothing. */
    static Constraint alphabet(Resolved type, TextKind kind) {
        return serial(
                type,
                kind.alphabet(),
                (constraint, parent) -> new SetArithmetic(
                                element -> from(element, constraint.scope(), type, kind), false)
                        .evaluate(constraint.node())
                        .filter(alphabet -> !alphabet.extensible()));
    }

    static Optional<Scope.TypeIn> contained(Resolved type) {
        Optional<Scope.TypeIn> contained = Optional.empty();
        for (ConstraintIn constraint : type.constraints()) {
            if (constraint.node() instanceof ConstraintNode.Contents contents) {
                contained = contents.type().map(node -> new Scope.TypeIn(node, constraint.scope()));
            }
        }
        return contained;
    }

    /** Looks for mistakes in the constraints of a type on which they have no effect. */
    static void validate(Resolved type) {
        serial(
                type,
                IntSet.ALL,
                (constraint, parent) -> new SetArithmetic(
                                element -> invisible(element, constraint.scope(), type), false)
                        .evaluate(constraint.node()));
    }

    static void check(Value value, Resolved type, Location at) {
        if (value instanceof Value.Whole number && type.node() instanceof TypeNode.IntegerNode) {
            require(values(type), number.value(), "the value", at);
        } else if (value instanceof Value.Bits bits) {
            boolean named = type.node() instanceof TypeNode.BitStringNode string
                    && !string.names().isEmpty();
            int size =
                    named ? bits.digits().lastIndexOf('1') + 1 : bits.digits().length();
            BigInteger units = BigInteger.valueOf(type.is(Primitive.OCTET_STRING) ? size / 8 : size);
            IntSet padded = sizes(type).permitted().intersect(IntSet.atLeast(units));
            require(sizes(type), named ? padded.min().orElse(units) : units, "the size", at);
        } else if (value instanceof Value.Characters text && type.node() instanceof TypeNode.TextNode node) {
            require(sizes(type), BigInteger.valueOf(text.value().codePoints().count()), "the size", at);
            if (!alphabet(type, node.kind()).permitted().containsAll(IntSet.ofCharacters(text.value()))) {
                throw new SpecError(at, "this has a character outside the permitted alphabet");
            }
        } else if (value instanceof Value.Components items && type.node() instanceof TypeNode.ListOf) {
            require(sizes(type), BigInteger.valueOf(items.values().size()), "the size", at);
        } else if (value instanceof Value.Arcs oid
                && type.is(Primitive.OBJECT_IDENTIFIER)
                && oid.arcs().get(0).compareTo(BigInteger.TWO) > 0) {
            throw new SpecError(at, "an object identifier starts with 0, 1 or 2");
        }
    }

    private static void require(Constraint constraint, BigInteger number, String what, Location at) {
        if (!constraint.permitted().contains(number)) {
            throw new SpecError(at, what + " " + number + " is outside " + constraint.permitted());
        }
    }

    /** 50.8: each constraint narrows the root before it, and only the last says whether the type is extensible. */
    private static Constraint serial(
            Resolved type, IntSet universe, BiFunction<ConstraintIn, IntSet, Optional<Constraint>> evaluate) {
        Constraint result = Constraint.closed(universe);
        for (ConstraintIn constraint : type.constraints()) {
            if (constraint.node() instanceof ConstraintNode.Contents contents) {
                if (!type.is(Primitive.OCTET_STRING) && !(type.node() instanceof TypeNode.BitStringNode)) {
                    throw misplaced("CONTAINING", contents.location(), type);
                }
                continue;
            }
            Constraint next = evaluate.apply(constraint, result.root()).orElse(Constraint.ANY_VALUE);
            IntSet root = result.root().intersect(next.root());
            IntSet permitted = result.permitted().intersect(next.permitted());
            result = new Constraint(root, next.extensible() ? permitted : permitted.intersect(root), next.extensible());
            if (root.intersect(permitted).isEmpty()) {
                throw new SpecError(constraint.location(), "this constraint leaves the type without a value");
            }
        }
        return result;
    }

    private static Optional<Constraint> number(ConstraintNode element, Scope scope, Resolved type, IntSet parent) {
        Function<ValueNode, BigInteger> number = node -> type.node() instanceof TypeNode.IntegerNode
                ? ((Value.Whole) Values.unchecked(node, scope, type)).value()
                : Values.integer(node, scope);
        if (element instanceof ConstraintNode.Single single) {
            return Optional.of(Constraint.closed(IntSet.of(number.apply(single.value()))));
        }
        if (element instanceof ConstraintNode.Range range) {
            return Optional.of(SetArithmetic.range(range, number, parent));
        }
        if (element instanceof ConstraintNode.Includes includes) {
            return included(includes, scope, TypeNode.IntegerNode.class, Constraints::values);
        }
        if (element instanceof ConstraintNode.Size size) {
            throw misplaced("SIZE", size.location(), type);
        }
        return invisible(element, scope, type);
    }

    private static Optional<Constraint> size(ConstraintNode element, Scope scope, Resolved type, IntSet parent) {
        if (element instanceof ConstraintNode.Size size) {
            Optional<Constraint> sizes =
                    new SetArithmetic(inner -> number(inner, scope, type, parent), true).evaluate(size.sizes());
            if (sizes.flatMap(known -> known.root().min())
                            .orElse(BigInteger.ZERO)
                            .signum()
                    < 0) {
                throw new SpecError(size.location(), "a size cannot be negative");
            }
            return sizes;
        }
        if (element instanceof ConstraintNode.Includes includes) {
            return included(includes, scope, type.node().getClass(), Constraints::sizes)
                    .filter(sizes -> !sizes.equals(Constraint.ANY_SIZE));
        }
        return invisible(element, scope, type);
    }

    private static Optional<Constraint> from(ConstraintNode element, Scope scope, Resolved type, TextKind kind) {
        if (element instanceof ConstraintNode.From from) {
            return new SetArithmetic(inner -> characters(inner, scope, type, kind), true)
                    .evaluate(from.characters())
                    .filter(alphabet -> !alphabet.extensible());
        }
        return element instanceof ConstraintNode.Includes ? characters(element, scope, type, kind) : Optional.empty();
    }

    private static Optional<Constraint> characters(ConstraintNode element, Scope scope, Resolved type, TextKind kind) {
        Function<ValueNode, String> text = node -> ((Value.Characters) Values.unchecked(node, scope, type)).value();
        if (element instanceof ConstraintNode.Single single) {
            return Optional.of(Constraint.closed(IntSet.ofCharacters(text.apply(single.value()))));
        }
        if (element instanceof ConstraintNode.Range range) {
            Function<ValueNode, BigInteger> code = node -> {
                int[] codes = text.apply(node).codePoints().toArray();
                if (codes.length != 1) {
                    throw new SpecError(node.location(), "the end of a range is one character");
                }
                return BigInteger.valueOf(codes[0]);
            };
            return Optional.of(SetArithmetic.range(range, code, kind.alphabet()));
        }
        if (element instanceof ConstraintNode.Includes includes) {
            return included(
                    includes,
                    scope,
                    TypeNode.TextNode.class,
                    other -> alphabet(other, ((TypeNode.TextNode) other.node()).kind()));
        }
        return Optional.empty();
    }

    /** 51.3: a contained subtype gives its root, and not its extension marker. */
    private static Optional<Constraint> included(
            ConstraintNode.Includes includes,
            Scope scope,
            Class<? extends TypeNode> expected,
            Function<Resolved, Constraint> aspect) {
        Location at = includes.type().location();
        Resolved other = Resolved.of(includes.type(), scope);
        if (!expected.isInstance(other.node())) {
            throw new SpecError(at, "the values of " + other.keyword() + " cannot constrain this type");
        }
        Constraint constraint = scope.linker().acyclic(includes, at, () -> aspect.apply(other));
        return Optional.of(
                new Constraint(constraint.root(), constraint.permitted().intersect(constraint.root()), false));
    }

    private static Optional<Constraint> invisible(ConstraintNode element, Scope scope, Resolved type) {
        if (element instanceof ConstraintNode.Single single && !type.isOpen()) {
            Values.unchecked(single.value(), scope, type);
        } else if (element instanceof ConstraintNode.Includes includes) {
            Resolved.of(includes.type(), scope);
        } else if (element instanceof ConstraintNode.WithComponents inner
                && type.node() instanceof TypeNode.Structured
                && !type.scope().module().name().equals(Prelude.MODULE)) {
            inner.names().forEach(name -> Components.indexOf(Components.written(type), name));
        } else if (element instanceof ConstraintNode.From from && !(type.node() instanceof TypeNode.TextNode)) {
            throw misplaced("FROM", from.location(), type);
        } else if (element instanceof ConstraintNode.Size size
                && !type.scope().module().name().equals(Prelude.MODULE)) {
            throw misplaced("SIZE", size.location(), type);
        } else if (element instanceof ConstraintNode.Range range
                && !type.is(Primitive.REAL)
                && !(type.node() instanceof TypeNode.TextNode text
                        && text.kind().form() == TextKind.Form.TIME)) {
            throw misplaced("a range of values", range.location(), type);
        }
        return Optional.empty();
    }

    private static SpecError misplaced(String what, Location at, Resolved type) {
        return new SpecError(at, what + " does not apply to " + type.keyword());
    }
}
