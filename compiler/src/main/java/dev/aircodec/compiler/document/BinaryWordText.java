package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.SpecLimits;
import dev.aircodec.compiler.source.SymbolFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.HWPFDocumentCore;
import org.apache.poi.hwpf.HWPFOldDocument;
import org.apache.poi.hwpf.OldWordFileFormatException;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads the paragraphs of a .doc (MS-DOC), hidden text too, with its tracked changes taken as accepted. */
final class BinaryWordText {
    /** How the file starts, in hex. */
    static final String MAGIC = "d0cf11e0";

    private static final char CELL_END = 0x07;
    private static final char LINE_BREAK = 0x0b;
    private static final char PAGE_BREAK = 0x0c;
    private static final char FIELD_START = 0x13;
    private static final char FIELD_RESULT = 0x14;
    private static final char FIELD_END = 0x15;
    private static final char NO_BREAK_HYPHEN = 0x1e;

    /** The built-in styles 1 to 9 are the headings. */
    private static final int LAST_HEADING_STYLE = 9;

    private final Paragraphs text;

    /** For each field that is open, whether its instruction is still being read, which is not shown. */
    private final Deque<Boolean> fields = new ArrayDeque<>();

    private boolean inTable;

    private BinaryWordText(String path) {
        this.text = new Paragraphs(path);
    }

    static List<Line> read(String path, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(SpecLimits.maxArchiveOctets(), Integer.MAX_VALUE - 8));
        if (in.read() >= 0) {
            throw DocumentException.tooLarge(path, SpecLimits.maxArchiveOctets(), "maxArchiveOctets");
        }
        BinaryWordText reader = new BinaryWordText(path);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            Range body = open(container).getRange();
            for (int i = 0; i < body.numParagraphs(); i++) {
                reader.take(body.getParagraph(i));
            }
        } catch (DocumentException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new DocumentException(path + " is protected by a password");
        } catch (IOException | RuntimeException e) {
            // POI reports a damaged file by whatever exception it runs into.
            throw new DocumentException(path + " is damaged, cut short or no Word document: " + e.getMessage());
        }
        return reader.text.lines();
    }

    private static HWPFDocumentCore open(POIFSFileSystem container) throws IOException {
        try {
            return new HWPFDocument(container);
        } catch (OldWordFileFormatException beforeWord97) {
            return new HWPFOldDocument(container);
        }
    }

    private void take(Paragraph paragraph) throws DocumentException {
        boolean heading = paragraph.getStyleIndex() >= 1 && paragraph.getStyleIndex() <= LAST_HEADING_STYLE;
        inTable = paragraph.isInTable();
        for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
            CharacterRun run = paragraph.getCharacterRun(i);
            if (!run.isMarkedDeleted()) {
                for (char c : run.text().toCharArray()) {
                    take(run.isSymbol() && c == '(' ? SymbolFont.character(run.getSymbolCharacter()) : c, heading);
                }
            }
        }
        // This mark of its own reads as one more cell, which is empty.
        if (paragraph.isTableRowEnd()) {
            text.endRow();
        }
    }

    private void take(char c, boolean heading) throws DocumentException {
        switch (c) {
            case '\r', PAGE_BREAK -> text.endParagraph(heading, inTable);
            case CELL_END -> text.endCell();
            case FIELD_START -> fields.push(true);
            case FIELD_RESULT -> {
                fields.poll();
                fields.push(false);
            }
            case FIELD_END -> fields.poll();
            default -> {
                if (!fields.contains(true)) {
                    text.append(shown(c));
                }
            }
        }
    }

    /** The other control codes stand for pictures, footnotes and optional hyphens. */
    private static String shown(char c) {
        return c == LINE_BREAK ? "\n" : c == NO_BREAK_HYPHEN ? "-" : c < ' ' && c != '\t' ? "" : String.valueOf(c);
    }
}
