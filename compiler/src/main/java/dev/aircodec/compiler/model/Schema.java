package dev.aircodec.compiler.model;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All the definitions of a set of specs, in the order of the text. */
public final class Schema {

    private final Map<Definition.Id, Definition> definitions = new LinkedHashMap<>();
    private final List<NamedNumber> numbers;

    /** The definitions of libraries, to which these may refer. */
    private final Map<Definition.Id, Definition> linked;

    public Schema(List<Definition> definitions, List<NamedNumber> numbers) {
        this(definitions, numbers, Map.of());
    }

    private Schema(List<Definition> definitions, List<NamedNumber> numbers, Map<Definition.Id, Definition> linked) {
        this.linked = linked;
        definitions.forEach(definition -> this.definitions.put(definition.id(), definition));
        this.numbers = List.copyOf(numbers);
    }

    public List<Definition> definitions() {
        return List.copyOf(definitions.values());
    }

    public List<NamedNumber> numbers() {
        return numbers;
    }

    public Definition get(Type.Reference reference) {
        return requireNonNull((isLinked(reference) ? linked : definitions).get(reference.target()));
    }

    /** Tells whether a type is a library's. */
    public boolean isLinked(Type type) {
        return type instanceof Type.Reference reference && !definitions.containsKey(reference.target());
    }

    /** Returns a schema whose definitions may refer to those of libraries. */
    public Schema linkedTo(List<Definition> others, ErrorCollector errors) {
        Map<Definition.Id, Definition> all = new LinkedHashMap<>();
        for (Definition other : others) {
            Definition twin = all.getOrDefault(other.id(), definitions.get(other.id()));
            if (twin != null && twin.declared()) {
                errors.error(twin.location(), "a library defines this too, at " + other.location());
            }
            all.put(other.id(), other);
        }
        return new Schema(definitions(), numbers, all);
    }

    /** Returns the libraries' definitions. */
    public Schema linked() {
        return new Schema(List.copyOf(linked.values()), List.of());
    }

    public Schema with(List<Definition> others) {
        return new Schema(others, numbers, linked);
    }

    /** Follows references to the type that they stand for. */
    public Type resolve(Type type) {
        return type instanceof Type.Reference reference ? resolve(get(reference).type()) : type;
    }

    /** Returns the types that are called {@code Name} or {@code Module.Name}. */
    public List<Definition> find(String name) {
        List<Definition> exact = find(found ->
                found.names().anyMatch(own -> name.equals(own) || name.equals(found.module() + "." + own)));
        String key = Spelling.looseKey(name);
        return !exact.isEmpty()
                ? exact
                : find(found -> found.family() == Definition.Family.GSM
                        && found.names()
                                .anyMatch(own -> key.equals(Spelling.looseKey(own))
                                        || key.equals(Spelling.looseKey(found.module() + own))));
    }

    public Schema plus(Schema other) {
        return new Schema(
                Stream.concat(definitions().stream(), other.definitions().stream())
                        .toList(),
                Stream.concat(numbers.stream(), other.numbers.stream()).toList(),
                linked);
    }

    private List<Definition> find(Predicate<Definition> test) {
        return definitions.values().stream()
                .filter(Definition::declared)
                .filter(test)
                .toList();
    }
}
