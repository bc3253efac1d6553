package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A paragraph of a document, or a line of one.
 *
 * @param endsCell whether a table's cell ends with it
 */
record Line(String text, Origin origin, boolean heading, boolean endsCell) {
    /** 3GPP types a clause's number, or a dash, and a tab before its title. */
    private static final Pattern HEADING =
            Pattern.compile("(?:(?:[0-9]+|[A-Z])(?:\\.[0-9]+[a-z]*)++|\u2013)\t[\\p{L}\\p{N}][^<>{}=;]*");

    static boolean isHeading(String text) {
        return HEADING.matcher(text).matches();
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
        for (String line : text.replace("\ufeff", "").split("\\R", -1)) {
            clause = isHeading(line) ? cite(line) : clause;
            lines.add(new Line(line, new Origin(path, lines.size() + 1, clause), isHeading(line), false));
        }
        return lines;
    }

    /** Joins lines into a spec file, whose errors point to where they came from. */
    static SourceFile join(String name, List<Line> lines) {
        return new SourceFile(
                name,
                lines.stream().map(line -> line.text + "\n").collect(Collectors.joining()),
                lines.stream().map(Line::origin).toList());
    }

    Line blank() {
        return new Line("", origin, false, false);
    }
}
