package dev.aircodec.compiler.model;

import static java.util.Objects.requireNonNull;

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

    public Schema(List<Definition> definitions, List<NamedNumber> numbers) {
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
        return requireNonNull(definitions.get(reference.target()));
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
                Stream.concat(numbers.stream(), other.numbers.stream()).toList());
    }

    private List<Definition> find(Predicate<Definition> test) {
        return definitions.values().stream()
                .filter(Definition::declared)
                .filter(test)
                .toList();
    }
}
