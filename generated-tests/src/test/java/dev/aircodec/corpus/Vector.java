package dev.aircodec.corpus;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;

/** A line of one of the corpus's vector files. */
record Vector(Map<?, ?> keys) {
    private static final Map<String, Catalog> CATALOGS = new HashMap<>();

    /** By how the names of their entry points start. */
    private static final Map<String, Catalog> LIBRARIES = Map.of(
            "L3-", new dev.aircodec.gsm.SpecCatalog(),
            "EPS", new dev.aircodec.nas.eps.SpecCatalog(),
            "5GS", new dev.aircodec.nas.fivegs.SpecCatalog(),
            "SMS", new dev.aircodec.nas.sms.SpecCatalog());

    static Stream<Vector> in(String file) {
        try {
            Path path = Path.of(System.getProperty("aircodec.corpus"), "vectors", file + ".jsonl");
            return Files.readAllLines(path).stream().map(line -> new Vector((Map<?, ?>) JsonTree.parse(line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the types that the build generated from a folder of the corpus's specs. */
    static Catalog catalog(String spec) {
        return CATALOGS.computeIfAbsent(spec, key -> {
            try {
                String name = "dev.aircodec.corpus." + spec.replace("-", "") + ".SpecCatalog";
                return (Catalog) Class.forName(name).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    String text(String key) {
        return String.valueOf(keys.get(key));
    }

    boolean has(String key) {
        return keys.containsKey(key);
    }

    byte[] octets(String key) {
        return HexFormat.of().parseHex(text(key));
    }

    Message newMessage() {
        return (has("spec") ? catalog(text("spec")) : LIBRARIES.get(text("type").substring(0, 3)))
                .newMessage(text("type"));
    }
}
