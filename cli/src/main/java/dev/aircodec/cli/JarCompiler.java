package dev.aircodec.cli;

import dev.aircodec.compiler.Fingerprints;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.nas.coding.SmsText;
import dev.aircodec.runtime.Catalog;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources that are in memory straight into a jar, and reports how far it is. */
final class JarCompiler extends ForwardingJavaFileManager<JavaFileManager> {
    /** Fewer files than this take no time worth reporting. */
    private static final int REPORT_STEP = 250;

    /** A class each of the runtime, the bundled libraries and their codings, which need not lie in one jar. */
    private static final List<Class<?>> LINKED = List.of(Catalog.class, BundledCatalog.class, SmsText.class);

    private final ZipOutputStream jar;
    private final PrintWriter progress;
    private final int total;
    private int done;

    private JarCompiler(JavaFileManager files, ZipOutputStream jar, PrintWriter progress, int total) {
        super(files);
        this.jar = jar;
        this.progress = progress;
        this.total = total;
    }

    static void compile(Map<String, String> sources, List<Path> codings, Path target, PrintWriter progress)
            throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new WrongCall("--spec needs a JDK, and this Java has no compiler");
        }
        progress.println("aircodec: compiling " + sources.size() + " files");
        List<JavaFileObject> units = sources.entrySet().stream()
                .map(file -> source(file.getKey(), file.getValue()))
                .toList();
        List<String> options = List.of(
                "-proc:none",
                "-g:none",
                "-implicit:none",
                "-nowarn",
                "-source",
                "17",
                "-target",
                "17",
                "-cp",
                Stream.concat(LINKED.stream().map(Fingerprints::locationOf).distinct(), codings.stream())
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)));
        try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)));
                JarCompiler files = new JarCompiler(
                        javac.getStandardFileManager(null, null, null), jar, progress, sources.size())) {
            jar.setLevel(Deflater.BEST_SPEED);
            if (!javac.getTask(progress, files, null, options, null, units).call()) {
                throw new WrongCall("the generated code does not compile, which "
                        + (codings.isEmpty()
                                ? "is a fault in aircodec"
                                : "it cannot if the class of a coding does not fit its binding"));
            }
        }
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        if (className.indexOf('$') < 0 && ++done % REPORT_STEP == 0) {
            progress.println("aircodec: compiled " + done + " of " + total + " files");
        }
        String entry = className.replace('.', '/') + kind.extension;
        return new SimpleJavaFileObject(URI.create("memory:///" + entry), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() throws IOException {
                        jar.putNextEntry(new ZipEntry(entry));
                        writeTo(jar);
                    }
                };
            }
        };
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
