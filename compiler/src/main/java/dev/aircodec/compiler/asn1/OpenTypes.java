package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lowers an open type with a component relation constraint (X.682 10) to a choice that its key selects. */
final class OpenTypes {
    private final TypeLowering types;
    /** The constructed types that the open type stands in, the outermost first. */
    private final List<Resolved> around;

    OpenTypes(TypeLowering types, List<Resolved> around) {
        this.types = types;
        this.around = around;
    }

    /** A component that an object gives a value: its path from the key's owner, and its field of the class. */
    private record Bound(List<Integer> path, Scope.TypeIn type, Token field) {}

    /** Returns nothing if no object gives it a type, so that all it can hold is an encoding. */
    Optional<Type> lower(TypeNode.FromField node, Scope scope, String site) {
        if (node.table().isEmpty()) {
            return Optional.empty();
        }
        TypeNode.Table table = node.table().get();
        List<ObjectSets.InformationObject> objects =
                ObjectSets.objects(ObjectSets.set(table.set(), scope), scope, ObjectSets.baseClass(node, scope));
        Token field = node.fields().get(0);
        if (table.keys().isEmpty()
                || node.fields().size() > 1
                || !ObjectSets.baseClass(node, scope).node().field(field).isType()) {
            return Optional.empty();
        }
        int owner = ownerOf(table.keys().get(0));
        List<Bound> bound = boundComponents(owner, table.keys().get(0));
        List<Member> alternatives = new ArrayList<>();
        List<List<Layout.Setting>> rows = new ArrayList<>();
        Map<Value, List<Scope.TypeIn>> typesByKey = new HashMap<>();
        for (ObjectSets.InformationObject object : objects) {
            if (object.setting(field).isEmpty()
                    || object.setting(bound.get(0).field()).isEmpty()) {
                continue;
            }
            List<Layout.Setting> settings = bound.stream()
                    .flatMap(component -> setting(component, object, site).stream())
                    .toList();
            if (settings.isEmpty()
                    || !settings.get(0).path().equals(bound.get(0).path())) {
                throw new SpecError(table.keys().get(0).location(), "a key that holds an open type is not supported");
            }
            ObjectSets.ArgumentIn setting = object.required(field);
            Scope.TypeIn type = new Scope.TypeIn(setting.argument().asType(), setting.scope());
            List<Scope.TypeIn> sameKey =
                    typesByKey.computeIfAbsent(settings.get(0).value(), key -> new ArrayList<>());
            if (!sameKey.isEmpty() && table.keys().size() > 1) {
                throw new SpecError(
                        table.keys().get(1).location(), "objects that only a second key tells apart are not supported");
            }
            if (sameKey.isEmpty()
                    || isToldApart(type, sameKey, object.required(bound.get(0).field()))) {
                sameKey.add(type);
                rows.add(settings);
                alternatives.add(alternative(object, field, bound.get(0).field(), alternatives, site));
            }
        }
        return alternatives.isEmpty()
                ? Optional.empty()
                : Optional.of(new Type.ChoiceType(
                        List.copyOf(alternatives),
                        true,
                        new Layout.Keyed(around.size() - 1 - owner, List.copyOf(rows))));
    }

    /** Two versions of MAP give one operation code two types, which breaks UNIQUE. BER can still go by their tags. */
    private static boolean isToldApart(Scope.TypeIn type, List<Scope.TypeIn> earlier, ObjectSets.ArgumentIn key) {
        Function<Scope.TypeIn, String> text =
                one -> Spelling.singleSpaced(one.node().location().text());
        Resolved own = Resolved.of(type);
        if (earlier.stream()
                .anyMatch(other -> text.apply(other).equals(text.apply(type))
                        && Resolved.of(other).node().getClass() == own.node().getClass()
                        && Tags.of(other).equals(Tags.of(type)))) {
            return false;
        }
        List<Tagging.Tag> tags = Tags.of(type).outermost();
        boolean apart = type.scope().linker().isForBerAlone()
                && !tags.isEmpty()
                && earlier.stream()
                        .map(other -> Tags.of(other).outermost())
                        .allMatch(others -> !others.isEmpty() && Collections.disjoint(others, tags));
        type.scope()
                .linker()
                .warn(
                        key.argument().location(),
                        "this key also selects the type at "
                                + earlier.get(0).node().location()
                                + (apart ? "; the tag tells the two apart" : ", which is the one that is taken"));
        return apart;
    }

    /** Names it after its object, or else after the name of its key's value without "id-", or else after its type. */
    private Member alternative(
            ObjectSets.InformationObject object, Token field, Token key, List<Member> earlier, String site) {
        ObjectSets.ArgumentIn setting = object.required(field);
        Scope.TypeIn type = new Scope.TypeIn(setting.argument().asType(), setting.scope());
        String wanted = object.name()
                .orElseGet(() -> object.required(key).argument().asValue() instanceof ValueNode.Name value
                        ? value.name().text().replaceFirst("^id-", "")
                        : type.node().location().text().replaceAll("[^A-Za-z0-9]+", "-"));
        String name = wanted;
        for (int n = 2; earlier.stream().map(Member::name).toList().contains(name); n++) {
            name = wanted + "-" + n;
        }
        Doc doc = new Doc(
                Spelling.singleSpaced(setting.argument().location().text()),
                "The key is "
                        + Spelling.singleSpaced(
                                object.required(key).argument().location().text()) + ".");
        return Member.of(name, types.lowerApart(type, site + "-" + name), false, doc)
                .tagged(Tags.of(type));
    }

    private Optional<Layout.Setting> setting(Bound component, ObjectSets.InformationObject object, String site) {
        return object.setting(component.field())
                .map(value -> new Layout.Setting(
                        component.path(),
                        types.lowerApart(component.type(), site + "-key"),
                        Values.checked(value.argument().asValue(), value.scope(), Resolved.of(component.type()))))
                .filter(setting -> !setting.value().holdsOpen());
    }

    /** 10.7: without dots the path starts at the outermost structure, with one at the innermost, and each more goes up. */
    private int ownerOf(TypeNode.AtPath key) {
        List<Integer> structures = IntStream.range(0, around.size())
                .filter(i -> around.get(i).node() instanceof TypeNode.Structured)
                .boxed()
                .toList();
        if (structures.size() < Math.max(1, key.dots())) {
            throw new SpecError(key.location(), "no SEQUENCE, SET or CHOICE lies that far out");
        }
        return structures.get(key.dots() == 0 ? 0 : structures.size() - key.dots());
    }

    /** Returns the key, and then the values beside it that are constrained by it. */
    private List<Bound> boundComponents(int owner, TypeNode.AtPath key) {
        List<Integer> path = new ArrayList<>();
        Resolved structure = around.get(owner);
        Components.Field component = null;
        for (Token name : key.names()) {
            structure = component == null ? structure : Resolved.of(component.type());
            if (!(structure.node() instanceof TypeNode.Structured)) {
                throw new SpecError(name.location(), "the component before this has no components");
            }
            List<Components.Field> fields = Components.ordered(structure);
            path.add(Components.indexOf(fields, name));
            component = fields.get(path.get(path.size() - 1));
        }
        Scope.TypeIn keyType = requireNonNull(component).type();
        if (component.node().name().location().start() > key.location().start()
                && component
                        .node()
                        .name()
                        .location()
                        .file()
                        .equals(key.location().file())
                && key.names().size() == 1) {
            throw new SpecError(key.location(), "a key that comes after the value that it selects is not supported");
        }
        Token field = fieldOf(keyType)
                .orElseThrow(() -> new SpecError(key.location(), "this component is not a field of the class"))
                .fields()
                .get(0);
        List<Bound> bound = new ArrayList<>(List.of(new Bound(path, keyType, field)));
        List<Components.Field> siblings = Components.ordered(around.get(owner));
        for (int i = 0; i < siblings.size(); i++) {
            Scope.TypeIn type = siblings.get(i).type();
            List<Integer> slot = List.of(i);
            fieldOf(type)
                    .filter(other -> isKeyedBy(other, key) && !Resolved.of(type).isOpen())
                    .ifPresent(other ->
                            bound.add(new Bound(slot, type, other.fields().get(0))));
        }
        return bound;
    }

    private static boolean isKeyedBy(TypeNode.FromField node, TypeNode.AtPath key) {
        return node.fields().size() == 1
                && node.fields().get(0).kind() == Token.Kind.LOWER
                && node.table().stream()
                        .flatMap(table -> table.keys().stream())
                        .anyMatch(other -> other.names().stream()
                                .map(Token::text)
                                .toList()
                                .equals(key.names().stream().map(Token::text).toList()));
    }

    private static Optional<TypeNode.FromField> fieldOf(Scope.TypeIn type) {
        TypeNode node = type.node();
        if (node instanceof TypeNode.Tagged tagged) {
            return fieldOf(new Scope.TypeIn(tagged.type(), type.scope()));
        }
        if (node instanceof TypeNode.Constrained constrained) {
            return fieldOf(new Scope.TypeIn(constrained.type(), type.scope()));
        }
        if (node instanceof TypeNode.Named named && !Resolved.of(type).isOpen()) {
            return fieldOf(Resolved.target(named, type.scope()).type());
        }
        return node instanceof TypeNode.FromField field ? Optional.of(field) : Optional.empty();
    }
}
