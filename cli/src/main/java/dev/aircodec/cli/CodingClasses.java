package dev.aircodec.cli;

import dev.aircodec.runtime.Catalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars and folders that hold the classes of a user's codings. */
final class CodingClasses {
    private final List<Path> paths;
    private final ClassLoader loader;

    CodingClasses(List<Path> paths) {
        this.paths = paths;
        this.loader = new URLClassLoader(
                paths.stream().map(CodingClasses::urlOf).toArray(URL[]::new), Catalog.class.getClassLoader());
    }

    List<Path> paths() {
        return paths;
    }

    ClassLoader loader() {
        return loader;
    }

    /** Returns text that changes when a class does, since code that was compiled against it may then not link. */
    String fingerprint() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path)) {
                files.filter(file -> file.equals(path)
                                ? Files.isRegularFile(file)
                                : file.toString().endsWith(".class"))
                        .sorted()
                        .forEach(file -> text.append(file.toAbsolutePath())
                                .append(' ')
                                .append(file.toFile().lastModified())
                                .append('\n'));
            }
        }
        return text.toString();
    }

    /** Fails unless some classes are here or in the runtime. */
    void require(List<String> classNames) {
        for (String name : classNames) {
            if (loader.getResource(name.replace('.', '/') + ".class") == null) {
                throw new WrongCall("the specs bind a coding to the class " + name
                        + ", which is not found; give its jar or folder with --class-path");
            }
        }
    }

    private static URL urlOf(Path path) {
        if (!Files.exists(path)) {
            throw new WrongCall(path + " does not exist");
        }
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
