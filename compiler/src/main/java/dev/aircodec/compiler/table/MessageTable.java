package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Turns the table of a message into a description. */
final class MessageTable {
    private static final String PSEUDO_LENGTH = "(?i)L2 pseudo length.*";
    private static final String HEADER =
            "(?i)protocol discriminator|skip indicator|transaction identifier|message type";

    private final Contents contents;
    private final ErrorCollector errors;

    MessageTable(Contents contents, ErrorCollector errors) {
        this.contents = contents;
        this.errors = errors;
    }

    static boolean hasPseudoLength(Table table) {
        return !table.rows().isEmpty()
                && IntStream.range(0, 3)
                        .anyMatch(column -> table.rows().get(0).cell(column).matches(PSEUDO_LENGTH));
    }

    /** Takes the message's protocol, if it has one, and the header that this gives it; the header's rows are then left out. */
    Node describe(Table table, Optional<Protocol> protocol, Optional<Node> header) {
        List<IeRow> written = table.rows().stream()
                .flatMap(row -> errors.attempt(() -> IeRow.of(row)).stream())
                .toList();
        List<IeRow> rows = new ArrayList<>(protocol.flatMap(Protocol::fields)
                .map(fields -> fields.withoutOwn(written))
                .orElseGet(() -> written.stream()
                        .filter(row -> header.isEmpty() || !row.type().matches(HEADER))
                        .toList()));
        int frame = protocol.map(Protocol::headerBits).orElse(0) + leastBits(rows);
        Optional<IeRow> pseudoLength =
                hasPseudoLength(table) && !rows.isEmpty() ? Optional.of(rows.remove(0)) : Optional.empty();
        IeRow last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        Node rest = Node.empty();
        if (last != null
                && last.format().equals("V")
                && last.mandatory()
                && (last.min() != last.max() || last.type().matches("(?i).*rest octets?"))) {
            rows.remove(rows.size() - 1);

            Extent extent = new Extent.Rest(frame + 4 * (last.max() - last.min()));
            boolean padded = last.max() >= 0 && (pseudoLength.isPresent() || last.min() == last.max());
            rest = labelled(last, padded ? new Node.Window(extent, value(last)) : value(last));
        }
        List<IeRow> tagged = rows.stream().dropWhile(row -> row.iei().isEmpty()).toList();
        tagged.stream()
                .filter(row -> row.iei().isEmpty())
                .forEach(row -> errors.error(
                        row.row().location(),
                        "an IE without an IEI must come before those with one, unless it is the rest octets"));
        Node ies = tagged.isEmpty() && (pseudoLength.isPresent() || !rest.equals(Node.empty()))
                ? Node.empty()
                : new Node.Ies(
                        tagged.stream()
                                .filter(row -> !row.iei().isEmpty())
                                .map(this::tagged)
                                .toList(),
                        protocol.map(Protocol::longIeis).orElse(0));
        Node counted =
                Node.of(header.orElse(Node.empty()), imperative(rows.subList(0, rows.size() - tagged.size())), ies);
        if (pseudoLength.isEmpty()) {
            return Node.of(counted, rest);
        }
        return Node.of(
                new Node.PseudoLength(usualLength(pseudoLength.get()), counted),
                rest.equals(Node.empty()) ? new Node.Padding(Step.Fill.L) : rest);
    }

    /** Of conditional IEs in a row, one is taken to be sent. */
    private static int leastBits(List<IeRow> rows) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).mandatory()
                        || (rows.get(i).condition().isPresent()
                                && (i == 0 || rows.get(i - 1).condition().isEmpty())))
                .map(i -> 4 * rows.get(i).min())
                .sum();
    }

    private OptionalInt usualLength(IeRow row) {
        String[] parts = row.type().split("=", 2);
        return parts.length < 2
                ? OptionalInt.empty()
                : OptionalInt.of(errors.attempt(() -> Row.number(parts[1], row.typeCell(), 0, 63))
                        .orElse(0L)
                        .intValue());
    }

    private Node imperative(List<IeRow> rows) {
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            IeRow row = rows.get(i);
            if (row.format().equals("V") && row.min() != row.max()) {
                errors.error(row.row().location(), "only the last IE can have the format V and more than one length");
            } else if (row.min() != 1) {
                parts.add(element(row));
            } else if (i + 1 < rows.size() && rows.get(i + 1).min() == 1) {
                parts.add(new Node.Nibbles(element(row), element(rows.get(++i))));
            } else {
                errors.error(
                        row.row().location(), "half an octet needs another after it, such as a 'Spare half octet'");
            }
        }
        return new Node.Concatenation(parts);
    }

    private Node tagged(IeRow row) {
        return new Node.Ie(
                row.iei(),
                row.lengthWidth() > 0 ? -row.lengthWidth() / 8 : row.min() / 2,
                row.mandatory(),
                element(row));
    }

    private Node element(IeRow row) {
        long width = row.valueBits().min().orElseThrow().longValue();
        if (row.format().equals("T")) {
            return labelled(row, Node.empty());
        }
        if (row.type().matches("(?i)spare half octet") && row.iei().isEmpty()) {
            if (width != 4) {
                errors.warning(
                        row.row().location(), "a spare half octet takes half an octet, whatever its length says");
            }
            return new Node.Spare(4, 0);
        }
        Extent extent = row.lengthWidth() > 0
                ? new Extent.Prefixed("Length", row.lengthWidth(), 0, 8, row.valueBits())
                : new Extent.Given(Expression.of(width));
        Node value = row.lengthWidth() == 0 && row.type().matches(HEADER) && width <= Step.MAX_WIDTH
                ? Node.Bits.of(width)
                : row.lengthWidth() == 0 && row.type().equals("octets") && width % 8 == 0
                        ? new Node.Bits(Optional.of(Expression.of(width / 8)), 8, Node.Values.ANY)
                        : value(row);
        Node element = labelled(row, new Node.Window(extent, value));
        return row.condition()
                .<Node>map(condition -> new Node.Conditional(condition, element, Node.empty()))
                .orElse(element);
    }

    private Node value(IeRow row) {
        return errors.attempt(() -> contents.of(row.type(), row.typeCell(), "")).orElse(Node.empty());
    }

    private static Node labelled(IeRow row, Node value) {
        return new Node.Labelled(row.name(), value, row.row().doc());
    }
}
