package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The definitions of a library, or of a user's own files. */
final class KnownTables {
    private static final Pattern CSN1 = Pattern.compile("<([^<>:]++)>\\s*+::=");
    private static final Pattern CSN1_LABEL = Pattern.compile("<([^<>:]++):");

    final List<TableText> protocols;
    final List<Location> renames;

    /** The messages, IEs and dispatches, by the keys of their names. */
    final Map<String, TableText> definitions = new LinkedHashMap<>();

    private final Set<String> inCsn1;
    private final Set<String> labelsInCsn1;

    /** A message of a protocol. */
    record Listed(TableText protocol, TableText.Listing listing) {}

    KnownTables(List<SourceFile> files) {
        List<SourceFile> tableFiles = files.stream()
                .filter(file -> file.name().matches("(?is).*\\.ie"))
                .toList();
        List<TableText> tables =
                tableFiles.stream().flatMap(file -> TableText.in(file).stream()).toList();
        protocols = tables.stream().filter(one -> one.kind().equals("protocol")).toList();
        renames = tableFiles.stream()
                .flatMap(file -> TableText.renamesIn(file).stream())
                .toList();
        tables.stream()
                .filter(one -> one.kind().matches("message|ie|dispatch"))
                .forEach(one -> definitions.putIfAbsent(Spelling.looseKey(one.name()), one));
        inCsn1 = keysIn(files, CSN1);
        labelsInCsn1 = keysIn(files, CSN1_LABEL);
    }

    private static Set<String> keysIn(List<SourceFile> files, Pattern name) {
        return files.stream()
                .filter(file -> file.name().matches("(?is).*\\.csn1?"))
                .flatMap(file -> name.matcher(file.text()).results())
                .map(found -> Spelling.looseKey(found.group(1)))
                .collect(Collectors.toSet());
    }

    /** Returns the key of a name without what tells it from its namesakes, such as {@code (uplink)}. */
    static String stem(String name) {
        return Spelling.looseKey(name.replaceFirst(" ?\\([^()]*\\)$", ""));
    }

    Optional<TableText> find(String name) {
        return Optional.ofNullable(definitions.get(Spelling.looseKey(name)));
    }

    /** Tells whether a row may have this as its type. */
    boolean hasIe(String name) {
        return inCsn1.contains(Spelling.looseKey(name))
                || find(name).filter(one -> one.kind().equals("ie")).isPresent();
    }

    /** Tells whether an IE has a field of this name. */
    boolean hasLabel(String name) {
        String key = Spelling.looseKey(name);
        return labelsInCsn1.contains(key)
                || definitions.values().stream()
                        .filter(one -> one.kind().equals("ie"))
                        .flatMap(one -> one.labels().stream())
                        .anyMatch(label -> Spelling.looseKey(label).equals(key));
    }

    boolean hasProtocol(String name) {
        return protocols.stream().anyMatch(one -> Spelling.looseKey(one.name()).equals(Spelling.looseKey(name)));
    }

    List<Listed> listed() {
        return protocols.stream()
                .flatMap(protocol -> protocol.listings().stream().map(listing -> new Listed(protocol, listing)))
                .toList();
    }

    List<TableText.Element> rowsOf(String message) {
        return find(message).map(TableText::elements).orElse(List.of());
    }
}
