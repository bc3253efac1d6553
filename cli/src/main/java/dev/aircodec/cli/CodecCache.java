package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Fingerprints;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.Catalog;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compiles specs once, into jars that are named after their text, the rules and this build of aircodec. */
final class CodecCache {
    static final String PACKAGE = "spec";
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private final Console console;
    private final CodingClasses codings;

    /** Takes where the classes of the user's codings lie. */
    CodecCache(Console console, List<Path> classPath) {
        this.console = console;
        this.codings = new CodingClasses(classPath);
    }

    Catalog load(Specs specs, Options options) throws IOException {
        Path jar =
                folder().resolve(Fingerprints.of(List.of(specs.fingerprint(options), codings.fingerprint())) + ".jar");
        Optional<Catalog> cached = open(jar);
        if (cached.isPresent()) {
            markUsed(jar);
            return cached.get();
        }
        compile(Compilation.of(specs, options), jar);
        removeUnused(folder());
        return open(jar).orElseThrow(() -> new IOException("cannot load " + jar));
    }

    private Path folder() throws IOException {
        try {
            return Files.createDirectories(console.cache());
        } catch (IOException e) {
            throw new WrongCall("cannot keep compiled specs in " + console.cache()
                    + "; set AIRCODEC_CACHE to another folder (" + e + ")");
        }
    }

    private void compile(Compilation compilation, Path jar) throws IOException {
        codings.require(compilation.codingClasses());
        console.err().println("aircodec: generating codecs for these specs, which is done once");
        console.warnOf(compilation);
        Sources sources = compilation.sources();
        // Another process may be at the same work, and must not see half a jar.
        Path partial = Files.createTempFile(folder(), "compiling", ".partial");
        try {
            JarCompiler.compile(sources.files(), codings.paths(), partial, console.err());
            Files.move(partial, jar, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Returns nothing for a jar that is missing or damaged. */
    private Optional<Catalog> open(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            return Optional.empty();
        }
        try {
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, codings.loader());
            return Optional.of(loader.loadClass(PACKAGE + ".SpecCatalog")
                    .asSubclass(Catalog.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError damaged) {
            return Optional.empty();
        }
    }

    private static void markUsed(Path jar) throws IOException {
        if (Files.isWritable(jar)) {
            Files.setLastModifiedTime(jar, FileTime.from(Instant.now()));
        }
    }

    private static void removeUnused(Path folder) throws IOException {
        Instant limit = Instant.now().minus(KEPT_UNUSED);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                boolean ours = file.getFileName().toString().matches("\\p{XDigit}{64}\\.jar|compiling[0-9]+\\.partial");
                if (ours && file.toFile().lastModified() < limit.toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
