package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.SpecLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the paragraphs of a .docx's main part (ECMA-376), with its tracked changes taken as accepted. */
final class WordText {
    /** What was deleted or moved away, earlier formatting, tab stops, and second copies of drawings. */
    private static final Set<String> SKIPPED =
            Set.of("del", "moveFrom", "pPrChange", "rPrChange", "trPrChange", "tabs", "Fallback");

    private final String path;
    private final XMLStreamReader xml;
    private final List<Line> lines = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder paragraph = new StringBuilder();
    private String clause = "";
    private int paragraphs;
    private long characters;
    private boolean styledAsHeading;
    private boolean joinsNext;

    /** Where a table row that was deleted began, or -1. */
    private int deletedFrom = -1;

    private int deletedDepth;

    private WordText(String path, XMLStreamReader xml) {
        this.path = path;
        this.xml = xml;
    }

    static List<Line> read(String path, InputStream part) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            WordText text = new WordText(path, factory.createXMLStreamReader(part));
            while (text.xml.hasNext()) {
                text.step();
            }
            return text.lines;
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof DocumentException refused
                    ? refused
                    : new DocumentException(path + " is damaged: "
                            + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
    }

    private void step() throws XMLStreamException, DocumentException {
        switch (xml.next()) {
            case XMLStreamConstants.DTD ->
                throw new DocumentException(path + " declares XML entities, which Word never does, and is not read");
            case XMLStreamConstants.START_ELEMENT -> start(xml.getLocalName());
            case XMLStreamConstants.END_ELEMENT -> end(open.pop());
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                append("t".equals(open.peek()) ? xml.getText() : "");
            default -> {}
        }
    }

    private void start(String element) throws XMLStreamException, DocumentException {
        if (SKIPPED.contains(element)) {
            // Among properties, this says that the paragraph's end or the whole row is deleted.
            boolean deletion = element.equals("del") || element.equals("moveFrom");
            joinsNext |= deletion && "rPr".equals(open.peek()) && open.contains("pPr");
            if (deletion && "trPr".equals(open.peek()) && deletedFrom < 0) {
                deletedFrom = lines.size();
                deletedDepth = open.size() - 2;
            }
            for (int depth = 1; depth > 0; ) {
                int event = xml.next();
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            }
            return;
        }
        if (open.size() > 10 * SpecLimits.maxDepth()) {
            throw new DocumentException(path + " is nested more than " + 10 * SpecLimits.maxDepth() + " deep");
        }
        open.push(element);
        switch (element) {
            case "tab" -> append("\t");
            case "br", "cr" -> append("\n");
            case "noBreakHyphen" -> append("-");
            case "pStyle" ->
                styledAsHeading =
                        xml.getAttributeCount() > 0 && xml.getAttributeValue(0).matches("(?i)heading ?\\d");
            default -> {}
        }
    }

    private void end(String element) throws DocumentException {
        if (element.equals("p") && !joinsNext) {
            endParagraph();
        } else if (element.equals("tc")) {
            if (!paragraph.isEmpty()) {
                endParagraph();
            }
            lines.add(new Line("", new Origin(path, paragraphs, clause), false, true));
        } else if (element.equals("tr") && deletedFrom >= 0 && open.size() == deletedDepth) {
            lines.subList(deletedFrom, lines.size()).clear();
            deletedFrom = -1;
        }
        joinsNext &= !element.equals("p");
    }

    private void endParagraph() throws DocumentException {
        String text = paragraph.toString();
        boolean heading = (styledAsHeading && !text.isBlank()) || Line.isHeading(text);
        clause = heading ? Line.cite(text) : clause;
        Origin origin = new Origin(path, ++paragraphs, clause);
        for (String line : text.split("\\R", -1)) {
            // A line costs far more than its characters.
            count(32);
            lines.add(new Line(line, origin, heading, false));
        }
        paragraph.setLength(0);
        styledAsHeading = false;
    }

    private void append(String text) throws DocumentException {
        count(text.length());
        paragraph.append(text);
    }

    private void count(int more) throws DocumentException {
        characters += more;
        if (characters > SpecLimits.maxOctets()) {
            throw DocumentException.tooLarge(path, SpecLimits.maxOctets(), "maxOctets");
        }
    }
}
