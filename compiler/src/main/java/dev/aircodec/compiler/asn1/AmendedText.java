package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.amendment.Amendments;
import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes an ASN.1 file again with its amendments made. Each line still points to where it was written. */
final class AmendedText {
    private final StringBuilder text = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private @Nullable Location lastLine;

    private AmendedText() {}

    /** Returns nothing if no amendment changes the file. */
    static Optional<SourceFile> of(SourceFile file, List<ModuleNode> modules, Amendments amendments) {
        AmendedText amended = new AmendedText();
        int done = 0;
        for (ModuleNode module : modules) {
            for (ModuleNode.Extent extent : module.extents()) {
                if (!amendments.mayChange(extent.name())) {
                    continue;
                }
                Passage written = Passage.of(extent.location(), true);
                Passage changed = amendments.amend(
                        new Amendments.Target(
                                extent.name(),
                                List.of(file.stem(), module.name().text()),
                                true),
                        written);
                if (!changed.text().equals(written.text())) {
                    amended.copy(file, done, extent.location().start());
                    amended.add(
                            changed,
                            changed.text().stripTrailing().endsWith(";")
                                    && !extent.name().equals(module.name().text()));
                    done = extent.location().end();
                }
            }
        }
        if (done == 0) {
            return Optional.empty();
        }
        amended.copy(file, done, file.text().length());
        return Optional.of(new SourceFile(file.path(), amended.text.toString(), amended.origins, file.isPublished()));
    }

    private void copy(SourceFile file, int start, int end) {
        for (int i = start; i < end; i++) {
            put(file.text().charAt(i), file.at(i, i + 1));
        }
    }

    /** Takes whether it ends with the semicolon of a {@code replace}, which is no part of ASN.1. */
    private void add(Passage passage, boolean closed) {
        int end = closed ? passage.text().lastIndexOf(';') : passage.text().length();
        for (int i = 0; i < end; i++) {
            put(passage.text().charAt(i), passage.originOf(i));
        }
    }

    /** Starts a line wherever the origin moves to another, and keeps the columns as far as it can. */
    private void put(char c, Location origin) {
        if (lastLine == null || !lastLine.file().equals(origin.file()) || lastLine.line() != origin.line()) {
            text.append(lastLine == null ? "" : "\n").append(" ".repeat(origin.column() - 1));
            origins.add(origin.file().originOf(origin.line()));
            lastLine = origin;
        }
        if (c != '\n') {
            text.append(c);
        }
    }
}
