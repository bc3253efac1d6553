package dev.aircodec.compiler;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.table.LibraryLines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compiles the libraries that specs name, each once, and as it was compiled for its own classes. */
final class Links {
    private final Libraries libraries;
    private final Map<String, Compilation> compiled = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    Links(Libraries libraries) {
        this.libraries = libraries;
    }

    /** Returns the libraries in the order in which a name is looked for: each comes before those that it uses. */
    List<Compilation> of(Specs specs, ErrorCollector errors) {
        List<Compilation> found = new ArrayList<>();
        for (Location name : specs.libraryNames()) {
            compile(name, errors).filter(library -> !found.contains(library)).ifPresent(library -> {
                found.removeAll(library.libraries());
                found.add(library);
                found.addAll(library.libraries());
            });
        }
        return List.copyOf(found);
    }

    /** Returns those of the compiled libraries whose meanings the specs ask for. */
    List<Compilation> meaningsFor(Specs specs) {
        return specs.in(Specs.Notation.TABLE).stream()
                .flatMap(LibraryLines::meaningsIn)
                .distinct()
                .flatMap(name -> Optional.ofNullable(compiled.get(name)).stream())
                .toList();
    }

    private Optional<Compilation> compile(Location place, ErrorCollector errors) {
        String name = place.text();
        if (!compiled.containsKey(name)) {
            Optional<Library> library = libraries.find(name);
            if (library.isEmpty()) {
                errors.error(place, "no library is called '" + name + "'; its jar must be a dependency");
            } else if (!begun.add(name)) {
                errors.error(place, "the library '" + name + "' uses itself");
            } else {
                compiled.put(
                        name,
                        Compilation.of(
                                name, Specs.of(library.get()), library.get().options(), this));
            }
        }
        return Optional.ofNullable(compiled.get(name));
    }
}
