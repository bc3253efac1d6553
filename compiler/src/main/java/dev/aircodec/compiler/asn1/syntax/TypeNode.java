package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.source.Location;
import java.util.List;
import java.util.Optional;

/** A type as it is written. */
public sealed interface TypeNode {
    Location location();

    /** The built-in types that have nothing more to them. */
    enum Primitive {
        BOOLEAN,
        NULL,
        REAL,
        OCTET_STRING,
        OBJECT_IDENTIFIER,
        RELATIVE_OID,
        /** An open type, as the 1988 notation writes it. */
        ANY
    }

    /** A built-in type that is just its keyword. */
    record Simple(Primitive primitive, Location location) implements TypeNode {}

    /** INTEGER. */
    record IntegerNode(List<NamedValue> names, Location location) implements TypeNode {}

    /** BIT STRING. */
    record BitStringNode(List<NamedValue> names, Location location) implements TypeNode {}

    /** ENUMERATED. */
    record Enumerated(List<NamedValue> root, boolean extensible, List<NamedValue> additions, Location location)
            implements TypeNode {}

    /** SEQUENCE, SET or CHOICE. Its insertion point is the number of entries before a second extension marker. */
    record Structured(
            Structure structure, List<Entry> entries, boolean extensible, int insertionPoint, Location location)
            implements TypeNode {}

    /** SEQUENCE OF or SET OF. */
    record ListOf(boolean set, Optional<Token> itemName, TypeNode item, Doc doc, Location location)
            implements TypeNode {}

    /** A type with a tag before it. */
    record Tagged(Tagging.TagClass tagClass, ValueNode number, Optional<TagMode> mode, TypeNode type, Location location)
            implements TypeNode {}

    /** {@code CLASS.&field} or {@code object.&Field} (X.681 14 and 15), with its table constraint. */
    record FromField(Named base, List<Token> fields, Optional<Table> table, Location location) implements TypeNode {}

    /** {@code ({Set}{@key})} (X.682 10). */
    record Table(Argument set, List<AtPath> keys) {}

    /** {@code @.a.b}. */
    record AtPath(int dots, List<Token> names, Location location) {}

    /** A type with a constraint after it. */
    record Constrained(TypeNode type, ConstraintNode constraint, Location location) implements TypeNode {}

    /** {@code alternative < Choice} (clause 30). */
    record Selection(Token alternative, TypeNode choice, Location location) implements TypeNode {}

    /** A type's name. Character strings and times are names too, as older modules define some of them. */
    record Named(Optional<Token> module, Token name, List<Argument> arguments, Location location) implements TypeNode {
        /** X.681 7.1: a class's name has no small letter. */
        public boolean mayBeClass() {
            return name.text().chars().noneMatch(Character::isLowerCase);
        }
    }

    /** A character string or time type, as a name resolves to it. */
    record TextNode(TextKind kind, Location location) implements TypeNode {}

    /** The keyword of a {@link Structured}. */
    enum Structure {
        SEQUENCE,
        SET,
        CHOICE
    }

    /** How a tag is applied, or what a module's tags default to. */
    enum TagMode {
        EXPLICIT,
        IMPLICIT,
        AUTOMATIC
    }

    /** A named number, a named bit or an enumeration's item. */
    record NamedValue(Token name, Optional<ValueNode> value, String comment) {}

    /**
     * Something between the braces of a {@link Structured}.
     *
     * @param addition the index of its extension addition as written, or -1 in the root
     * @param grouped whether it stands in version brackets
     */
    record Entry(Component component, int addition, boolean grouped) {}

    /** A named type, or COMPONENTS OF. */
    sealed interface Component {}

    /** A member or alternative. */
    record NamedType(Token name, TypeNode type, boolean optional, Optional<ValueNode> defaultValue, Doc doc)
            implements Component {}

    /** The root members of another type (25.5). */
    record ComponentsOf(TypeNode type) implements Component {}
}
