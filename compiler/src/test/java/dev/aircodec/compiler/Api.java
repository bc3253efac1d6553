package dev.aircodec.compiler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * The public API of generated sources, as Java's own parser reads it.
 *
 * @param classes for each class, such as {@code Outer.Inner}, its supertypes, constants and method signatures
 */
public record Api(Map<String, List<String>> classes) {
    public static Api of(Sources sources) {
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        List<JavaFileObject> files = sources.files().entrySet().stream()
                .map(file -> source(file.getKey(), file.getValue()))
                .toList();
        JavacTask task = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, errors, List.of("-proc:none"), null, files);
        Api api = new Api(new TreeMap<>());
        try {
            task.parse().forEach(unit -> unit.getTypeDecls().forEach(type -> api.add("", (ClassTree) type)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(errors.getDiagnostics()).isEmpty();
        return api;
    }

    public List<String> membersOf(String name) {
        assertThat(classes.keySet()).contains(name);
        return requireNonNull(classes.get(name));
    }

    private void add(String outer, ClassTree type) {
        String name = outer + type.getSimpleName();
        List<String> members = new ArrayList<>();
        classes.put(name, members);
        Stream.ofNullable(type.getExtendsClause()).forEach(parent -> members.add("extends " + parent));
        type.getImplementsClause().forEach(parent -> members.add("implements " + parent));
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree inner
                    && inner.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                add(name + ".", inner);
            } else if (member instanceof VariableTree field
                    && field.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                members.add(field.getName().toString());
            } else if (member instanceof MethodTree method
                    && method.getReturnType() != null
                    && method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                members.add(method.getReturnType() + " " + method.getName()
                        + method.getParameters().stream()
                                .map(parameter -> parameter.getType().toString())
                                .collect(Collectors.joining(", ", "(", ")")));
            }
        }
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
