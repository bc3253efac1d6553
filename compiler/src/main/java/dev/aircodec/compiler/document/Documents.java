package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecLimits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Turns what a user has into spec files. */
final class Documents {
    private static final String ZIP = "504b";

    /** What a document holds. */
    record Found(List<SourceFile> specs, Optional<MessageTables> tables) {
        boolean isEmpty() {
            return specs.isEmpty() && tables.isEmpty();
        }
    }

    private Documents() {}

    /**
     * Returns the specs in a .zip, a .docx, a .doc or a text export, which is known by its contents and not by its name.
     * Slips in how the document marks them are warned of.
     */
    static Found specsIn(Path file, ErrorCollector errors) throws IOException {
        String path = file.toString();
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            bytes.mark(4);
            String magic = HexFormat.of().formatHex(bytes.readNBytes(4));
            bytes.reset();
            if (magic.equals(BinaryWordText.MAGIC)) {
                return specsIn(BinaryWordText.read(path, bytes), file, errors);
            }
            if (magic.startsWith(ZIP)) {
                return specsIn(Archive.read(path, bytes), file, errors);
            }
            if (path.matches("(?is).*\\.(zip|docx)")) {
                throw new DocumentException(path
                        + " is not a zip archive, as its name says; a failed download may have left a web page there");
            }
            return specsIn(Line.allOf(path, text(path, bytes)), file, errors);
        }
    }

    /** Reads a file that is all spec. */
    static SourceFile plain(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new SourceFile(file.toString(), text(file.toString(), bytes));
        }
    }

    static String text(String path, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(SpecLimits.maxOctets());
        if (in.read() >= 0) {
            throw DocumentException.tooLarge(path, SpecLimits.maxOctets(), "maxOctets");
        }
        return SourceFile.decode(bytes);
    }

    /** Spec files beside a document repeat it, and so only count if it has none. */
    private static Found specsIn(Archive archive, Path file, ErrorCollector errors) {
        Found found = specsIn(
                archive.documents.values().stream().flatMap(List::stream).toList(), file, errors);
        return found.isEmpty() ? new Found(archive.specs, Optional.empty()) : found;
    }

    private static Found specsIn(List<Line> lines, Path file, ErrorCollector errors) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        List<SourceFile> specs = new ArrayList<>();
        List<Line> asn1 = Asn1Modules.in(lines, errors);
        if (!asn1.isEmpty()) {
            specs.add(Line.join(stem + ".asn", asn1));
        }
        Csn1Blocks.in(lines).forEach((name, definitions) -> specs.add(Line.join(name, definitions)));
        return new Found(specs, MessageTables.in(lines, stem + ".ie"));
    }
}
