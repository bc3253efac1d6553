package dev.aircodec.compiler.table;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads table files into rules. */
public final class TableFrontEnd {
    private final List<Table> tables;
    private final Codings codings;
    private final ErrorCollector errors;
    private final Map<String, Protocol> protocols = new LinkedHashMap<>();
    private final Map<String, Table> messages = new HashMap<>();
    private final Map<String, Use> uses = new HashMap<>();
    private List<TableFrontEnd> lenders = List.of();

    /** Where a protocol lists a message. */
    private record Use(Protocol protocol, Protocol.Entry entry) {}

    /** Takes the ASN.1 types that an IE may hold, and the codings of libraries. */
    public TableFrontEnd(
            List<SourceFile> files, Schema asn1, List<Codings> libraries, Renames renames, ErrorCollector errors) {
        this.tables = files.stream()
                .flatMap(file -> Table.parse(file, renames, errors).stream())
                .toList();
        this.codings = new Codings(
                tables.stream()
                        .filter(table -> table.kind() == Table.Kind.CODING)
                        .toList(),
                libraries,
                asn1,
                errors);
        this.errors = errors;
        tables.stream().filter(table -> table.kind() == Table.Kind.MESSAGE).forEach(table -> {
            Table earlier = messages.putIfAbsent(Rule.key(table.name()), table);
            if (earlier != null) {
                errors.error(table.location(), "'" + table.name() + "' is also defined at " + earlier.location());
            }
        });
        tables.stream().filter(table -> table.kind() == Table.Kind.PROTOCOL).forEach(this::declare);
    }

    public Codings codings() {
        return codings;
    }

    public List<Rule> rules() {
        Contents contents = new Contents(codings, errors);
        return tables.stream()
                .filter(table -> EnumSet.of(Table.Kind.MESSAGE, Table.Kind.IE, Table.Kind.DISPATCH)
                        .contains(table.kind()))
                .map(table -> new Rule(
                        table.name(),
                        table.location(),
                        table.comment(),
                        errors.attempt(() -> describe(table, contents)).orElse(Node.empty()),
                        table.kind() == Table.Kind.MESSAGE ? Rule.Kind.MESSAGE : Rule.Kind.TABLE))
                .toList();
    }

    /** Returns a schema with the meanings that the tables declare, and those of some libraries where they fit. */
    public Schema withMeanings(Schema schema, List<TableFrontEnd> libraries) {
        lenders = libraries;
        return Meanings.apply(meanings(), withBorrowed(schema), errors);
    }

    /** A library passes on the meanings that it has borrowed itself, behind its own. */
    private Schema withBorrowed(Schema schema) {
        Schema meant = schema;
        for (TableFrontEnd lender : lenders) {
            meant = lender.withBorrowed(meant);
        }
        List<MeaningTable> borrowed =
                lenders.stream().flatMap(one -> one.meanings().stream()).toList();
        return Meanings.apply(borrowed, meant, new ErrorCollector());
    }

    private List<MeaningTable> meanings() {
        return tables.stream()
                .filter(table -> table.kind() == Table.Kind.MEANING)
                .flatMap(table -> errors.attempt(() -> new MeaningTable(table, codings)).stream())
                .toList();
    }

    private void declare(Table table) {
        Protocol protocol = Protocol.of(table, errors);
        if (protocols.put(Rule.key(table.name()), protocol) != null) {
            errors.error(table.location(), "the protocol '" + table.name() + "' is declared twice");
        }
        for (Protocol.Entry entry : protocol.entries()) {
            if (!messages.containsKey(Rule.key(entry.message()))) {
                errors.error(
                        entry.row().at(2),
                        "unknown message '" + entry.message() + "'"
                                + Suggestions.didYouMean(
                                        entry.message(),
                                        messages.values().stream()
                                                .map(Table::name)
                                                .toList()));
            } else if (uses.put(Rule.key(entry.message()), new Use(protocol, entry)) != null) {
                errors.error(
                        entry.row().at(2), "a message has one protocol and one type, and this one is listed twice");
            }
        }
    }

    private Node describe(Table table, Contents contents) {
        if (table.kind() != Table.Kind.MESSAGE) {
            return table.kind() == Table.Kind.IE ? IeFields.describe(table, contents) : dispatch(table, contents);
        }
        Optional<Use> use = Optional.ofNullable(uses.get(Rule.key(table.name())));
        return new MessageTable(contents, errors)
                .describe(
                        table,
                        use.map(Use::protocol),
                        use.map(listed -> listed.protocol().header(listed.entry(), contents)));
    }

    private Node dispatch(Table table, Contents contents) {
        boolean keyed = table.rows().stream()
                .anyMatch(row -> row.isOneCell()
                        || Optional.ofNullable(protocols.get(Rule.key(row.cell(0))))
                                .flatMap(Protocol::fields)
                                .isPresent());
        return keyed ? byFixedBits(table, contents) : byGsmHeader(table);
    }

    /** A row of one cell names a definition that has no message type, such as a wrapper. */
    private Node byFixedBits(Table table, Contents contents) {
        List<Node> keys = new ArrayList<>();
        List<Node> alternatives = new ArrayList<>();
        for (Row row : table.rows()) {
            if (row.isOneCell()) {
                keys.add(new Node.Reference(row.cell(0), row.location(), true));
                alternatives.add(
                        new Node.Labelled(withoutDirection(row.cell(0)), keys.get(keys.size() - 1), row.doc()));
                continue;
            }
            for (Use use : usesIn(row)) {
                if (hasPseudoLength(use) || use.protocol().transactions()) {
                    throw new SpecError(
                            row.location(),
                            "a header of more than one length, or after an L2 pseudo length, needs a dispatch of GSM's protocols alone");
                }
                keys.add(use.protocol().header(use.entry(), contents));
                alternatives.add(alternative(use));
            }
        }
        return new Node.Keyed(keys, alternatives);
    }

    private List<Use> usesIn(Row row) {
        Protocol protocol = protocols.get(Rule.key(row.cell(0)));
        if (protocol == null || row.cells().size() != 2) {
            throw new SpecError(row.location(), "expected the name of a protocol and a direction");
        }
        return protocol.entries().stream()
                .filter(entry -> !Collections.disjoint(entry.directions(), Protocol.directions(row.cell(1)))
                        && messages.containsKey(Rule.key(entry.message())))
                .map(entry -> new Use(protocol, entry))
                .toList();
    }

    private Node byGsmHeader(Table table) {
        Map<Integer, Use> byKey = new LinkedHashMap<>();
        for (Use use :
                table.rows().stream().flatMap(row -> usesIn(row).stream()).toList()) {
            Use earlier = byKey.put(
                    Math.max(0, use.protocol().discriminator()) << 8
                            | use.entry().type(),
                    use);
            if (earlier != null) {
                errors.error(
                        use.entry().row().location(),
                        "'" + earlier.entry().message() + "' has this type in " + table.name() + " too");
            }
        }
        List<Use> all = List.copyOf(byKey.values());
        if (all.stream()
                        .map(use -> List.of(
                                hasPseudoLength(use),
                                use.protocol().discriminator() < 0
                                        ? use.protocol().typeBits()
                                        : 0))
                        .distinct()
                        .count()
                != 1) {
            throw new SpecError(
                    table.location(),
                    all.isEmpty()
                            ? "no message is sent in these directions"
                            : "the messages must all have an L2 pseudo length or none, and all a protocol discriminator or none");
        }
        Protocol first = all.get(0).protocol();
        Layout.Dispatch layout = new Layout.Dispatch(
                hasPseudoLength(all.get(0)) ? 8 : 0,
                mask(all, Protocol::transactions),
                mask(all, Protocol::sequenced),
                first.discriminator() < 0 ? (1 << first.typeBits()) - 1 : 0,
                List.copyOf(byKey.keySet()));
        return new Node.Dispatch(layout, all.stream().map(this::alternative).toList());
    }

    /** The direction in parentheses only keeps two tables of one name apart. */
    private static String withoutDirection(String name) {
        return name.replaceFirst(" ?\\([a-z ]+\\)$", "");
    }

    private Node alternative(Use use) {
        Table message = requireNonNull(messages.get(Rule.key(use.entry().message())));
        return new Node.Labelled(
                withoutDirection(message.name()),
                new Node.Reference(message.name(), message.location(), true),
                new Doc(use.entry().row().doc().notation(), message.comment()));
    }

    private boolean hasPseudoLength(Use use) {
        return MessageTable.hasPseudoLength(
                requireNonNull(messages.get(Rule.key(use.entry().message()))));
    }

    private static int mask(List<Use> uses, Predicate<Protocol> test) {
        return uses.stream()
                .map(Use::protocol)
                .filter(test)
                .mapToInt(protocol -> 1 << protocol.discriminator())
                .reduce(0, (a, b) -> a | b);
    }
}
