package dev.aircodec.compiler.table;

import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as it is written, for those who make table files from others. Faults are left to the compilation. */
public final class TableText {
    private static final Pattern EXPRESSION = Pattern.compile("(?:(?:C )?if (?:bit \\d+ of )?|given |let [^=]+=)(.+)"
            + "|within (.+?) (?:octets|bits)(?:, .*)?|repeat [^,]+,(.+) times|(\\(.+\\)) (?:octets?|bits)");
    private static final Pattern LET = Pattern.compile("let ([^=]+?) ?=.*");

    private final Table table;

    /** A protocol's line for a message. */
    public record Listing(int type, Set<String> directions, String message) {}

    /**
     * A row of a message.
     *
     * @param iei two hex digits, one and a hyphen, or nothing
     * @param min the least length in half octets, IEI and length included
     * @param max the greatest, or -1 if there is none
     */
    public record Element(String iei, String name, String type, String presence, String format, int min, int max) {
        /**
         * Reads a row's six cells.
         *
         * @throws SpecError if they make no row
         */
        public static Element of(List<String> cells) {
            List<Row> rows = Row.split(new SourceFile("row.ie", "| " + String.join(" | ", cells)));
            return of(IeRow.of(rows.get(0)));
        }

        private static Element of(IeRow row) {
            String iei = row.iei().isEmpty()
                    ? ""
                    : String.format(row.iei().length() == 4 ? "%X-" : "%02X", Integer.parseInt(row.iei(), 2));
            String presence = row.row().cell(row.row().cells().size() - 3);
            return new Element(
                    iei,
                    row.name(),
                    row.type(),
                    row.condition().isPresent()
                            ? presence
                            : presence.substring(0, 1).toUpperCase(Locale.ROOT),
                    row.format(),
                    row.min(),
                    row.max());
        }

        /** Returns the half octets that the IEI and the length take. */
        public int overhead() {
            return (iei.endsWith("-") ? 1 : iei.length()) + (format.endsWith("-E") ? 4 : format.contains("L") ? 2 : 0);
        }

        /** Returns the length as a table has it. */
        public String length() {
            return min == 1 ? "1/2" : min / 2 + (max == min ? "" : max < 0 ? "-n" : "-" + max / 2);
        }

        public List<String> cells() {
            return List.of(iei, name, type, presence, format, length());
        }

        public Element with(String otherType, int least, int most) {
            return new Element(iei, name, otherType, presence, format, least, most);
        }
    }

    private TableText(Table table) {
        this.table = table;
    }

    public static List<TableText> in(SourceFile file) {
        return Table.parse(file, new Renames(), new ErrorCollector()).stream()
                .map(TableText::new)
                .toList();
    }

    /** Returns the lines of a file that are {@code rename} statements. */
    public static List<Location> renamesIn(SourceFile file) {
        return Row.split(file).stream().filter(Table::isRename).map(Row::line).toList();
    }

    /** Returns the word that its heading starts with. */
    public String kind() {
        return table.kind().name().toLowerCase(Locale.ROOT);
    }

    public String name() {
        return table.name();
    }

    /** Returns its lines with their comments, but for a protocol's list of messages. */
    public List<Location> lines() {
        List<Location> lines = new ArrayList<>();
        addLines(table.location(), table.comment(), lines);
        List<Row> listed = entries().map(Protocol.Entry::row).toList();
        table.rows().stream()
                .filter(row -> !listed.contains(row))
                .forEach(row -> addLines(row.location(), row.comment(), lines));
        return lines;
    }

    public List<Listing> listings() {
        return entries()
                .map(entry -> new Listing(entry.type(), entry.directions(), entry.message()))
                .toList();
    }

    /** Returns the width of a protocol's header. */
    public int headerBits() {
        return Protocol.of(table, new ErrorCollector()).headerBits();
    }

    /** Returns the rows of a message. */
    public List<Element> elements() {
        return table.kind() != Table.Kind.MESSAGE
                ? List.of()
                : table.rows().stream()
                        .flatMap(row -> new ErrorCollector().attempt(() -> Element.of(IeRow.of(row))).stream())
                        .toList();
    }

    /** Returns what its rows hold, or choose from, among which are the names of other tables. */
    public List<String> types() {
        return switch (table.kind()) {
            case MESSAGE -> elements().stream().map(Element::type).toList();
            case DISPATCH -> table.rows().stream().map(row -> row.cell(0)).toList();
            default -> fieldCells(1);
        };
    }

    /** Returns the width of an IE that is just numbers and flags. */
    public Optional<Integer> plainBits() {
        List<String> sizes = fieldCells(1);
        return sizes.size() == table.rows().size()
                        && sizes.stream().allMatch(size -> size.matches("\\d{1,3}|flag"))
                        && !labels().contains("were spare")
                ? sizes.stream()
                        .map(size -> size.equals("flag") ? 1 : Integer.parseInt(size))
                        .reduce(Integer::sum)
                : Optional.empty();
    }

    /** Returns the names of its IEs, or of its fields and values. */
    public List<String> labels() {
        return table.kind() == Table.Kind.MESSAGE
                ? elements().stream().map(Element::name).toList()
                : Stream.concat(
                                fieldCells(0).stream(),
                                table.rows().stream()
                                        .map(row -> LET.matcher(row.cell(0)))
                                        .filter(Matcher::matches)
                                        .map(let -> let.group(1)))
                        .toList();
    }

    /** Returns the keys of the names in its expressions that are not its own fields. */
    public Set<String> outerVariables() {
        List<String> own = labels().stream().map(Spelling::looseKey).toList();
        return table.rows().stream()
                .flatMap(row -> IntStream.range(0, row.cells().size()).mapToObj(row::cell))
                .map(EXPRESSION::matcher)
                .filter(Matcher::matches)
                .flatMap(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::group))
                .flatMap(Stream::ofNullable)
                .flatMap(text -> Arrays.stream(text.split("\\w*\\(|[=<>!+*/%),]| - |\\b(?:and|or|not|units of)\\b")))
                .map(Spelling::looseKey)
                .filter(key -> !key.matches("\\d*|0x\\p{XDigit}+|0b[01]+") && !own.contains(key))
                .collect(Collectors.toSet());
    }

    private List<String> fieldCells(int column) {
        return table.rows().stream()
                .filter(row -> table.kind() == Table.Kind.IE && !row.isOneCell())
                .map(row -> row.cell(column))
                .toList();
    }

    private Stream<Protocol.Entry> entries() {
        return table.kind() == Table.Kind.PROTOCOL
                ? Protocol.of(table, new ErrorCollector()).entries().stream()
                : Stream.empty();
    }

    private static void addLines(Location place, String comment, List<Location> lines) {
        SourceFile file = place.file();
        int first = place.line() - (comment.isEmpty() ? 0 : comment.split("\n", -1).length);
        IntStream.rangeClosed(first, file.lineOf(place.end()))
                .mapToObj(file::wholeLine)
                .forEach(lines::add);
    }
}
