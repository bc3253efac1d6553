package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An enum.
 *
 * @param constants one for each item, in the order of their indexes
 * @param nested for a named type, the class in which an item is a whole message
 * @param synonyms the constants that newer names make, each with the one that it stands for
 */
public record EnumClass(
        ClassName name,
        Doc doc,
        Type.EnumType type,
        List<String> constants,
        List<PlannedClass> nested,
        Map<String, String> synonyms)
        implements PlannedClass {
    /** The last constant of an extensible enumeration or choice, for whatever a newer peer sent. */
    public static final String UNRECOGNIZED = "UNRECOGNIZED";

    static EnumClass of(ClassName name, Doc doc, Type.EnumType type) {
        List<String> names = type.items().stream().map(Type.Item::name).toList();
        return new EnumClass(name, doc, type, constantsFor(names, type.extensible()), List.of(), Map.of());
    }

    /** Returns the enum that says which alternative a choice holds. */
    static EnumClass kindOf(ClassName choiceClass, Type.ChoiceType choice) {
        List<Type.Item> items = choice.alternatives().stream()
                .map(alternative -> new Type.Item(alternative.olderName(), BigInteger.ZERO, ""))
                .toList();
        EnumClass kind = of(
                choiceClass.nestedClass(ClassNames.unlikeEnclosing(choiceClass, "Kind")),
                new Doc("", "The alternatives."),
                new Type.EnumType(items, items.size(), choice.extensible()));
        NameScope scope = NameScope.of(
                Stream.concat(kind.constants.stream(), Stream.of(UNRECOGNIZED)).toArray(String[]::new));
        Map<String, String> synonyms = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Member alternative = choice.alternatives().get(i);
            String newer = Identifiers.constantName(alternative.newerName());
            if (alternative.secondName().isPresent() && !newer.equals(kind.constants.get(i))) {
                synonyms.put(scope.claim(newer), kind.constants.get(i));
            }
        }
        return new EnumClass(kind.name, kind.doc, kind.type, kind.constants, List.of(), synonyms);
    }

    private static List<String> constantsFor(List<String> names, boolean extensible) {
        NameScope scope = extensible ? NameScope.of(UNRECOGNIZED) : NameScope.of();
        return names.stream()
                .map(name -> scope.claim(Identifiers.constantName(name)))
                .toList();
    }
}
