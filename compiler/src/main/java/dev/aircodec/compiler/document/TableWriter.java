package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.table.LibraryLines;
import dev.aircodec.compiler.table.TableText;
import dev.aircodec.compiler.table.TableText.Listing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the table file of a standard: its protocols, its messages, and what the library has around them. */
final class TableWriter {
    private static final Pattern RENAME = Pattern.compile("rename *(?:<([^<>]+)>|([\\w.-]+)) *(?:\"([^\"]+)\")?");
    private static final int MAX_PADDED = 44;

    private final PrintedTables printed;
    private final KnownTables own;
    private final KnownTables library;
    private final Slips slips;
    private final Roster roster;
    private final IeTypes types;
    private final Map<String, List<Listing>> listings = new LinkedHashMap<>();
    private final List<Line> messages = new ArrayList<>();

    /** Takes the user's definitions, which stand in place of those of the same name. */
    TableWriter(PrintedTables printed, KnownTables own, KnownTables library, KnownTables deeper, Slips slips) {
        this.printed = printed;
        this.own = own;
        this.library = library;
        this.slips = slips;
        this.roster = new Roster(printed, library, slips);
        this.types = new IeTypes(printed, roster.entries, own, library, deeper);
    }

    SourceFile write(String name) {
        library.protocols.forEach(protocol -> listings.put(protocol.name(), new ArrayList<>()));
        roster.entries.forEach(this::add);
        printed.others.forEach(this::check);
        library.protocols.forEach(this::fill);

        Line top = printed.home.place();
        List<Line> lines = new ArrayList<>();
        lines.add(top.with("library " + printed.home.library() + LibraryLines.WITH_MEANINGS));
        listings.forEach(
                (protocol, listed) -> lines.addAll(own.hasProtocol(protocol) ? List.of() : protocol(protocol, listed)));
        lines.addAll(messages);
        List<TableText> stated = new ArrayList<>(TableText.in(Line.join(name, messages)));
        own.definitions.values().stream()
                .filter(one -> one.kind().equals("message"))
                .forEach(stated::add);
        Surroundings.of(library, stated, roster.untyped).forEach(table -> lines.addAll(copy(table)));
        lines.addAll(renamesFor(TableText.in(Line.join(name, lines))));
        return Line.join(name, lines);
    }

    private void add(Roster.Entry entry) {
        String name = entry.listing().message();
        if (state(name, entry.message(), entry.listing().directions())) {
            listings.computeIfAbsent(entry.protocol(), key -> new ArrayList<>()).add(entry.listing());
        }
    }

    /** A table that is no message's says what a container holds, and the library's container is taken. */
    private void check(PrintedMessage table) {
        table.rows().stream()
                .filter(row -> !library.hasLabel(row.name()) && !own.hasLabel(row.name()))
                .forEach(row -> slips.add(row.line(), "this row belongs to no message, and is not read"));
    }

    /** Writes a message, and tells whether there is one of that name now. */
    private boolean state(String name, PrintedMessage table, Set<String> directions) {
        if (own.find(name).isPresent()) {
            return true;
        }
        Optional<List<MessageRows.Row>> rows =
                new MessageRows(types, library.rowsOf(name), directions, slips).of(table.body());
        if (rows.isEmpty()) {
            Optional<TableText> known = library.find(name);
            slips.add(
                    table.place(),
                    "the table of " + name + " cannot be used; "
                            + (known.isPresent() ? "the library's is taken" : "the message is left out"));
            known.ifPresent(one -> messages.addAll(copy(one)));
            return known.isPresent();
        }
        Line place = table.place();
        messages.add(place.blank());
        messages.add(place.with("# " + place.origin().clause().replaceFirst(" .*", "") + "."));
        messages.add(place.with("message " + name));
        List<String> texts =
                aligned(rows.get().stream().map(row -> row.element().cells()).toList());
        for (int i = 0; i < texts.size(); i++) {
            MessageRows.Row row = rows.get().get(i);
            if (!row.remark().isEmpty()) {
                messages.add(row.printed().line().with("# " + row.remark()));
            }
            messages.add(row.printed().line().with("| " + texts.get(i)));
        }
        return true;
    }

    /** The library's dispatches need a message of each protocol in each direction, which a part of a standard may lack. */
    private void fill(TableText protocol) {
        List<Listing> listed = listings.computeIfAbsent(protocol.name(), key -> new ArrayList<>());
        Set<String> served =
                listed.stream().flatMap(one -> one.directions().stream()).collect(Collectors.toSet());
        for (Listing listing : protocol.listings()) {
            if (!served.containsAll(listing.directions())
                    && roster.clash(protocol.name(), listing).isEmpty()) {
                listed.add(listing);
                library.find(listing.message()).ifPresent(table -> messages.addAll(copy(table)));
                slips.add(
                        printed.home.place(),
                        "the document has no messages of " + protocol.name()
                                + (served.isEmpty() ? "" : " in one direction") + "; the library's are taken");
            }
        }
    }

    private List<Line> protocol(String name, List<Listing> listed) {
        Line top = printed.home.place();
        List<Line> lines = new ArrayList<>(List.of(top.blank()));
        Optional<TableText> known = library.protocols.stream()
                .filter(one -> one.name().equals(name))
                .findFirst();
        known.ifPresentOrElse(
                table -> table.lines().forEach(line -> lines.add(Line.of(line))),
                () -> headerOf(name).forEach(text -> lines.add(top.with(text))));
        aligned(listed.stream()
                        .map(one -> List.of(
                                String.format("0x%02x", one.type()), Roster.written(one.directions()), one.message()))
                        .toList())
                .forEach(text -> lines.add(top.with(text)));
        for (String direction : known.isPresent() ? List.<String>of() : List.of("uplink", "downlink")) {
            if (listed.stream().anyMatch(one -> one.directions().contains(direction))) {
                List.of("", "dispatch " + name + " " + direction, name + " | " + direction)
                        .forEach(text -> lines.add(top.with(text)));
            }
        }
        return lines;
    }

    /** Returns the start of a protocol that the library does not have, from the rows of its first message. */
    private List<String> headerOf(String protocol) {
        List<PrintedMessage.Row> header = roster.entries.stream()
                .filter(entry -> entry.protocol().equals(protocol))
                .findFirst()
                .orElseThrow()
                .message()
                .header();
        List<String> lines = new ArrayList<>(List.of("protocol " + protocol, "header"));
        header.subList(0, header.size() - 1).forEach(row -> lines.add("    " + row.name() + " | 8"));
        Collections.addAll(lines, "    Message type | 8", "end");
        return lines;
    }

    private List<Line> copy(TableText table) {
        List<Line> lines = new ArrayList<>();
        if (own.find(table.name()).isEmpty()) {
            table.lines().forEach(line -> lines.add(Line.of(line)));
            lines.add(0, lines.get(0).blank());
        }
        return lines;
    }

    /** Returns the library's second names for the types and members that are here. */
    private List<Line> renamesFor(List<TableText> tables) {
        List<Line> lines = new ArrayList<>();
        for (Location rename : library.renames) {
            Matcher target = RENAME.matcher(rename.text());
            if (target.lookingAt()) {
                String type = target.group(target.group(1) == null ? 2 : 1).strip();
                String member = target.group(3);
                if (tables.stream()
                        .anyMatch(table -> table.name().equals(type)
                                && (member == null || table.labels().contains(member)))) {
                    lines.add(Line.of(rename));
                }
            }
        }
        lines.stream().findFirst().ifPresent(first -> lines.add(0, first.blank()));
        return lines;
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .filter(width -> width <= MAX_PADDED)
                        .reduce(2, Math::max))
                .toArray();
        return rows.stream()
                .map(cells -> IntStream.range(0, widths.length)
                        .mapToObj(column -> String.format("%-" + widths[column] + "s", cells.get(column)))
                        .collect(Collectors.joining(" | "))
                        .stripTrailing())
                .toList();
    }
}
