package dev.aircodec.testsupport;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Specs;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The classes of some specs, generated and compiled in memory against the class path of the test. */
public final class Generated extends ClassLoader {
    private static final String PACKAGE = "generated";

    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    private Generated() {
        super(Generated.class.getClassLoader());
    }

    /**
     * Returns the catalog of specs that are given by file name, with every set of rules and with offsets. The caller
     * names the class {@code Catalog}, as the runtime's own tests need this to be built before it.
     */
    public static <C> C catalog(Class<C> catalog, Map<String, String> specs) {
        Options options = Options.forPackage(PACKAGE)
                .withRules(EnumSet.allOf(Rules.class))
                .withRecordOffsets(true);
        Generated loader = new Generated();
        loader.compile(Compilation.of(Specs.of(specs), options).sources().files());
        try {
            return catalog.cast(
                    loader.loadClass(PACKAGE + ".SpecCatalog").getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
    }

    private void compile(Map<String, String> sources) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        JavaFileManager files = new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, null)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        List<JavaFileObject> units = sources.entrySet().stream()
                .map(file -> source(file.getKey(), file.getValue()))
                .toList();
        StringWriter report = new StringWriter();
        List<String> options = List.of("-proc:none", "-Xlint:all,-path", "-Werror");
        if (!javac.getTask(report, files, null, options, null, units).call()) {
            throw new IllegalStateException(report.toString());
        }
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
