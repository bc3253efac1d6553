package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Tagging;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Everything that a package will hold.
 *
 * @param files the top-level classes of the types
 * @param flags the one-item enumerations that members share
 * @param entries the types that can be asked for by name
 * @param roots the types that get property tests
 * @param classes the class of each definition that is generated
 * @param successors for each class with a newer name, the subclass that has it
 */
public record Plan(
        Schema schema,
        String packageName,
        List<TopLevel> files,
        List<EnumClass> flags,
        List<Entry> entries,
        List<Entry> roots,
        Map<Definition.Id, ClassName> classes,
        Map<ClassName, ClassName> successors) {
    public static final String CATALOG = "SpecCatalog";
    public static final String FLAGS = "SpecFlags";
    public static final String VALUES = "SpecValues";

    /** Returns the definitions that are generated. */
    public Stream<Definition> definitions() {
        return schema.definitions().stream().filter(definition -> classes.containsKey(definition.id()));
    }

    /** Returns the classes of messages by name, nested ones too. */
    public Map<TypeName, MessageClass> messageClasses() {
        Map<TypeName, MessageClass> classes = new LinkedHashMap<>();
        files.forEach(file -> index(file.planned(), classes));
        return classes;
    }

    private static void index(PlannedClass planned, Map<TypeName, MessageClass> classes) {
        if (planned instanceof MessageClass message) {
            classes.put(message.name(), message);
        }
        planned.nested().forEach(inner -> index(inner, classes));
    }

    /** A class with a file of its own, the module that it comes from, and its tags as a whole message. */
    public record TopLevel(PlannedClass planned, String origin, Tagging tagging) {}

    /** A type, and the class of its messages. */
    public record Entry(Definition definition, ClassName messageClass) {}
}
