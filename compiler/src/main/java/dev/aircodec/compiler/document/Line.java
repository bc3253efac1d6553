package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SymbolFont;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A paragraph of a document, or a line of one. */
record Line(String text, Origin origin, boolean heading, Place place) {
    /** Where a line stands. An empty one marks the end of a table's cell, and of its row if the cell is the last. */
    enum Place {
        BODY,
        CELL,
        CELL_END,
        ROW_END
    }

    /** 3GPP types a clause's number, or a dash, and a tab before its title. An annex has a colon. */
    private static final Pattern HEADING =
            Pattern.compile("(?:(?:[0-9]+[a-z]?|[A-Z])(?:\\.[0-9]+[a-z]*)++|\u2013)\t[\\p{L}\\p{N}][^<>{}=;]*"
                    + "|Annex\\h[A-Z]{1,2}\\h*+(?:\\(\\w++\\)\\h*+)?:[^<>{}=;]*");

    private static final Pattern ANNEX = Pattern.compile("(?:Annex |[A-Z]\\.[0-9]).*");
    private static final Pattern COMMENT = Pattern.compile("--.*?(?:--|$)|(?<![\\w(.,])[\u2013\u2014](?![0-9]).*");
    private static final Pattern EXAMPLE = Pattern.compile(
            "(?i)\\W*+examples?\\b.*|.*\\b(?:for example|an example|following example|for instance|e\\.g\\.)[^.]*+\\.?");
    private static final Pattern SENTENCE =
            Pattern.compile("(?:Table|Figure|NOTE)\\b[^{}]*|(?:[\\p{L}\\p{N}(\"'-][^\\s{}|:]*+\\s++){5}[^{}]*");

    private static final int MIN_FRAME_WIDTH = 60;

    Line {
        text = SymbolFont.plain(text);
    }

    /** Returns a line of a spec file. */
    static Line of(Location line) {
        return new Line(line.text(), line.file().originOf(line.line()), false, Place.BODY);
    }

    static boolean isHeading(String text) {
        return HEADING.matcher(text).matches();
    }

    /** Tells whether the prose before a line, or its heading, presents it as an example. */
    static boolean isExample(List<Line> lines, int index) {
        int before = index - 1;
        while (before >= 0 && lines.get(before).code().isEmpty()) {
            before--;
        }
        return lines.get(index).origin.clause().matches("(?i)[\\w.]+ examples?\\b.*")
                || (before >= 0 && EXAMPLE.matcher(lines.get(before).code()).matches());
    }

    /** Returns a heading as an error cites it. */
    static String cite(String heading) {
        String words = heading.replaceAll("[\\s\\h\\p{C}]+", " ")
                .replaceFirst("^\u2013 ", "")
                .strip();
        return words.substring(0, Math.min(words.length(), 80));
    }

    /** Splits a text export. */
    static List<Line> allOf(String path, String text) {
        List<Line> lines = new ArrayList<>();
        String clause = "";
        String[] split = text.replace("\ufeff", "").split("\\R", -1);
        for (int i = 0; i < split.length; i++) {
            String line = isFramed(split, i)
                    ? " " + split[i].substring(1, split[i].length() - 1).stripTrailing()
                    : split[i];
            clause = isHeading(line) ? cite(line) : clause;
            lines.add(new Line(line, new Origin(path, lines.size() + 1, clause), isHeading(line), Place.BODY));
        }
        return lines;
    }

    /** Some exports draw a table's frame with bars, and pad each line of a cell to the same width. */
    private static boolean isFramed(String[] lines, int index) {
        String line = lines[index];
        return line.length() >= MIN_FRAME_WIDTH
                && line.startsWith("|")
                && line.endsWith("|")
                && (line.endsWith("   |")
                        || IntStream.of(index - 1, index + 1)
                                .anyMatch(i -> i >= 0
                                        && i < lines.length
                                        && lines[i].length() == line.length()
                                        && lines[i].endsWith("   |")));
    }

    /** Joins lines into a spec file, whose errors point to where they came from. */
    static SourceFile join(String name, List<Line> lines) {
        return new SourceFile(
                name,
                lines.stream().map(line -> line.text + "\n").collect(Collectors.joining()),
                lines.stream().map(Line::origin).toList(),
                true);
    }

    Line blank() {
        return with("");
    }

    Line with(String other) {
        return new Line(other, origin, false, Place.BODY);
    }

    Line at(Place other) {
        return new Line(text, origin, heading, other);
    }

    boolean endsCell() {
        return place == Place.CELL_END || place == Place.ROW_END;
    }

    /** Returns the text without ASN.1's comments and the spaces around it. */
    String code() {
        return COMMENT.matcher(text)
                .replaceAll(" ")
                .replace('\u00a0', ' ')
                .replace('\u2011', '-')
                .strip();
    }

    boolean isInAnnex() {
        return ANNEX.matcher(origin.clause()).matches();
    }

    /** Tells whether this is a heading, a caption or a sentence, and so no ASN.1. */
    boolean isProse() {
        String code = code();
        return heading
                || (!code.contains("::=")
                        && SENTENCE.matcher(code).matches()
                        && (code.matches("(?s)(Table|Figure|NOTE)\\s.*")
                                || code.matches("(?s).*(?:\\s[a-z]++){2}[\\s.:].*")));
    }

    Location location() {
        SourceFile file = join(origin.path(), List.of(this));
        return file.at(0, file.text().length() - 1);
    }
}
