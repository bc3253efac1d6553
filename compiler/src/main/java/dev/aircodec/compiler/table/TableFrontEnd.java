package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.GsmNames;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.RecordBuilder;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lowers tables to records and choices with a {@link Layout}. */
public final class TableFrontEnd {
    private static final String PSEUDO_LENGTH = "L2 pseudo length";

    private final GsmNames names;
    private final ErrorCollector errors;
    private final List<Table> tables = new ArrayList<>();

    /** Parses the files and declares their names, which CSN.1 files share. */
    public TableFrontEnd(List<SourceFile> files, GsmNames names, ErrorCollector errors) {
        this.names = names;
        this.errors = errors;
        files.forEach(file -> Table.parse(file, errors).stream()
                .filter(table -> names.declare(table.name(), errors))
                .forEach(tables::add));
    }

    /** Returns the definitions, once every file has declared its names. */
    public List<Definition> lower() {
        return tables.stream()
                .map(table -> names.define(table.name(), table.comment(), type(table)))
                .toList();
    }

    private Type type(Table table) {
        if (table.rows().isEmpty()) {
            errors.error(table.name(), "the table has no rows");
        }
        if (table.kind() == Table.Kind.DISPATCH) {
            return dispatch(table);
        }
        RecordBuilder record = new RecordBuilder();
        for (Row row : table.rows()) {
            errors.attempt(() -> table.kind() == Table.Kind.IE ? field(row, record) : element(row, record))
                    .ifPresent(record::add);
        }
        return record.build();
    }

    /** A row of an IE: a number, spare bits, or with a value, a constant. */
    private static Layout.Step field(Row row, RecordBuilder record) {
        int width = (int) number(row.cells().get(1), 1, RecordBuilder.MAX_WIDTH);
        String name = row.cell(0);
        boolean valued = row.cells().size() > 2 && !row.cell(2).isEmpty();
        long value = valued ? number(row.cells().get(2), 0, (1L << width) - 1) : 0;
        if (name.equalsIgnoreCase("spare")) {
            return record.usual("spare", width, value);
        }
        return valued
                ? new Layout.Constant(name, width, value)
                : new Layout.Field(record.member(name, RecordBuilder.unsigned(width), false, doc(row)));
    }

    /** A row of a message. */
    private Layout.Step element(Row row, RecordBuilder record) {
        if (!row.cell(0).isEmpty() || !row.cell(3).equals("M") || !row.cell(4).equals("V")) {
            throw new SpecError(row.location(), "only mandatory IEs of format V are supported");
        }
        Location length = row.cells().get(5);
        if (row.cell(2).startsWith(PSEUDO_LENGTH)) {
            Location type = row.cells().get(2);
            long octets = number(type.file().at(type.start() + PSEUDO_LENGTH.length(), type.end()), 0, 63);
            // TS 44.018 10.5.2.19: the length, and then the bits 01.
            return record.usual("pseudoLength", 8, octets << 2 | 1);
        }
        int width = 8 * (int) number(length, 1, 65535);
        int member = record.member(row.cell(1), names.find(row.cells().get(2)), false, doc(row));
        return new Layout.Window(row.cell(1), width, new Layout.Field(member));
    }

    /** The header's second and third octets choose the message: the skip indicator is 0, as no other is received. */
    private Type dispatch(Table table) {
        List<Member> alternatives = new ArrayList<>();
        List<Long> keys = new ArrayList<>();
        for (Row row : table.rows()) {
            errors.attempt(() -> {
                long key = number(row.cells().get(0), 0, 15) << 8
                        | number(row.cells().get(1), 0, 255);
                Type message = names.find(row.cells().get(2));
                if (keys.contains(key)
                        || alternatives.stream().anyMatch(other -> other.type().equals(message))) {
                    throw new SpecError(row.location(), "an earlier row has this message, or this type");
                }
                keys.add(key);
                return alternatives.add(Member.of(row.cell(2), message, false, doc(row)));
            });
        }
        return new Type.ChoiceType(
                List.copyOf(alternatives), false, Optional.of(new Layout.Selector(8, 16, List.copyOf(keys))));
    }

    private static Doc doc(Row row) {
        String cells = row.cells().stream()
                .map(Location::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" | "));
        return new Doc(cells, row.comment());
    }

    private static long number(Location cell, long min, long max) {
        String text = cell.text().strip();
        if (text.matches("[0-9]{1,18}|0x\\p{XDigit}{1,15}")) {
            long number = text.startsWith("0x") ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
            if (number >= min && number <= max) {
                return number;
            }
        }
        throw new SpecError(cell, "expected a number in " + min + ".." + max);
    }
}
