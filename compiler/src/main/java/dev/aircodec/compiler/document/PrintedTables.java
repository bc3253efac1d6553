package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The message tables of a standard, with its message types and the titles of its clauses. */
final class PrintedTables {
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)(?:[\\d.]+ )?(.+) messages|table .*?message types? for (.+)");
    private static final Pattern PROPERTY = Pattern.compile("(?i)(message type|direction) ?: ?(.*?)\\.?");
    private static final Pattern CAPTION = Pattern.compile("(?i)table[^:]*: (.+?) message contents?\\b.*");
    private static final Pattern CODE = Pattern.compile("((?:[01] ?){8}) (\\p{Alnum}.*)");
    private static final Pattern NUMBERED = Pattern.compile("((?:\\d+|[A-Z])(?:\\.\\d+[A-Za-z]*)+) (.+)");

    final List<PrintedMessage> messages = new ArrayList<>();
    final List<Code> codes = new ArrayList<>();
    final Slips slips = new Slips();

    /** The tables of IEs that belong to no message, named by their captions. */
    final List<PrintedMessage> others = new ArrayList<>();

    final Home home;

    private final Map<String, String> titles = new HashMap<>();
    private final Set<String> referring = new HashSet<>();
    private final Map<String, Line> properties = new HashMap<>();
    private String clause = "";
    private boolean afterHeading;

    /** The rows of the table before, if that was one of IEs. */
    private Optional<List<PrintedMessage.Row>> open = Optional.empty();

    /** The library of a standard, and the line by which the standard was known. */
    record Home(String library, String artifact, Line place) {}

    /** A row of a table of message types. */
    record Code(int type, String message, Line place) {}

    private PrintedTables(Home home) {
        this.home = home;
    }

    /** Finds nothing in a standard that no library is for. */
    static Optional<PrintedTables> in(List<Line> lines) {
        return homeOf(lines)
                .map(home -> {
                    PrintedTables tables = new PrintedTables(home);
                    Grid.in(lines).forEach(tables::take);
                    tables.missTable();
                    return tables;
                })
                .filter(tables -> !tables.messages.isEmpty());
    }

    /** Returns the title of a clause, or nothing. */
    String titleOf(String number) {
        return titles.getOrDefault(number.toUpperCase(Locale.ROOT), "");
    }

    /** Tells whether a clause starts by pointing to another standard. */
    boolean refersElsewhere(String number) {
        return referring.contains(number.toUpperCase(Locale.ROOT));
    }

    private static Optional<Home> homeOf(List<Line> lines) {
        Map<String, String[]> known = SourceFile.builtIn(PrintedTables.class, "libraries.txt").stream()
                .flatMap(file -> file.text().lines())
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" *\\| *", -1))
                .collect(Collectors.toMap(cells -> Spelling.looseKey(cells[0]), cells -> cells));
        for (Line line : lines) {
            if (line.heading() || line.text().startsWith("Table")) {
                Matcher subject = SUBJECT.matcher(Grid.plain(line.text()));
                String[] cells = subject.matches()
                        ? known.get(Spelling.looseKey(subject.group(subject.group(1) == null ? 2 : 1)))
                        : null;
                if (cells != null) {
                    return Optional.of(new Home(cells[1], cells[2], line));
                }
            }
        }
        return Optional.empty();
    }

    private void take(Grid grid) {
        grid.before().forEach(this::take);
        String caption = grid.caption();
        boolean ofIes = grid.rows().stream().anyMatch(row -> isColumnNames(row) || isOfAnIe(row));
        boolean goesOn = grid.before().isEmpty() || caption.matches("(?i).*\\b(continued|concluded)\\b.*");
        if (ofIes && goesOn && open.isPresent()) {
            open.get().addAll(rowsOf(grid));
            return;
        }
        open = Optional.empty();
        if (ofIes) {
            takeIes(grid, caption);
        } else if (caption.matches("(?i).*message types?\\b.*")) {
            for (Grid.Row row : grid.rows()) {
                Matcher code = CODE.matcher(String.join(" ", row.filled()));
                if (code.matches()) {
                    codes.add(new Code(Integer.parseInt(code.group(1).replace(" ", ""), 2), code.group(2), row.line()));
                }
            }
        }
    }

    private void take(Line paragraph) {
        String text = Grid.plain(paragraph.text());
        Matcher numbered = NUMBERED.matcher(text);
        Matcher property = PROPERTY.matcher(text);
        if (paragraph.heading() && numbered.matches()) {
            missTable();
            clause = numbered.group(1).toUpperCase(Locale.ROOT);
            titles.put(clause, numbered.group(2));
        } else if (property.matches()) {
            String name = property.group(1).toLowerCase(Locale.ROOT);
            if (properties.containsKey(name)) {
                missTable();
            }
            properties.put(name, paragraph.with(text));
        } else if (afterHeading && text.matches("(?i)see .*\\bTS ?\\d.*")) {
            referring.add(clause);
        }
        afterHeading = paragraph.heading();
    }

    private void missTable() {
        Line named = properties.get("message type");
        if (named != null && properties.containsKey("direction")) {
            slips.add(named, "no table of IEs follows; the message is not read");
        }
        properties.clear();
    }

    private void takeIes(Grid grid, String caption) {
        Matcher captioned = CAPTION.matcher(caption);
        String second = captioned.matches() ? captioned.group(1) : "";
        String name = property("message type");
        Line place = properties.getOrDefault("message type", grid.rows().get(0).line());
        String headings = headings();
        if (!name.isEmpty() && !second.isEmpty() && !Spelling.looseKey(name).equals(Spelling.looseKey(second))) {
            name = Spelling.looseKey(headings).contains(Spelling.looseKey(second)) ? second : name;
            slips.add(place, "the table's caption names another message; it is taken for " + name);
        }
        name = Spelling.looseKey(name).isEmpty() ? second : name;
        open = Optional.of(rowsOf(grid));
        if (Spelling.looseKey(name).isEmpty()) {
            others.add(new PrintedMessage(caption, Set.of(), headings, place, open.get()));
        } else {
            messages.add(new PrintedMessage(name, directions(property("direction")), headings, place, open.get()));
        }
        properties.clear();
    }

    private String property(String name) {
        Line line = properties.get(name);
        return line == null ? "" : PROPERTY.matcher(line.text()).replaceFirst("$2");
    }

    private String headings() {
        StringBuilder text = new StringBuilder();
        for (String number = clause; number.contains("."); number = number.substring(0, number.lastIndexOf('.'))) {
            text.append(titleOf(number)).append('\n');
        }
        return text.toString();
    }

    private static Set<String> directions(String text) {
        boolean up = text.matches("(?i)(.* )?(UE|MS) to .+");
        boolean down = text.matches("(?i).+ to (the )?(UE|MS)\\b.*");
        return text.matches("(?i)both\\b.*") || (up && down)
                ? Set.of("uplink", "downlink")
                : up ? Set.of("uplink") : down ? Set.of("downlink") : Set.of();
    }

    private static List<PrintedMessage.Row> rowsOf(Grid grid) {
        return grid.rows().stream()
                .filter(row -> !row.filled().isEmpty()
                        && !isColumnNames(row)
                        && !(row.filled().size() <= 2 && row.filled().get(0).matches("(?i)(NOTE|Editor.s note).*")))
                .map(PrintedMessage.Row::of)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean isColumnNames(Grid.Row row) {
        return Spelling.looseKey(String.join("", row.cells())).matches(".*presenceformatlength.*");
    }

    private static boolean isOfAnIe(Grid.Row row) {
        return row.cells().size() == PrintedMessage.Row.COLUMNS
                && row.cells().get(3).matches("[MOC]")
                && row.cells().get(4).matches("T?L?V(-E)?");
    }
}
