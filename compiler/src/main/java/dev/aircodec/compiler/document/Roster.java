package dev.aircodec.compiler.document;

import dev.aircodec.compiler.document.KnownTables.Listed;
import dev.aircodec.compiler.document.PrintedTables.Code;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives each message of a standard its name, protocol, type and directions. */
final class Roster {
    final List<Entry> entries = new ArrayList<>();

    /** The library's definitions for the tables without a message type, such as security wrappers. */
    final List<String> untyped = new ArrayList<>();

    private final PrintedTables printed;
    private final KnownTables library;
    private final List<Listed> listed;
    private final Slips slips;
    private final Set<Code> used = new HashSet<>();

    /** A message that can be listed, with the table that the document has for it. */
    record Entry(String protocol, TableText.Listing listing, PrintedMessage message) {}

    Roster(PrintedTables printed, KnownTables library, Slips slips) {
        this.printed = printed;
        this.library = library;
        this.listed = library.listed();
        this.slips = slips;
        printed.messages.forEach(this::add);
        printed.codes.stream()
                .filter(code -> !used.contains(code) && !code.message().matches("(?i)reserved.*|.*\\(see NOTE.*"))
                .forEach(code -> slips.add(code.place(), "no table was found for this message type"));
    }

    /** Returns the half octets of a header's row, or 0 if its length cannot be read. */
    static int widthOf(PrintedMessage.Row row) {
        return new ErrorCollector()
                .attempt(() -> TableText.Element.of(List.of("", "Field", "8", "M", "V", row.cell(5)))
                        .min())
                .orElse(0);
    }

    private void add(PrintedMessage message) {
        Optional<Code> code = codeOf(message);
        code.ifPresent(used::add);
        Optional<Listed> known = namesake(message);
        if (message.header().isEmpty()) {
            List<String> namesakes = library.definitions.values().stream()
                    .map(TableText::name)
                    .filter(name -> known.isEmpty() && bare(name).equals(bare(message.name())))
                    .toList();
            untyped.addAll(namesakes);
            if (namesakes.isEmpty()) {
                leaveOut(message, "it has no row for the message type");
            }
            return;
        }
        Optional<Integer> type =
                code.map(Code::type).or(() -> known.map(one -> one.listing().type()));
        Optional<String> protocol = protocolOf(message, known);
        if (type.isEmpty() || protocol.isEmpty()) {
            leaveOut(message, type.isEmpty() ? "no table of message types has it" : "no protocol has such a header");
            return;
        }
        if (code.isEmpty()) {
            slips.add(message.place(), "no table of message types has " + message.name() + "; the library's is taken");
        }
        Set<String> directions = message.directions();
        if (directions.isEmpty()) {
            directions = known.map(one -> one.listing().directions()).orElse(Set.of("uplink", "downlink"));
            slips.add(message.place(), "its direction cannot be read, and is taken as " + written(directions));
        }
        TableText.Listing listing = new TableText.Listing(type.get(), directions, nameOf(message, known, directions));
        clash(protocol.get(), listing)
                .ifPresentOrElse(
                        reason -> leaveOut(message, reason),
                        () -> entries.add(new Entry(protocol.get(), listing, message)));
    }

    static String written(Set<String> directions) {
        return directions.size() == 1 ? directions.iterator().next() : "both";
    }

    private void leaveOut(PrintedMessage message, String reason) {
        slips.add(message.place(), message.name() + " is left out, since " + reason);
    }

    /** Says why a message cannot join those that are there. */
    Optional<String> clash(String protocol, TableText.Listing listing) {
        for (Entry other : entries) {
            if (Spelling.looseKey(other.listing.message()).equals(Spelling.looseKey(listing.message()))) {
                return Optional.of("an earlier table has its name and direction");
            }
            if (other.protocol.equals(protocol)
                    && other.listing.type() == listing.type()
                    && !Collections.disjoint(other.listing.directions(), listing.directions())) {
                return Optional.of(other.listing.message() + " has its message type");
            }
        }
        return Optional.empty();
    }

    private String nameOf(PrintedMessage message, Optional<Listed> known, Set<String> directions) {
        if (known.isPresent()) {
            return known.get().listing().message();
        }
        String key = Spelling.looseKey(message.name());
        boolean shared = library.find(key).isPresent()
                || printed.messages.stream()
                                .filter(other -> Spelling.looseKey(other.name()).equals(key))
                                .count()
                        > 1;
        return message.name() + (shared ? " (" + written(directions) + ")" : "");
    }

    private Optional<Listed> namesake(PrintedMessage message) {
        return listed.stream()
                .filter(one -> bare(one.listing().message()).equals(bare(message.name()))
                        && (message.directions().isEmpty()
                                || !Collections.disjoint(one.listing().directions(), message.directions())))
                .findFirst();
    }

    /** A header that no protocol of the library has is a protocol of its own, if its message type has a name. */
    private Optional<String> protocolOf(PrintedMessage message, Optional<Listed> known) {
        List<PrintedMessage.Row> header = message.header();
        int bits = 4 * header.stream().mapToInt(Roster::widthOf).sum();
        if (known.isPresent()) {
            TableText protocol = known.get().protocol();
            if (protocol.headerBits() != bits) {
                slips.add(header.get(0).line(), "this is not the header of " + protocol.name() + ", which is taken");
            }
            return Optional.of(protocol.name());
        }
        PrintedMessage.Row last = header.get(header.size() - 1);
        String own = last.type().replaceFirst("(?i) ?message type$", "");
        if (!own.isEmpty() && !own.equals(last.type())) {
            boolean plain = header.stream()
                    .allMatch(row -> widthOf(row) == 2 && !row.name().isEmpty());
            return Optional.of(own).filter(name -> plain && bits <= 56);
        }
        return library.protocols.stream()
                .filter(protocol -> protocol.headerBits() == bits)
                .map(TableText::name)
                .findFirst();
    }

    /** Of several types with one name, each has words in brackets that a heading has too; else their order tells. */
    private Optional<Code> codeOf(PrintedMessage message) {
        List<Code> namesakes = printed.codes.stream()
                .filter(code -> bare(code.message()).equals(bare(message.name())))
                .toList();
        String headings = Spelling.looseKey(message.headings());
        return namesakes.stream()
                .filter(code -> code.message().contains("(")
                        && headings.contains(Spelling.looseKey(code.message().replaceFirst("[^(]*\\(([^)]*).*", "$1"))))
                .findFirst()
                .or(() ->
                        namesakes.stream().filter(code -> !used.contains(code)).findFirst())
                .or(() -> namesakes.stream().findFirst());
    }

    /** Returns what a message's name is compared by. */
    static String bare(String name) {
        return Spelling.looseKey(name.replaceFirst("\\(.*", "").replaceAll("(?i)\\b(?:5GS|message)\\b", ""));
    }
}
