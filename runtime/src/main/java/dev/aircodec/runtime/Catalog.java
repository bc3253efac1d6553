package dev.aircodec.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The types of a generated package by their names in the spec. The package's {@code SpecCatalog} extends it. */
public abstract class Catalog {
    /**
     * A type.
     *
     * @param module its ASN.1 module, or its file for the other notations
     * @param name its name as the spec writes it
     * @param index its place in the catalog
     */
    public record Entry(String module, String name, int index) {
        public String qualifiedName() {
            return module + "." + name;
        }
    }

    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]");

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();

    /** Takes {@code module|name;} for each type, in parts because a string constant's length is limited. */
    protected Catalog(String... parts) {
        for (String line : DescriptorParser.entries(String.join("", parts))) {
            int bar = line.indexOf('|');
            Entry entry = new Entry(
                    DescriptorParser.unescape(line.substring(0, bar)),
                    DescriptorParser.unescape(line.substring(bar + 1)),
                    entries.size());
            entries.add(entry);
            byName.computeIfAbsent(entry.name(), key -> new ArrayList<>()).add(entry);
            byName.computeIfAbsent(entry.qualifiedName(), key -> new ArrayList<>())
                    .add(entry);
        }
    }

    public final List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Returns the types called {@code Name} or {@code Module.Name}. Outside ASN.1, case and punctuation may differ. */
    public final List<Entry> find(String name) {
        List<Entry> exact = byName.get(name);
        return exact != null
                ? List.copyOf(exact)
                : entries.stream()
                        .filter(entry -> loose(entry.name()).equals(loose(name))
                                || loose(entry.qualifiedName()).equals(loose(name)))
                        .filter(entry -> create(entry.index()) instanceof GsmMessage)
                        .toList();
    }

    /**
     * Returns an empty message of the type called {@code Name} or {@code Module.Name}.
     *
     * @throws IllegalArgumentException if no type has the name, or several do
     */
    public final Message newMessage(String name) {
        List<Entry> found = find(name);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("unknown type '" + name + "'");
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException("type '" + name + "' is ambiguous; write "
                    + found.stream().map(Entry::qualifiedName).collect(Collectors.joining(" or ")));
        }
        return create(found.get(0).index());
    }

    protected abstract Message create(int index);

    private static String loose(String name) {
        return NOT_SIGNIFICANT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
