package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecLimits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Unpacks a .zip or .docx as a stream, under one limit for all that is in it. Nothing is written to disk. */
final class Archive {
    private static final int MAX_NESTING = 3;

    /** The paragraphs of each document by its path, since a long standard comes in parts that are named in order. */
    final SortedMap<String, List<Line>> documents = new TreeMap<>();

    final List<SourceFile> specs = new ArrayList<>();

    private final String name;
    private long left = SpecLimits.maxArchiveOctets();

    private Archive(String name) {
        this.name = name;
    }

    static Archive read(String path, InputStream bytes) throws IOException {
        Archive archive = new Archive(path);
        try {
            archive.unpack(path, bytes, 1);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new DocumentException(path + " is damaged or cut short: " + e.getMessage());
        }
        return archive;
    }

    private void unpack(String path, InputStream bytes, int level) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(bytes, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String inner = path + "!" + entry.getName();
                String file = entry.getName().replaceFirst("(?s).*[/\\\\]", "").toLowerCase(Locale.ROOT);
                InputStream contents = new Metered(zip);
                if (entry.getName().matches("word/document\\d*\\.xml")) {
                    documents.put(path, WordText.read(path, contents));
                } else if (!file.matches("(?s)(\\.|~\\$).*") && !entry.getName().startsWith("word/")) {
                    take(inner, file, contents, level);
                }
                contents.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private void take(String path, String file, InputStream contents, int level) throws IOException {
        if (file.matches(".*\\.(docx|docm|zip)") && level < MAX_NESTING) {
            unpack(path, contents, level + 1);
        } else if (file.endsWith(".doc")) {
            documents.put(path, BinaryWordText.read(path, new ByteArrayInputStream(contents.readAllBytes())));
        } else if (file.matches(".*\\.(asn1?|csn1?|ie)")) {
            specs.add(new SourceFile(path, Documents.text(path, contents), List.of(), true));
        }
    }

    /** Counts what is read of an entry, and leaves the archive open. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream entry) {
            super(entry);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            left -= Math.max(0, count);
            if (left < 0) {
                throw DocumentException.tooLarge(name, SpecLimits.maxArchiveOctets(), "maxArchiveOctets");
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
