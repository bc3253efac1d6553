package dev.aircodec.cli;

import dev.aircodec.compiler.Fingerprints;
import dev.aircodec.compiler.Libraries;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The types of the libraries that the command line has, in its own copies that record offsets. A name that an earlier
 * library has is written with its module, as {@code eps.ATTACH REQUEST}.
 */
final class BundledCatalog extends Catalog {
    private final List<Type> types;

    private record Type(String module, String name, Catalog catalog, Entry entry) {}

    BundledCatalog() {
        this(types());
    }

    private BundledCatalog(List<Type> types) {
        super(types.stream()
                .map(type -> type.module() + "|" + type.name() + ";")
                .toArray(String[]::new));
        this.types = types;
    }

    /** Returns the bundled libraries, and after them those in a user's jars and folders. */
    static Libraries librariesAnd(List<Path> classPath) {
        return Libraries.on(
                () -> Stream.concat(Stream.of(Fingerprints.locationOf(BundledCatalog.class)), classPath.stream())
                        .toList());
    }

    /** Returns the bundled libraries as their own jars have them, for source that a user compiles. */
    static Libraries asPublished() {
        return librariesAnd(List.of()).relocated(name -> name.replace("dev.aircodec.cli.", "dev.aircodec."));
    }

    @Override
    protected Message create(int index) {
        return types.get(index).catalog().newMessage(types.get(index).entry().qualifiedName());
    }

    private static List<Type> types() {
        List<Type> types = new ArrayList<>();
        Catalog gsm = new dev.aircodec.cli.gsm.SpecCatalog();
        gsm.entries().forEach(entry -> types.add(new Type(entry.module(), entry.name(), gsm, entry)));
        add("sms", new dev.aircodec.cli.nas.sms.SpecCatalog(), types);
        add("eps", new dev.aircodec.cli.nas.eps.SpecCatalog(), types);
        add("5gs", new dev.aircodec.cli.nas.fivegs.SpecCatalog(), types);
        return types;
    }

    private static void add(String module, Catalog catalog, List<Type> types) {
        Set<String> taken = new HashSet<>();
        types.forEach(type -> taken.add(Spelling.looseKey(type.name())));
        for (Entry entry : catalog.entries()) {
            boolean hidden = taken.contains(Spelling.looseKey(entry.name()));
            types.add(new Type(module, (hidden ? module + "." : "") + entry.name(), catalog, entry));
        }
    }
}
