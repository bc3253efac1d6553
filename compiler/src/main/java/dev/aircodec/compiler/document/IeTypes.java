package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText;
import dev.aircodec.compiler.table.TableText.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the definition that the type of a printed row means. The library may call an IE otherwise than the standard
 * does, which is learnt from the rows that both have.
 */
final class IeTypes {
    private final PrintedTables printed;
    private final KnownTables own;
    private final KnownTables library;
    private final KnownTables deeper;

    /** The library's rows by their types, and its types by the standard's names for them. */
    private final Map<String, List<Element>> uses = new HashMap<>();

    private final Map<String, List<String>> aliases = new HashMap<>();

    /** The library's types that are IEs of the standard under their own names. */
    private final Set<String> standard = new HashSet<>();

    /** Takes the user's definitions, the library's, and those of the libraries that it uses. */
    IeTypes(
            PrintedTables printed,
            List<Roster.Entry> messages,
            KnownTables own,
            KnownTables library,
            KnownTables deeper) {
        this.printed = printed;
        this.own = own;
        this.library = library;
        this.deeper = deeper;
        library.definitions.values().stream()
                .flatMap(table -> table.elements().stream())
                .forEach(row -> uses.computeIfAbsent(Spelling.looseKey(row.type()), key -> new ArrayList<>())
                        .add(row));
        for (Roster.Entry entry : messages) {
            List<Element> known = library.rowsOf(entry.listing().message());
            for (PrintedMessage.Row row : entry.message().body()) {
                standard.add(Spelling.looseKey(row.type()));
                twinOf(row, known)
                        .ifPresent(
                                twin -> aliases.computeIfAbsent(Spelling.looseKey(row.type()), key -> new ArrayList<>())
                                        .add(twin.type()));
            }
        }
    }

    /** Returns the library's row of the same name. */
    static Optional<Element> twinOf(PrintedMessage.Row row, List<Element> known) {
        return known.stream()
                .filter(one -> Spelling.looseKey(one.name()).equals(Spelling.looseKey(row.name())))
                .min(Comparator.comparing(one -> !one.iei().equalsIgnoreCase(row.cell(0))));
    }

    /** Returns the name under which the user's own files define a row's type. */
    Optional<String> ofTheUser(PrintedMessage.Row row) {
        return namesOf(row).filter(own::hasIe).findFirst();
    }

    /**
     * Tells whether a row has another IE of the standard than its twin has, and not merely another name for the same.
     */
    boolean differs(PrintedMessage.Row row, Element twin) {
        String stem = KnownTables.stem(twin.type());
        return standard.contains(stem)
                && uses.containsKey(Spelling.looseKey(row.type()))
                && namesOf(row).noneMatch(name -> Spelling.looseKey(name).equals(stem));
    }

    /** Returns the library's type for a row that it does not have. */
    Optional<String> of(PrintedMessage.Row row, Set<String> directions) {
        String suffix = " (" + Roster.written(directions) + ")";
        Optional<String> named = namesOf(row)
                .flatMap(name -> Stream.of(name + suffix, name))
                .filter(name -> library.hasIe(name)
                        || uses.containsKey(Spelling.looseKey(name))
                        || (deeper.hasIe(name) && printed.refersElsewhere(row.clause())))
                .filter(name -> !name.matches("\\d+|octets"))
                .findFirst()
                .map(name -> library.find(name).map(TableText::name).orElse(name));
        List<String> learnt = aliases.getOrDefault(Spelling.looseKey(row.type()), List.of()).stream()
                .map(type -> type.replaceFirst(" \\((up|down)link\\)$", suffix))
                .filter(type -> !type.endsWith(suffix) || library.find(type).isPresent())
                .toList();
        if (named.isPresent() && (learnt.isEmpty() ? !isAnother(row, named.get()) : learnt.contains(named.get()))) {
            return named;
        }
        return learnt.stream().max(Comparator.comparingInt(type -> Collections.frequency(learnt, type)));
    }

    /** Returns the library's rows of a type. */
    List<Element> usesOf(String type) {
        return uses.getOrDefault(Spelling.looseKey(type), List.of());
    }

    /** Tells whether a type is known to go into a row. One that is whole octets goes behind any length. */
    boolean fits(String type, Element row) {
        List<Integer> least = usesOf(type).isEmpty()
                ? library.find(type).or(() -> deeper.find(type)).flatMap(TableText::plainBits).stream()
                        .toList()
                : usesOf(type).stream()
                        .map(use -> 4 * (use.min() - use.overhead()))
                        .toList();
        return row.format().contains("L")
                ? least.stream().allMatch(bits -> bits % Byte.SIZE == 0)
                : least.contains(4 * (row.min() - row.overhead()));
    }

    /** Two IEs of the standard may be alike but for their first word, and the library's name be that of the other. */
    private boolean isAnother(PrintedMessage.Row row, String type) {
        return fullNamesOf(row).noneMatch(name -> Spelling.looseKey(name).equals(KnownTables.stem(type)))
                && aliases.values().stream().anyMatch(types -> types.contains(type));
    }

    /** A class cannot start with a digit, so a library leaves off a first word that does. */
    private Stream<String> namesOf(PrintedMessage.Row row) {
        return Stream.concat(fullNamesOf(row), fullNamesOf(row).map(name -> name.replaceFirst("^\\d\\w* ", "")));
    }

    /** A clause's number is often wrong, so its title counts only if it is much like the type. */
    private Stream<String> fullNamesOf(PrintedMessage.Row row) {
        String type = row.type().replaceFirst("(?i) (IE|information element)$", "");
        String title = printed.titleOf(row.clause());
        return Stream.of(type, Spelling.looseKey(title).endsWith(Spelling.looseKey(type)) ? title : "")
                .filter(name -> !Spelling.looseKey(name).isEmpty());
    }
}
