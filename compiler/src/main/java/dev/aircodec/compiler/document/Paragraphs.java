package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.SpecLimits;
import java.util.ArrayList;
import java.util.List;

/** Makes lines of the text that a reader of Word's formats finds, within the limit on a document's size. */
final class Paragraphs {
    private final String path;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder paragraph = new StringBuilder();
    private String clause = "";
    private int paragraphs;
    private long characters;

    Paragraphs(String path) {
        this.path = path;
    }

    List<Line> lines() {
        return lines;
    }

    void append(String text) throws DocumentException {
        count(text.length());
        paragraph.append(text);
    }

    void endParagraph(boolean styledAsHeading, boolean inTable) throws DocumentException {
        String text = paragraph.toString();
        boolean heading = (styledAsHeading && !text.isBlank()) || Line.isHeading(text);
        clause = heading ? Line.cite(text) : clause;
        Origin origin = new Origin(path, ++paragraphs, clause);
        for (String line : text.split("\\R", -1)) {
            // A line costs far more than its characters.
            count(32);
            lines.add(new Line(line, origin, heading, inTable ? Line.Place.CELL : Line.Place.BODY));
        }
        paragraph.setLength(0);
    }

    void endCell() throws DocumentException {
        if (!paragraph.isEmpty()) {
            endParagraph(false, true);
        }
        count(32);
        lines.add(new Line("", new Origin(path, paragraphs, clause), false, Line.Place.CELL_END));
    }

    /** Says that the cell which has just ended was the last of its row. */
    void endRow() {
        int last = lines.size() - 1;
        if (last >= 0 && lines.get(last).endsCell()) {
            lines.set(last, lines.get(last).at(Line.Place.ROW_END));
        }
    }

    private void count(int more) throws DocumentException {
        characters += more;
        if (characters > SpecLimits.maxOctets()) {
            throw DocumentException.tooLarge(path, SpecLimits.maxOctets(), "maxOctets");
        }
    }
}
