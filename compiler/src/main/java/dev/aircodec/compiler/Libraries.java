package dev.aircodec.compiler;

import dev.aircodec.compiler.table.LibraryLines;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Where the libraries are that specs name with {@code library NAME}. A library is generated classes that carry their
 * specs, so that other specs can use their types without generating them again.
 */
public final class Libraries {
    static final Libraries NONE = on(List::of);

    private final Supplier<List<Path>> classPath;
    private final UnaryOperator<String> packages;

    private Libraries(Supplier<List<Path>> classPath, UnaryOperator<String> packages) {
        this.classPath = classPath;
        this.packages = packages;
    }

    /** Takes jars and folders of classes. They are asked for only if a spec names a library. */
    public static Libraries on(Supplier<List<Path>> classPath) {
        return new Libraries(classPath, UnaryOperator.identity());
    }

    /**
     * Writes the resources that make a library of the classes that these specs and options give.
     *
     * @param root the folder whose contents go into the jar
     * @throws SpecException if a spec could not write the name
     */
    public static void write(Path root, String name, Specs specs, Options options) throws IOException {
        if (!name.matches(LibraryLines.NAME)) {
            throw new SpecException("'" + name + "' cannot be the name of a library, which is a letter or digit"
                    + " and then those, dots and hyphens");
        }
        new Library(name, specs.files(), options).write(Library.folderIn(root, name));
    }

    /** Links to other packages than the libraries state, for classes that were moved or generated twice. */
    public Libraries relocated(UnaryOperator<String> packageNames) {
        return new Libraries(classPath, packageNames);
    }

    Optional<Library> find(String name) {
        for (Path entry : classPath.get()) {
            try {
                Optional<Library> found = Files.isRegularFile(entry) ? inJar(entry, name) : in(entry, name);
                if (found.isPresent()) {
                    return found;
                }
            } catch (IOException e) {
                throw new SpecException("cannot look for the library " + name + " in " + entry + ": " + e);
            }
        }
        return Optional.empty();
    }

    private Optional<Library> inJar(Path jar, String name) throws IOException {
        if (!jar.toString().matches("(?is).*\\.(jar|zip)")) {
            return Optional.empty();
        }
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            return in(contents.getPath("/"), name);
        }
    }

    private Optional<Library> in(Path root, String name) throws IOException {
        Path folder = Library.folderIn(root, name);
        if (!Files.isRegularFile(folder.resolve(Library.INDEX))) {
            return Optional.empty();
        }
        Library library = Library.read(name, folder);
        Options stated = library.options();
        return Optional.of(new Library(
                name,
                library.files(),
                Options.forPackage(packages.apply(stated.packageName()))
                        .withRules(stated.rules())
                        .withRoots(stated.roots())));
    }
}
