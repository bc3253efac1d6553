package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.List;

/** A protocol's header as fields, of which the one called {@code Message type} has each message's own value. */
record Header(List<Row> rows) {
    private static final String TYPE = "Message type";

    /** Returns the width of the message type. */
    int typeBits(Location at) {
        Row type = rows.stream()
                .filter(row -> row.cell(0).equalsIgnoreCase(TYPE))
                .findFirst()
                .orElseThrow(() -> new SpecError(at, "a header has a field '" + TYPE + "'"));
        if (bits() > Step.MAX_WIDTH || bits() % Byte.SIZE != 0) {
            throw new SpecError(at, "a header is one to seven whole octets");
        }
        return (int) Row.number(type.cell(1), type.at(1), 1, Byte.SIZE);
    }

    int bits() {
        return rows.stream()
                .mapToInt(row ->
                        row.cell(1).equals("flag") ? 1 : (int) Row.number(row.cell(1), row.at(1), 1, Step.MAX_WIDTH))
                .sum();
    }

    /** Returns the fields of a message of some type. */
    Node describe(int type, Contents contents) {
        return new Node.Concatenation(rows.stream()
                .map(row -> row.cell(0).equalsIgnoreCase(TYPE)
                        ? new Node.Labelled(
                                row.cell(0), new Node.Literal(Prefixes.of(type, typeBits(row.location()))), row.doc())
                        : IeFields.describe(List.of(row), contents))
                .toList());
    }

    /** Returns a message's rows without the leading ones that stand for this header, as the standards' tables have them. */
    List<IeRow> withoutOwn(List<IeRow> table) {
        int count = 0;
        int width = 0;
        for (;
                count < table.size()
                        && width < bits()
                        && table.get(count).format().equals("V");
                count++) {
            width += 4 * table.get(count).min();
        }
        boolean stated =
                width == bits() && Rule.key(table.get(count - 1).type()).equals(Rule.key(TYPE));
        return stated ? table.subList(count, table.size()) : table;
    }
}
