package dev.aircodec.compiler.java.plan;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.SecondName;
import dev.aircodec.compiler.source.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the classes. All definitions are named before any is pruned, so that the roots change no name. */
final class ClassNames {
    /** A nested class's file has all the enclosing names in its own, and file systems allow 255 characters. */
    private static final int MAX_BINARY_NAME = 180;

    /** The package's own classes, and the names that Windows keeps for devices. */
    private static final List<String> RESERVED = Stream.concat(
                    Stream.of(Plan.CATALOG, Plan.FLAGS, Plan.VALUES, "Aux", "Con", "Nul", "Prn"),
                    IntStream.range(1, 10).boxed().flatMap(n -> Stream.of("Com" + n, "Lpt" + n)))
            .toList();

    private final String packageName;
    private final NameScope topLevel = NameScope.forClasses(RESERVED);
    private final Set<String> spellings = new HashSet<>();
    private final Map<Definition.Id, ClassName> names = new HashMap<>();

    private final Map<ClassName, ClassName> successors = new HashMap<>();

    ClassNames(Schema schema, String packageName, List<Plan> libraries) {
        this.packageName = packageName;
        for (Plan library : libraries) {
            names.putAll(library.classes());
            successors.putAll(library.successors());
        }
        Map<String, Set<String>> modules = new HashMap<>();
        List<Definition> declaredFirst = schema.definitions().stream()
                .sorted(Comparator.comparing(definition -> !definition.declared()))
                .toList();
        declaredFirst.stream()
                .filter(Definition::declared)
                .forEach(definition -> modules.computeIfAbsent(key(definition), key -> new HashSet<>())
                        .add(definition.module()));
        for (Definition definition : declaredFirst) {
            boolean shared = definition.declared()
                    && requireNonNull(modules.get(key(definition))).size() > 1;
            names.put(definition.id(), named((shared ? definition.module() + "-" : "") + olderName(definition)));
        }
        // These come last, so that they take no name from another class.
        for (Definition definition : declaredFirst) {
            String newer = SecondName.newer(definition.name(), definition.secondName());
            if (definition.secondName().isPresent()
                    && !Identifiers.className(newer)
                            .equalsIgnoreCase(of(definition).simpleName())) {
                successors.put(of(definition), named(newer));
            }
        }
    }

    /** Java forbids a nested class the name of one around it, so it gets a number. */
    static String unlikeEnclosing(ClassName outer, String wanted) {
        String name = wanted;
        for (int n = 2; outer.simpleNames().contains(name); n++) {
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + n;
        }
        return name;
    }

    ClassName of(Definition definition) {
        return requireNonNull(names.get(definition.id()));
    }

    /** Returns the subclasses that have the newer of two names, by the classes that have the older. */
    Map<ClassName, ClassName> successors() {
        return Map.copyOf(successors);
    }

    ClassName newest(ClassName name) {
        return successors.getOrDefault(name, name);
    }

    /** Names the subclass of an inline type whose member has a newer name, unless the two would not lie side by side. */
    Optional<ClassName> succeed(ClassName older, NameScope siblings, String member) {
        ClassName outer = older.enclosingClassName();
        Optional<ClassName> newer = Optional.ofNullable(outer)
                .map(around -> inner(around, siblings, member))
                .filter(name -> name.enclosingClassName() != null);
        newer.ifPresent(name -> successors.put(older, name));
        return newer;
    }

    boolean isTopLevel(String name) {
        return spellings.contains(name);
    }

    /** Names a member's inline type: nested if that fits, or else top-level with a digest of its path. */
    ClassName inner(ClassName outer, NameScope siblings, String member) {
        String name = siblings.claim(unlikeEnclosing(outer, Identifiers.className(member)));
        while (outer.simpleNames().contains(name)) {
            name = siblings.claim(name);
        }
        String path = String.join("$", outer.simpleNames()) + "$" + name;
        String top = outer.topLevelClassName().simpleName().replaceFirst("_\\p{XDigit}{6}$", "");
        return path.length() <= MAX_BINARY_NAME ? outer.nestedClass(name) : topLevel(abridged(top + name, path));
    }

    private static String key(Definition definition) {
        return definition.family() == Definition.Family.GSM
                ? "<" + Spelling.looseKey(olderName(definition))
                : olderName(definition);
    }

    private static String olderName(Definition definition) {
        return SecondName.older(definition.name(), definition.secondName());
    }

    private ClassName named(String specName) {
        String name = Identifiers.className(specName);
        return topLevel(name.length() > MAX_BINARY_NAME / 2 ? abridged(name, name) : name);
    }

    private ClassName topLevel(String wanted) {
        String name = topLevel.claim(wanted);
        spellings.add(name);
        return ClassName.get(packageName, name);
    }

    private static String abridged(String name, String path) {
        return name.substring(0, Math.min(name.length(), MAX_BINARY_NAME / 3))
                + String.format(Locale.ROOT, "_%06x", path.hashCode() & 0xffffff);
    }
}
