package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.source.Location;
import java.util.List;

/** A CSN.1 string description as it is written. */
sealed interface Node {
    Location location();

    /** {@code 0}, {@code 1}, {@code L} or {@code H}. */
    record Bit(char symbol, Location location) implements Node {}

    /** {@code bit (n)}. */
    record Bits(int width, Location location) implements Node {}

    /** {@code < name >}. */
    record Reference(Location location) implements Node {}

    /** {@code < label : description >}. */
    record Labelled(Location label, Node content, Location location) implements Node {}

    /** Descriptions one after the other. */
    record Concatenation(List<Node> parts, Location location) implements Node {}

    /** {@code a | b}. */
    record Alternation(List<Concatenation> alternatives, Location location) implements Node {}

    /** {@code < name > ::= description ;}. */
    record Rule(Location name, String comment, Node body) {}
}
