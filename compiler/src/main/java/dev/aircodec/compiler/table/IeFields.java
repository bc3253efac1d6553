package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the table of an IE's fields into a description. */
final class IeFields {
    private static final Pattern EXT = Pattern.compile("ext \\d+([a-z]?)(?: ?\\.\\.\\. ?(.+))?");
    private static final Pattern REPEAT =
            Pattern.compile("repeat ([^,]+)(?:, ?(?:(\\d{1,5}) ?- ?(\\d{1,5}|n)|(.+) times))?");
    private static final Pattern LENGTH = Pattern.compile("length (\\d+)(?: counting (\\d+) more)?(?: as (.+))?");
    private static final Pattern UNITS =
            Pattern.compile("within (.+?) units of (.+?) bits(?:, ?up to (\\d{1,5}) octets)?");
    private static final Pattern BIT = Pattern.compile("if bit ([1-9]|1[0-6]) of (.+)");
    private static final Pattern LET = Pattern.compile("let ([^=]+?) ?= ?(.+)");
    private static final int MAX_IMPLIED = 16;
    private static final int MAX_DEPTH = 50;

    private final Contents contents;
    private final List<Row> rows;
    private int next;
    private int depth;

    private IeFields(Contents contents, List<Row> rows) {
        this.contents = contents;
        this.rows = rows;
    }

    static Node describe(Table table, Contents contents) {
        if (table.rows().isEmpty()) {
            throw new SpecError(table.location(), "the table has no rows");
        }
        return describe(table.rows(), contents);
    }

    static Node describe(List<Row> rows, Contents contents) {
        IeFields fields = new IeFields(contents, rows);
        Node block = fields.block();
        if (fields.next < fields.rows.size()) {
            throw new SpecError(fields.rows.get(fields.next).location(), "no block is open here");
        }
        return block;
    }

    /** Reads up to the {@code else} or {@code end} that closes a block. */
    private Node block() {
        List<Node> parts = new ArrayList<>();
        while (!atBlockEnd()) {
            parts.add(accept("optional") ? optional() : part());
        }
        return new Node.Concatenation(parts);
    }

    /** What follows may be left off the end, an octet or a longer field at a time. */
    private Node optional() {
        List<Node> components = new ArrayList<>();
        List<Node> parts = new ArrayList<>();
        long bits = 0;
        while (!atBlockEnd()) {
            Node part = accept("optional") ? Node.empty() : part();
            parts.add(part);
            bits += widthOf(part).orElse(-bits);
            if (bits % 8 == 0 || atBlockEnd()) {
                components.add(new Node.Concatenation(List.copyOf(parts)));
                parts.clear();
            }
        }
        return new Node.Truncation(components, true);
    }

    private Node part() {
        Row row = rows.get(next);
        String line = row.cell(0);
        if (!row.isOneCell()) {
            return field();
        }
        if (EXT.matcher(line).matches()) {
            return chain();
        }
        next++;
        Matcher let = LET.matcher(line);
        if (let.matches()) {
            return new Node.Let(let.group(1), expression(let.group(2), row));
        }
        if (++depth > MAX_DEPTH) {
            throw new SpecError(row.location(), "this is nested more than " + MAX_DEPTH + " deep");
        }
        Node node;
        Matcher repeat = REPEAT.matcher(line);
        Matcher length = LENGTH.matcher(line);
        Matcher units = UNITS.matcher(line);
        if (line.startsWith("if ")) {
            node = new Node.Conditional(condition(row), block(), accept("else") ? block() : Node.empty());
        } else if (units.matches()) {
            int most = Integer.parseInt(Objects.requireNonNullElse(units.group(3), "-1"));
            node = new Node.InUnits(units.group(1), expression(units.group(2), row), most, block());
        } else if (line.equals("maybe")) {
            node = new Node.Maybe(block());
        } else if (line.equals("try")) {
            node = attempt(row);
        } else if (line.matches("within .+ octets")) {
            Expression octets = expression(line.substring("within ".length(), line.lastIndexOf(' ')), row);
            node = new Node.Window(
                    new Extent.Given(Expression.of(octets, Expression.Operator.TIMES, Expression.of(8))), block());
        } else if (line.matches("within .+ bits")) {
            Expression bits = expression(line.substring("within ".length(), line.lastIndexOf(' ')), row);
            node = new Node.Window(new Extent.Given(bits), block());
        } else if (length.matches()) {
            node = measured(length, row);
        } else if (line.matches("either( .+)?")) {
            node = either(row);
        } else if (repeat.matches()) {
            node = new Node.Labelled(repeat.group(1), repetition(repeat, row), row.doc());
        } else {
            throw new SpecError(
                    row.location(),
                    "expected the columns Field | Bits | Values, or a line that starts with if, either, maybe, try, repeat, within, length, let, ext or optional");
        }
        if (!accept("end")) {
            throw new SpecError(row.location(), "this block has no 'end'");
        }
        depth--;
        return node;
    }

    private static Expression condition(Row row) {
        Matcher bit = BIT.matcher(row.cell(0));
        return expression(
                bit.matches()
                        ? "val(" + bit.group(2) + ") / " + (1 << (Integer.parseInt(bit.group(1)) - 1)) + " mod 2 = 1"
                        : row.cell(0).substring("if ".length()),
                row);
    }

    private Node attempt(Row head) {
        Node body = block();
        Node recovery = accept("else") ? block() : Node.empty();
        if (recovery.parts().size() != 1 || !(recovery.parts().get(0) instanceof Node.Labelled)) {
            throw new SpecError(head.location(), "this block needs an 'else' with one field");
        }
        return new Node.ErrorBranch(body, recovery);
    }

    /** Each row is an alternative, which its own first bits tell from the others, or a condition as its values. */
    private Node either(Row head) {
        List<Node> alternatives = new ArrayList<>();
        Optional<Node> recovery = Optional.empty();
        while (!atBlockEnd()) {
            Row row = rows.get(next);
            if (recovery.isPresent()) {
                throw new SpecError(row.location(), "the row with 'on error' is the last of its block");
            }
            if (row.isOneCell() || row.cell(0).equalsIgnoreCase("spare")) {
                throw new SpecError(row.location(), "an alternative is one row; give a longer one an 'ie' of its own");
            }
            if (row.cell(2).equals("on error")) {
                next++;
                recovery =
                        Optional.of(new Node.Labelled(row.cell(0), contents.of(row.cell(1), row.at(1), ""), row.doc()));
            } else if (row.cell(2).startsWith("if ")) {
                next++;
                alternatives.add(Node.of(
                        new Node.Guard(expression(row.cell(2).substring("if ".length()), row)),
                        new Node.Labelled(row.cell(0), contents.of(row.cell(1), row.at(1), ""), row.doc())));
            } else {
                alternatives.add(field());
            }
        }
        if (alternatives.size() < 2) {
            throw new SpecError(head.location(), "this block needs two alternatives or more");
        }
        Node plain = new Node.Alternation(alternatives);
        Node choice =
                recovery.<Node>map(error -> new Node.ErrorBranch(plain, error)).orElse(plain);
        return head.cell(0).equals("either")
                ? choice
                : new Node.Labelled(head.cell(0).substring("either ".length()), choice, head.doc());
    }

    private Node measured(Matcher line, Row row) {
        int width = (int) Row.number(line.group(1), row.location(), 1, 24);
        long most = Math.min(255, (1L << width) - 1);
        int more = line.group(2) == null ? 0 : (int) Row.number(line.group(2), row.location(), 0, most);
        Node block = block();
        boolean bare = block.parts().size() == 1
                && block.parts().get(0).unlabelled() instanceof Node.Series list
                && !list.sizes().contains(BigInteger.ZERO);
        Node window = new Node.Window(
                new Extent.Prefixed("Length", width, -Byte.SIZE * more, Byte.SIZE, IntSet.NATURAL), block, bare);
        return line.group(3) == null ? window : new Node.Labelled(line.group(3), window, row.doc());
    }

    private Node repetition(Matcher line, Row row) {
        if (line.group(4) != null) {
            return new Node.Repeat(block(), Optional.of(expression(line.group(4), row)));
        }
        IntSet least = IntSet.atLeast(new BigInteger(Objects.requireNonNullElse(line.group(2), "0")));
        IntSet sizes = line.group(3) == null || line.group(3).equals("n")
                ? least
                : least.intersect(IntSet.atMost(new BigInteger(line.group(3))));
        if (sizes.isEmpty()) {
            throw new SpecError(row.location(), "the range is empty");
        }
        return new Node.Series(block(), Node.empty(), sizes, false);
    }

    private Node chain() {
        List<Node> octets = new ArrayList<>();
        String octet;
        Matcher line;
        do {
            Row head = rows.get(next++);
            line = EXT.matcher(head.cell(0));
            if (!line.matches()) {
                throw new SpecError(
                        head.location(), "expected an octet such as 'ext 3a', or 'ext 3a ... Name' for a list");
            }
            octet = head.cell(0).substring("ext ".length());
            Node group = sevenBits(head);
            if (line.group(2) != null && !octets.isEmpty()) {
                return new Node.Chain(octets, new Node.Labelled(line.group(2), group, head.doc()));
            }
            octets.add(group);
        } while (next < rows.size()
                && rows.get(next).isOneCell()
                && rows.get(next).cell(0).matches("ext \\d+[a-z].*"));
        return new Node.Chain(
                octets,
                new Node.Labelled(
                        "$octets after " + octet,
                        Node.Bits.of(7),
                        new Doc("", "Present only if a later release extended this octet.")));
    }

    private Node sevenBits(Row head) {
        List<Node> fields = new ArrayList<>();
        long bits = 0;
        while (bits < 7 && next < rows.size() && !rows.get(next).isOneCell()) {
            fields.add(field());
            bits += widthOf(fields.get(fields.size() - 1)).orElse(8);
        }
        if (bits != 7
                || fields.stream()
                        .noneMatch(field -> field.walk()
                                .anyMatch(node -> node instanceof Node.Bits || node instanceof Node.Flag))) {
            throw new SpecError(
                    head.location(), "an extension bit is followed by seven bits, of which some are a field");
        }
        return new Node.Concatenation(fields);
    }

    /** The named values may go on in lines of their own. */
    private Node field() {
        Row row = rows.get(next++);
        if (row.cells().size() > 3 || row.cell(0).isEmpty()) {
            throw new SpecError(row.location(), "expected the columns Field | Bits | Values");
        }
        StringJoiner values = new StringJoiner(",").add(row.cell(2));
        for (; next < rows.size() && continuesValues(rows.get(next)); next++) {
            values.add(rows.get(next).cell(rows.get(next).cells().size() - 1));
        }
        if (row.cell(2).equals("implied")) {
            return new Node.Implied(
                    row.cell(0),
                    row.cell(1).equals("flag") ? 1 : (int) Row.number(row.cell(1), row.at(1), 1, MAX_IMPLIED));
        }
        if (row.cell(0).equalsIgnoreCase("were spare")) {
            return formerSpare(row);
        }
        if (row.cell(0).equalsIgnoreCase("spare")) {
            int width = (int) Row.number(row.cell(1), row.at(1), 1, Step.MAX_WIDTH);
            return new Node.Spare(
                    width, row.cell(2).isEmpty() ? 0 : Row.number(row.cell(2), row.at(2), 0, (1L << width) - 1));
        }
        List<String> items = new ArrayList<>(Contents.items(values.toString()));
        boolean fitting = items.remove("if it fits");
        Node content = contents.of(row.cell(1), row.at(1), String.join(",", items));
        return new Node.Labelled(row.cell(0), fitting ? fitting(content, row) : content, row.doc());
    }

    private static Node fitting(Node content, Row row) {
        long width = content instanceof Node.Bits bits ? bits.width().orElse(0) : 0;
        if (width == 0 || width > Step.MAX_WIDTH) {
            throw new SpecError(row.at(2), "'if it fits' is for a field of 1 to " + Step.MAX_WIDTH + " bits");
        }
        return new Node.Fitting((int) width, content);
    }

    /** What was stored while the bits were spare has none of the fields, so they are sent as 0 unless they are set. */
    private Node formerSpare(Row row) {
        int width = (int) Row.number(row.cell(1), row.at(1), 1, Byte.SIZE);
        List<Node> parts = new ArrayList<>(List.of(new Node.FormerSpare(width)));
        long bits = 0;
        while (bits < width && next < rows.size() && !rows.get(next).isOneCell()) {
            Node field = zeroUnlessSet(field(), row);
            parts.add(field);
            bits += widthOf(field).orElse(width + 1L);
        }
        if (bits != width) {
            throw new SpecError(
                    row.location(),
                    "the next rows must be numbers, flags and spare bits that take these " + width + " bits");
        }
        return new Node.Concatenation(parts);
    }

    private static Node zeroUnlessSet(Node field, Row row) {
        if (field instanceof Node.Labelled) {
            return field.map(content -> zeroUnlessSet(content, row));
        }
        if (field instanceof Node.Spare spare) {
            return new Node.Spare("spare left", spare.width(), spare.value());
        }
        if (field instanceof Node.Bits bits && bits.unit() == 1) {
            return new Node.Bits(
                    bits.size(),
                    1,
                    new Node.Values(bits.values().permitted(), bits.values().names(), OptionalLong.of(0)));
        }
        if (field instanceof Node.Flag) {
            return new Node.Flag(false, OptionalLong.of(0));
        }
        throw new SpecError(row.location(), "bits that were spare can only become numbers and flags");
    }

    private static boolean continuesValues(Row row) {
        return row.isOneCell()
                ? row.cell(0).matches("\\d.*")
                : row.cell(0).isEmpty() && row.cell(1).isEmpty();
    }

    private static OptionalLong widthOf(Node part) {
        Node node = part.unlabelled();
        if (node instanceof Node.Bits bits) {
            return bits.width();
        }
        if (node instanceof Node.Concatenation
                && !node.parts().isEmpty()
                && node.parts().get(0) instanceof Node.FormerSpare former) {
            return OptionalLong.of(former.width());
        }
        if (node instanceof Node.Implied field) {
            return OptionalLong.of(field.width());
        }
        if (node instanceof Node.Spare spare) {
            return OptionalLong.of(spare.width());
        }
        if (node instanceof Node.Literal literal) {
            return OptionalLong.of(literal.bits().length());
        }
        return node instanceof Node.Flag ? OptionalLong.of(1) : OptionalLong.empty();
    }

    private static Expression expression(String text, Row row) {
        return Contents.wholeExpression(new Cursor(text, (start, end) -> row.location()));
    }

    private boolean atBlockEnd() {
        return next == rows.size()
                || (rows.get(next).isOneCell() && rows.get(next).cell(0).matches("else|end"));
    }

    private boolean accept(String keyword) {
        boolean found = next < rows.size()
                && rows.get(next).isOneCell()
                && rows.get(next).cell(0).equals(keyword);
        next += found ? 1 : 0;
        return found;
    }
}
