package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Scope.TypeIn;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lowers one type. A {@code site} is the path of names to it, which a type that needs a name is called after. */
final class TypeLowering {
    private final Definitions definitions;
    private final ErrorCollector errors;
    /** The constructed types around the one at hand, the outermost first. */
    private List<Resolved> around = new ArrayList<>();

    TypeLowering(Definitions definitions, ErrorCollector errors) {
        this.definitions = definitions;
        this.errors = errors;
    }

    /** Lowers the right-hand side of a definition. What would elsewhere be given a name takes this one's. */
    Type definition(TypeIn type, String name) {
        Resolved resolved = Resolved.of(type);
        TypeNode node = type.node();
        boolean resized = false;
        while (node instanceof TypeNode.Tagged || node instanceof TypeNode.Constrained) {
            resized |= node instanceof TypeNode.Constrained && resolved.node() instanceof TypeNode.ListOf;
            node = node instanceof TypeNode.Tagged tagged ? tagged.type() : ((TypeNode.Constrained) node).type();
        }
        boolean instance =
                node instanceof TypeNode.Named named && !named.arguments().isEmpty();
        return instance || resized || node instanceof TypeNode.Selection ? builtIn(resolved, name) : lower(type, name);
    }

    /** Lowers a type that was written somewhere else, such as in an object. */
    Type lowerApart(TypeIn type, String site) {
        List<Resolved> outer = around;
        around = new ArrayList<>();
        try {
            return type.scope().linker().acyclic(new Object(), type.node().location(), () -> lowerOrReport(type, site));
        } finally {
            around = outer;
        }
    }

    private Type lower(TypeIn type, String site) {
        TypeNode node = type.node();
        Scope scope = type.scope();
        if (node instanceof TypeNode.Tagged tagged) {
            Values.integer(tagged.number(), scope);
            return lower(new TypeIn(tagged.type(), scope), site);
        }
        if (node instanceof TypeNode.Named named) {
            Resolved.Target target = Resolved.target(named, scope);
            return target.symbol().isPresent()
                    ? definitions.of(target.symbol().get(), target.type(), site)
                    : lower(target.type(), site);
        }
        if (node instanceof TypeNode.FromField field && !Resolved.of(type).isOpen()) {
            field.table()
                    .ifPresent(table -> ObjectSets.objects(
                            ObjectSets.set(table.set(), scope), scope, ObjectSets.baseClass(field, scope)));
            return lower(ObjectSets.typeOf(field, scope).orElseThrow(), site);
        }
        if (node instanceof TypeNode.Selection selection) {
            TypeIn selected = Resolved.selected(selection, scope);
            return selected.node() instanceof TypeNode.Named ? lower(selected, site) : definitions.derive(type, site);
        }
        return node instanceof TypeNode.Constrained constrained
                ? constrained(constrained, scope, site)
                : builtIn(Resolved.of(type), site);
    }

    private Type constrained(TypeNode.Constrained node, Scope scope, String site) {
        Resolved resolved = Resolved.of(node, scope);
        TypeIn parent = new TypeIn(node.type(), scope);
        if (resolved.node() instanceof TypeNode.Structured || resolved.node() instanceof TypeNode.Enumerated) {
            Constraints.validate(resolved);
            return lower(parent, site);
        }
        if (resolved.node() instanceof TypeNode.ListOf && !(node.type() instanceof TypeNode.ListOf)) {
            // A named list with other sizes needs a class of its own. It gets a name, as it may lie inside itself.
            return Constraints.sizes(resolved).equals(Constraints.sizes(Resolved.of(parent)))
                    ? lower(parent, site)
                    : definitions.derive(new TypeIn(node, scope), site);
        }
        return builtIn(resolved, site);
    }

    private Type builtIn(Resolved type, String site) {
        TypeNode node = type.node();
        if (type.isOpen()) {
            Optional<Type> keyed = node instanceof TypeNode.FromField field
                    ? new OpenTypes(this, around).lower(field, type.scope(), site)
                    : Optional.empty();
            return keyed.orElse(new Type.OctetsType(Constraint.ANY_SIZE, Optional.empty()));
        }
        if (node instanceof TypeNode.IntegerNode integer) {
            return new Type.IntegerType(Constraints.values(type), NamedValues.numbers(integer.names(), type.scope()));
        }
        if (node instanceof TypeNode.BitStringNode bits) {
            return new Type.BitsType(
                    Constraints.sizes(type), NamedValues.bits(bits, type.scope()), contained(type, site));
        }
        if (type.is(TypeNode.Primitive.OCTET_STRING)) {
            return new Type.OctetsType(Constraints.sizes(type), contained(type, site));
        }
        if (node instanceof TypeNode.TextNode text) {
            return new Type.TextType(text.kind(), Constraints.sizes(type), Constraints.alphabet(type, text.kind()));
        }
        if (node instanceof TypeNode.ListOf list) {
            String name = list.itemName().map(Token::text).orElse("item");
            TypeIn written = new TypeIn(list.item(), type.scope());
            Type item = inside(type, () -> lowerOrReport(written, site + "-" + name));
            return new Type.ListType(
                    Member.of(name, item, false, list.doc())
                            .tagged(errors.attempt(() -> Tags.of(written)).orElse(Tagging.NONE)),
                    Constraints.sizes(type),
                    list.set() ? new Layout.Unordered() : Layout.BY_RULES);
        }
        Constraints.validate(type);
        if (node instanceof TypeNode.Enumerated enumerated) {
            return NamedValues.enumeration(enumerated, type.scope());
        }
        if (node instanceof TypeNode.Structured structured) {
            return inside(type, () -> structured(structured, type, site));
        }
        return switch (((TypeNode.Simple) node).primitive()) {
            case BOOLEAN -> new Type.BooleanType();
            case REAL -> new Type.RealType();
            case OBJECT_IDENTIFIER -> new Type.OidType(false);
            case RELATIVE_OID -> new Type.OidType(true);
            default -> new Type.NullType();
        };
    }

    private Type structured(TypeNode.Structured node, Resolved type, String site) {
        List<Components.Field> fields = errors.attempt(() -> Components.ordered(type))
                .orElseGet(() -> node.entries().stream()
                        .flatMap(entry -> entry.component() instanceof TypeNode.NamedType named
                                ? Stream.of(new Components.Field(named, type.scope(), -1, false, 0))
                                : Stream.empty())
                        .toList());
        Map<String, Token> names = new HashMap<>();
        List<Member> members = new ArrayList<>();
        for (Components.Field field : fields) {
            Token earlier = names.put(field.name(), field.node().name());
            if (earlier != null) {
                errors.error(
                        field.node().name().location(),
                        "this type already has a component '" + field.name() + "', at " + earlier.location());
            }
            members.add(member(field, site + "-" + field.name())
                    .tagged(errors.attempt(() -> Tags.of(field, type)).orElse(Tagging.NONE)));
        }
        boolean extensible = node.extensible() || type.scope().module().node().extensibilityImplied();
        return node.structure() == TypeNode.Structure.CHOICE
                ? new Type.ChoiceType(List.copyOf(members), extensible, Layout.BY_RULES)
                : new Type.RecordType(
                        List.copyOf(members),
                        extensible,
                        new Layout.Components(
                                node.structure() == TypeNode.Structure.SET, Components.insertionPoint(type, fields)));
    }

    private Type inside(Resolved outer, Supplier<Type> lowering) {
        around.add(outer);
        try {
            return lowering.get();
        } finally {
            around.remove(around.size() - 1);
        }
    }

    private Member member(Components.Field field, String site) {
        TypeNode.NamedType node = field.node();
        // COMPONENTS OF can copy a member into its own inline type, which would be lowered for ever.
        Type type = field.scope()
                .linker()
                .acyclic(
                        field.scope().bindings().isEmpty() ? node.doc() : new Object(),
                        node.name().location(),
                        () -> lowerOrReport(field.type(), site));
        Optional<Value> defaultValue = node.defaultValue()
                .flatMap(
                        value -> errors.attempt(() -> Values.checked(value, field.scope(), Resolved.of(field.type()))));
        if (defaultValue.filter(Value::holdsOpen).isPresent()) {
            errors.warning(node.name().location(), "a DEFAULT with the value of an open type is taken as OPTIONAL");
            defaultValue = Optional.empty();
        }
        return new Member(
                field.name(),
                type,
                node.optional(),
                defaultValue,
                field.addition(),
                field.grouped(),
                Member.Role.ORDINARY,
                Tagging.NONE,
                node.doc(),
                Optional.empty(),
                Optional.empty());
    }

    private Optional<Type.Reference> contained(Resolved string, String site) {
        // What a key selects is no one type, so such a string stays its octets.
        return Constraints.contained(string).filter(type -> !isKeyed(type)).map(type -> {
            String name = site + "-Contents";
            return type.node() instanceof TypeNode.Named && lower(type, name) instanceof Type.Reference reference
                    ? reference
                    : definitions.derive(type, name);
        });
    }

    private static boolean isKeyed(TypeIn type) {
        if (type.node() instanceof TypeNode.FromField field && Resolved.of(type).isOpen()) {
            field.table()
                    .ifPresent(table -> ObjectSets.objects(
                            ObjectSets.set(table.set(), type.scope()),
                            type.scope(),
                            ObjectSets.baseClass(field, type.scope())));
            return field.table().filter(table -> !table.keys().isEmpty()).isPresent();
        }
        return false;
    }

    /** Lowers a component. After an error it stands in as NULL, so that its siblings are checked too. */
    private Type lowerOrReport(TypeIn type, String site) {
        return errors.attempt(() -> lower(type, site)).orElse(new Type.NullType());
    }
}
