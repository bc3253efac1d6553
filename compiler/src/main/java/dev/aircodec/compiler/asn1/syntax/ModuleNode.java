package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.List;
import java.util.Optional;

/**
 * A module definition (clause 13).
 *
 * @param exports the names it exports, if it lists them
 * @param faultyImports the syntax error that may have hidden some of its names
 * @param extents where each assignment stands, and under the module's own name its EXPORTS and IMPORTS
 */
public record ModuleNode(
        Token name,
        TypeNode.TagMode tagDefault,
        boolean extensibilityImplied,
        Optional<List<Token>> exports,
        List<Import> imports,
        List<Assignment> assignments,
        Optional<SpecError> faultyImports,
        List<Extent> extents) {
    /** The text that belongs to a name. */
    public record Extent(String name, Location location) {}

    /** Names taken from one module. */
    public record Import(List<Token> symbols, Token module) {}

    /** Gives a name its meaning. */
    public sealed interface Assignment {
        Token name();

        default List<Parameter> parameters() {
            return List.of();
        }
    }

    /** A type or a value set, which is the same as a constrained type. */
    public record TypeAssignment(Token name, List<Parameter> parameters, TypeNode type, Doc doc)
            implements Assignment {}

    /** A value. */
    public record ValueAssignment(Token name, TypeNode type, ValueNode value, Doc doc) implements Assignment {}

    /** An information object class. */
    public record ClassAssignment(Token name, List<Parameter> parameters, ClassNode node) implements Assignment {}

    /** An object or a set of them; or, if the governor turns out to be a type, a value or a value set. */
    public record ObjectAssignment(Token name, List<Parameter> parameters, TypeNode governor, Argument body, Doc doc)
            implements Assignment {
        /** Returns what this is if its governor is a type. */
        public Assignment ofType() {
            return name.kind() == Token.Kind.LOWER
                    ? new ValueAssignment(name, governor, body.asValue(), doc)
                    : new TypeAssignment(
                            name,
                            parameters,
                            new TypeNode.Constrained(governor, body.asValueSet(), body.location()),
                            doc);
        }
    }

    /** One that cannot be used. Its name is known, so that its uses run into this error and no new one. */
    public record FaultyAssignment(Token name, SpecError cause) implements Assignment {}

    /** A dummy reference (X.683 8.3): a type without a governor, or a value or value set with one. */
    public record Parameter(Optional<TypeNode> governor, Token name) {}
}
