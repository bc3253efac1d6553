package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Dependencies;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the {@link Plan}. */
public final class Planner {
    private final Schema schema;
    private final String packageName;
    private final Dependencies dependencies;
    private final ClassNames names;
    private final Set<Definition.Id> aliased = new HashSet<>();
    private final List<Plan.TopLevel> files = new ArrayList<>();
    private final Map<String, EnumClass> flags = new TreeMap<>();
    private final NameScope flagNames = NameScope.forClasses(List.of(Plan.FLAGS));

    private Planner(Schema schema, String packageName, List<Plan> libraries) {
        this.schema = schema;
        this.packageName = packageName;
        this.dependencies = new Dependencies(schema);
        this.names = new ClassNames(schema, packageName, libraries);
        for (Definition definition : schema.definitions()) {
            if (definition.type() instanceof Type.Reference reference) {
                aliased.add(reference.target());
            }
        }
    }

    /** Plans the roots and what they reach, or without roots, everything. The types of libraries have their classes. */
    public static Plan plan(Schema schema, List<Definition> roots, String packageName, List<Plan> libraries) {
        Planner planner = new Planner(schema, packageName, libraries);
        Set<Definition.Id> needed = planner.dependencies.neededBy(roots.isEmpty() ? schema.definitions() : roots);
        List<Definition> definitions = schema.definitions().stream()
                .filter(definition -> needed.contains(definition.id()))
                .toList();
        definitions.forEach(
                one -> planner.files.add(new Plan.TopLevel(planner.topLevel(one), one.module(), one.tagging())));
        Stream<Definition> tested = Stream.concat(roots.stream(), planner.dependencies.roots(needed).stream());
        return new Plan(
                schema,
                packageName,
                List.copyOf(planner.files),
                List.copyOf(planner.flags.values()),
                definitions.stream()
                        .filter(Definition::declared)
                        .map(planner::entry)
                        .toList(),
                tested.map(planner::entry).toList(),
                definitions.stream().collect(Collectors.toMap(Definition::id, planner.names::of)),
                planner.names.successors());
    }

    private Plan.Entry entry(Definition definition) {
        return new Plan.Entry(definition, names.newest(messageClassOf(definition)));
    }

    private ClassName messageClassOf(Definition definition) {
        ClassName name = names.of(definition);
        return definition.type() instanceof Type.EnumType
                ? name.nestedClass(ClassNames.unlikeEnclosing(name, "Holder"))
                : name;
    }

    private PlannedClass topLevel(Definition definition) {
        ClassName name = names.of(definition);
        Type type = definition.type();
        boolean extended = aliased.contains(definition.id());
        if (type instanceof Type.Reference target && schema.resolve(type).isConstructed()) {
            return new PlannedClass.Alias(
                    name, definition.doc(), names.of(schema.get(target)), definition.family(), extended);
        }
        if (type.isConstructed()) {
            return message(name, definition.name(), definition.doc(), type, definition, extended);
        }
        if (!(type instanceof Type.EnumType enumeration)) {
            return message(name, definition.name(), definition.doc(), type, definition, false);
        }
        Doc doc = new Doc("", "Holds one item as a whole message.");
        Type self = new Type.Reference(definition.id());
        MessageClass holder = message(messageClassOf(definition), definition.name(), doc, self, definition, false);
        EnumClass plain = EnumClass.of(name, definition.doc(), enumeration);
        return new EnumClass(name, plain.doc(), enumeration, plain.constants(), List.of(holder), Map.of());
    }

    private MessageClass message(ClassName name, String specName, Doc doc, Type type, Definition in, boolean extended) {
        List<Member> members = type.isConstructed()
                ? type.components()
                : List.of(Member.of("value", type, false, doc).tagged(in.tagging()));
        List<PlannedClass> nested = new ArrayList<>();
        if (type instanceof Type.ChoiceType choice) {
            nested.add(EnumClass.kindOf(name, choice));
        }
        NameScope classes = NameScope.forClasses(
                nested.stream().map(kind -> kind.name().simpleName()).toList());
        NameScope stems = type instanceof Type.ChoiceType
                ? NameScope.of("Class", "Kind", "UnknownAlternative")
                : NameScope.of("Class", "UnknownAdditions");
        if (in.family() == Definition.Family.GSM) {
            stems.claim("Frame");
        }
        NameScope fields = fieldNames(members);
        List<Slot> slots = new ArrayList<>();
        for (Member member : members) {
            Holding holding = holding(member, in, () -> names.inner(name, classes, member.olderName()), nested);
            String stem = stems.claim(Identifiers.upperCamel(member.olderName()), prefixes(holding));
            slots.add(new Slot(
                    slots.size(), member, holding, stem, fields.claim(Identifiers.fieldName(stem)), Optional.empty()));
        }
        slots.replaceAll(slot -> withNewerName(slot, stems, classes));
        ConstantNames constants =
                new ConstantNames(slots, !type.isConstructed(), constant -> namesClass(constant, name, nested));
        boolean recursive = type.isConstructed() && dependencies.holds(type, in.id());
        return new MessageClass(
                name,
                specName,
                doc,
                in.family(),
                type,
                slots,
                new Presence(members, constants.presence()),
                constants,
                nested,
                recursive,
                extended);
    }

    /** Newer names are claimed after all the others, so that they change none. */
    private Slot withNewerName(Slot slot, NameScope stems, NameScope classes) {
        Member member = slot.member();
        if (member.secondName().isEmpty()
                || Identifiers.upperCamel(member.newerName()).equals(slot.stem())) {
            return slot;
        }
        return slot.succeededBy(new Slot.Successor(
                stems.claim(Identifiers.upperCamel(member.newerName()), prefixes(slot.holding())),
                member.type().isConstructed()
                        ? names.succeed((ClassName) slot.holding().stored(), classes, member.newerName())
                        : Optional.empty()));
    }

    /** Returns what accessors put between {@code get} and a stem. */
    private static List<String> prefixes(Holding holding) {
        return holding.form() == Form.LARGE_INTEGER
                ? List.of("Mutable", "Large")
                : holding.form().isScalar() ? List.of() : List.of("Mutable");
    }

    /** Tells whether a constant would hide a class from the code of this class, or of those inside it. */
    private boolean namesClass(String constant, ClassName owner, List<PlannedClass> nested) {
        return names.isTopLevel(constant)
                || owner.simpleNames().contains(constant)
                || nested.stream().anyMatch(inner -> namesClass(constant, inner.name(), inner.nested()));
    }

    /** Keeps fields from hiding those of the base classes, or the package that a qualified name starts with. */
    private NameScope fieldNames(List<Member> members) {
        NameScope fields = NameScope.of("chosen", "dev", "java", packageName.replaceFirst("\\..*", ""));
        IntStream.range(0, new Presence(members, List.of()).words())
                .forEach(word -> fields.claim(Presence.field(word)));
        return fields;
    }

    private Holding holding(Member member, Definition in, Supplier<ClassName> innerName, List<PlannedClass> nested) {
        Type type = member.type();
        if (type instanceof Type.Reference reference) {
            return referenced(reference);
        }
        if (type instanceof Type.EnumType enumeration) {
            if (enumeration.items().size() == 1 && !enumeration.extensible()) {
                return Holding.ofEnum(flag(enumeration));
            }
            return Holding.ofEnum(place(EnumClass.of(innerName.get(), member.doc(), enumeration), in, nested));
        }
        if (type.isConstructed()) {
            ClassName name = innerName.get();
            place(message(name, member.name(), member.doc(), type, in, false), in, nested);
            return Holding.ofMessage(type, name, name);
        }
        return plain(type);
    }

    private Holding referenced(Type.Reference reference) {
        Definition last = schema.get(reference);
        while (last.type() instanceof Type.Reference next) {
            last = schema.get(next);
        }
        if (last.type() instanceof Type.EnumType enumeration) {
            return Holding.ofEnum(EnumClass.of(names.of(last), last.doc(), enumeration));
        }
        return last.type().isConstructed()
                ? Holding.ofMessage(last.type(), names.newest(names.of(schema.get(reference))), names.of(last))
                : plain(last.type());
    }

    private Holding plain(Type type) {
        return Holding.of(type, type.contained().map(contents -> messageClassOf(schema.get(contents))));
    }

    private <T extends PlannedClass> T place(T planned, Definition in, List<PlannedClass> nested) {
        if (planned.name().enclosingClassName() == null) {
            files.add(new Plan.TopLevel(planned, in.module(), Tagging.NONE));
        } else {
            nested.add(planned);
        }
        return planned;
    }

    /** RRC has thousands of {@code ENUMERATED {supported}} and the like, which would each be a class. */
    private EnumClass flag(Type.EnumType type) {
        String item = type.items().get(0).name();
        return flags.computeIfAbsent(
                item,
                key -> EnumClass.of(
                        ClassName.get(packageName, Plan.FLAGS, flagNames.claim(Identifiers.className(item))),
                        new Doc("ENUMERATED {" + item + "}", ""),
                        new Type.EnumType(List.of(new Type.Item(item, BigInteger.ZERO, "")), 1, false)));
    }
}
