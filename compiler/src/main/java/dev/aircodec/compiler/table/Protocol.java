package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's header and message types (TS 24.007 11.2.3).
 *
 * @param discriminator its protocol discriminator, or -1 if its messages start with their type
 * @param fields the header, if the protocol states it in place of that of GSM
 * @param longIeis see {@link Step.Ies}
 */
record Protocol(
        String name,
        int discriminator,
        boolean transactions,
        boolean sequenced,
        int typeBits,
        Optional<Header> fields,
        int longIeis,
        List<Entry> entries) {
    /** A message type, and the ways it is sent. */
    record Entry(int type, Set<String> directions, String message, Row row) {}

    static Protocol of(Table table, ErrorCollector errors) {
        Map<String, Row> settings = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        List<Row> rows = new ArrayList<>(table.rows());
        Optional<Header> header = takeHeader(rows);
        int longIeis = 0;
        for (Row row : rows) {
            if (row.isOneCell() && row.cell(0).matches("unknown [0-7]- TLV-E")) {
                longIeis |= 1 << row.cell(0).charAt("unknown ".length()) - '0';
            } else if (row.cells().size() == 3) {
                errors.attempt(() -> new Entry(
                                (int) Row.number(row.cell(0), row.at(0), 0, 255),
                                directions(row.cell(1)),
                                row.cell(2),
                                row))
                        .ifPresent(entries::add);
            } else if (row.isOneCell()
                    && row.cell(0)
                            .matches("(discriminator|type bits) \\w+|transaction identifier|send sequence number")) {
                settings.put(row.cell(0).substring(0, 2), row);
            } else {
                errors.error(
                        row.location(),
                        "expected the columns Type | Direction | Message, or one of the lines 'discriminator N', 'transaction identifier', 'send sequence number', 'type bits N', 'unknown 7- TLV-E' and 'header'");
            }
        }
        boolean sequenced = settings.containsKey("se");
        int discriminator = setting(settings.get("di"), 0, 15, errors).orElse(-1);
        if (header.isPresent()) {
            settings.values().forEach(row -> errors.error(row.location(), "the fields of the header say this"));
        }
        Optional<Integer> ownTypeBits =
                header.flatMap(fields -> errors.attempt(() -> fields.typeBits(table.location())));
        int typeBits = ownTypeBits.isPresent()
                ? ownTypeBits.get()
                : discriminator >= 0
                        ? (sequenced ? 6 : 8)
                        : setting(settings.get("ty"), 1, 8, errors).orElse(8);
        entries.stream()
                .filter(entry -> entry.type() >>> typeBits != 0)
                .forEach(entry -> errors.error(entry.row().at(0), "a type of this protocol has " + typeBits + " bits"));
        return new Protocol(
                table.name(),
                discriminator,
                settings.containsKey("tr"),
                sequenced,
                typeBits,
                header.filter(sound -> ownTypeBits.isPresent()),
                longIeis,
                entries);
    }

    /** Takes the rows from {@code header} to {@code end} out of a table's. */
    private static Optional<Header> takeHeader(List<Row> rows) {
        List<String> lines =
                rows.stream().map(row -> row.isOneCell() ? row.cell(0) : "").toList();
        if (!lines.contains("header") || lines.indexOf("end") < lines.indexOf("header")) {
            return Optional.empty();
        }
        List<Row> block = rows.subList(lines.indexOf("header"), lines.indexOf("end") + 1);
        Header header = new Header(List.copyOf(block.subList(1, block.size() - 1)));
        block.clear();
        return Optional.of(header);
    }

    static Set<String> directions(String cell) {
        return Set.copyOf(List.of(cell.toLowerCase(Locale.ROOT)
                .replace("both", "uplink, downlink")
                .split(" ?, ?")));
    }

    /** Returns what a message of this protocol starts with. */
    Node header(Entry entry, Contents contents) {
        if (fields.isPresent()) {
            return fields.get().describe(entry.type(), contents);
        }
        Node type = labelled("Message type", new Node.Literal(Prefixes.of(entry.type(), typeBits)));
        Node beforeType = typeBits == 8
                ? Node.empty()
                : discriminator >= 0 && entry.directions().contains("uplink")
                        ? zeroUnlessSet("Send sequence number", 2)
                        : new Node.Spare(8 - typeBits, 0);
        if (discriminator < 0) {
            return Node.of(beforeType, type);
        }
        Node own = labelled("Protocol discriminator", new Node.Literal(Prefixes.of(discriminator, 4)));
        if (!transactions) {
            return Node.of(zeroUnlessSet("Skip indicator", 4), own, beforeType, type);
        }
        Expression extended =
                Expression.of(new Expression.Variable("TI value", -1), Expression.Operator.EQUAL, Expression.of(7));
        return Node.of(
                labelled("TI flag", new Node.Flag(false, OptionalLong.of(0))),
                zeroUnlessSet("TI value", 3),
                own,
                new Node.Conditional(
                        extended,
                        Node.of(new Node.Spare(1, 1), labelled("TI extension", Node.Bits.of(7))),
                        Node.empty()),
                beforeType,
                type);
    }

    int headerBits() {
        return fields.map(Header::bits).orElse(discriminator < 0 ? 8 : 16);
    }

    private static Node zeroUnlessSet(String name, int width) {
        return labelled(
                name,
                new Node.Bits(
                        Optional.of(Expression.of(width)),
                        1,
                        new Node.Values(IntSet.NATURAL, Map.of(), OptionalLong.of(0))));
    }

    private static Node labelled(String name, Node field) {
        return new Node.Labelled(name, field, new Doc(name, "TS 24.007 11.2.3."));
    }

    private static Optional<Integer> setting(@Nullable Row row, int min, int max, ErrorCollector errors) {
        return row == null
                ? Optional.empty()
                : errors.attempt(() -> (int) Row.number(row.cell(0).replaceFirst(".* ", ""), row.at(0), min, max));
    }
}
