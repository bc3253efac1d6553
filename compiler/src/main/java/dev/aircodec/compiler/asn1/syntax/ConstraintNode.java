package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.Location;
import java.util.List;
import java.util.Optional;

/** A constraint, or a part of one (clauses 49 to 51). */
public sealed interface ConstraintNode {
    /** {@code root, ...}, perhaps with additions. */
    record Extensible(ConstraintNode root, Optional<ConstraintNode> additions) implements ConstraintNode {}

    /** {@code a | b}. */
    record Union(List<ConstraintNode> parts) implements ConstraintNode {}

    /** {@code a ^ b}. */
    record Intersection(List<ConstraintNode> parts) implements ConstraintNode {}

    /** {@code a EXCEPT b}, or without a base {@code ALL EXCEPT b}. */
    record Except(Optional<ConstraintNode> base, ConstraintNode excluded) implements ConstraintNode {}

    /** One value. */
    record Single(ValueNode value) implements ConstraintNode {}

    /** {@code a..b}. */
    record Range(End lower, End upper, Location location) implements ConstraintNode {}

    /** The end of a range; without a value it is MIN or MAX. */
    record End(Optional<ValueNode> value, boolean open) {}

    /** SIZE. */
    record Size(ConstraintNode sizes, Location location) implements ConstraintNode {}

    /** FROM. */
    record From(ConstraintNode characters, Location location) implements ConstraintNode {}

    /** The values of another type. */
    record Includes(TypeNode type) implements ConstraintNode {}

    /** CONTAINING (X.682 11). With ENCODED BY, the type is not encoded by the rules around it, and is left out. */
    record Contents(Optional<TypeNode> type, Location location) implements ConstraintNode {}

    /** WITH COMPONENTS, of which the names are kept. */
    record WithComponents(List<Token> names, Location location) implements ConstraintNode {}

    /** A constraint that no encoding sees: WITH COMPONENT, PATTERN, SETTINGS or CONSTRAINED BY. */
    record Invisible() implements ConstraintNode {}
}
