package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.SpecLimits;
import dev.aircodec.compiler.source.SymbolFont;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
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
    private final Paragraphs text;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean styledAsHeading;
    private boolean joinsNext;

    /** Where a table row that was deleted began, or -1. */
    private int deletedFrom = -1;

    private int deletedDepth;

    private WordText(String path, XMLStreamReader xml) {
        this.path = path;
        this.xml = xml;
        this.text = new Paragraphs(path);
    }

    static List<Line> read(String path, InputStream part) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            WordText reader = new WordText(path, factory.createXMLStreamReader(part));
            while (reader.xml.hasNext()) {
                reader.step();
            }
            return reader.text.lines();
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
                text.append("t".equals(open.peek()) ? xml.getText() : "");
            default -> {}
        }
    }

    private void start(String element) throws XMLStreamException, DocumentException {
        if (SKIPPED.contains(element)) {
            // Among properties, this says that the paragraph's end or the whole row is deleted.
            boolean deletion = element.equals("del") || element.equals("moveFrom");
            joinsNext |= deletion && "rPr".equals(open.peek()) && open.contains("pPr");
            if (deletion && "trPr".equals(open.peek()) && deletedFrom < 0) {
                deletedFrom = text.lines().size();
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
            case "tab" -> text.append("\t");
            case "br", "cr" -> text.append("\n");
            case "noBreakHyphen" -> text.append("-");
            case "sym" -> text.append(symbol());
            case "pStyle" ->
                styledAsHeading =
                        xml.getAttributeCount() > 0 && xml.getAttributeValue(0).matches("(?i)heading ?\\d");
            default -> {}
        }
    }

    /** A symbol is given by its font and its code there. Those of other fonts are pictures. */
    private String symbol() {
        String code = String.valueOf(xml.getAttributeValue(null, "char"));
        return "Symbol".equalsIgnoreCase(xml.getAttributeValue(null, "font")) && code.matches("\\p{XDigit}{1,4}")
                ? String.valueOf(SymbolFont.character(Integer.parseInt(code, 16)))
                : "\ufffd";
    }

    private void end(String element) throws DocumentException {
        if (element.equals("p") && !joinsNext) {
            text.endParagraph(styledAsHeading, open.contains("tc"));
            styledAsHeading = false;
        } else if (element.equals("tc")) {
            text.endCell();
        } else if (element.equals("tr") && deletedFrom >= 0 && open.size() == deletedDepth) {
            text.lines().subList(deletedFrom, text.lines().size()).clear();
            deletedFrom = -1;
        } else if (element.equals("tr") && !open.contains("tc")) {
            text.endRow();
        }
        joinsNext &= !element.equals("p");
    }
}
