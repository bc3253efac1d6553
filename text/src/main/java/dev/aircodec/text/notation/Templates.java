package dev.aircodec.text.notation;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.text.SavedText;
import dev.aircodec.text.TextException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The named templates of a file. */
public final class Templates {
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Scope scope = new Scope(definitions, Map.of());
    private final Catalog catalog;

    private Templates(String text, Catalog catalog) {
        this.catalog = catalog;
        for (Definition definition : new Parser(text).definitions()) {
            if (definitions.put(definition.name().text(), definition) != null) {
                throw definition.name().place().error("this template is defined twice", "");
            }
        }
    }

    /**
     * Reads templates of a catalog's types, and checks those that have a type and need no arguments. One that only
     * lacks mandatory members is refused when it is asked for.
     *
     * @throws TextException at the first fault
     */
    public static Templates parse(String text, Catalog catalog) {
        Templates templates = new Templates(text, catalog);
        for (Definition definition : templates.definitions.values()) {
            if (templates.typeOf(definition).isPresent()
                    && definition.parameters().stream()
                            .allMatch(parameter -> parameter.fallback().isPresent())) {
                Binder.check(
                        definition.name(),
                        templates.scope,
                        templates.typeOf(definition).orElseThrow());
            }
        }
        return templates;
    }

    /** Reads a file, however it was saved. */
    public static Templates read(Path file, Catalog catalog) throws IOException {
        return parse(SavedText.read(file), catalog);
    }

    public List<String> names() {
        return List.copyOf(definitions.keySet());
    }

    /**
     * Returns a template by its name, or by a call such as {@code cell(20, 'A1'H)}. Arguments may also be given apart,
     * each as something whose {@code toString} is value notation.
     *
     * @throws TextException if there is no such template, or the arguments do not suit it
     */
    public Template get(String name, Object... arguments) {
        return bind(Parser.value(
                arguments.length == 0
                        ? name
                        : name
                                + Stream.of(arguments)
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", ", "(", ")"))));
    }

    private Template bind(Term call) {
        Definition definition = scope.definitionOf(call)
                .orElseThrow(() -> call.place().expected("a template, one of " + Names.some(names()), ""));
        Descriptor type = typeOf(definition)
                .orElseThrow(() -> definition
                        .name()
                        .place()
                        .error("this template has no type, and so can only stand inside another", ""));
        return new Template(type, Binder.bind(call, scope, type));
    }

    private Optional<Descriptor> typeOf(Definition definition) {
        Definition typed = definition;
        for (int steps = 0; typed.type().isEmpty() && typed.base().isPresent(); steps++) {
            Term base = typed.base().get();
            if (steps > definitions.size()) {
                throw base.place().error("this template modifies itself", "");
            }
            typed = scope.definitionOf(base)
                    .orElseThrow(() -> base.place().expected("a template, one of " + Names.some(names()), ""));
        }
        return typed.type().map(name -> {
            try {
                return catalog.newMessage(name.text()).descriptor();
            } catch (IllegalArgumentException unknown) {
                throw name.place().error(String.valueOf(unknown.getMessage()).replaceAll("\\p{C}", "?"), "");
            }
        });
    }
}
