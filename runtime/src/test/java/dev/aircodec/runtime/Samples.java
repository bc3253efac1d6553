package dev.aircodec.runtime;

import dev.aircodec.testsupport.Generated;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The classes of the specs in the resource folder {@code samples}, which are compiled once. */
public final class Samples {
    static final Catalog CATALOG = Generated.catalog(
            Catalog.class,
            List.of("values.asn", "grammars.csn", "tables.ie", "codings.ie").stream()
                    .collect(Collectors.toMap(name -> name, Samples::read)));

    private Samples() {}

    public static Message create(String type) {
        return CATALOG.newMessage(type);
    }

    private static String read(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/samples/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
