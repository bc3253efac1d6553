package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.amendment.Amendments;
import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ModuleParser;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads ASN.1 files into the model. */
public final class Asn1FrontEnd {
    private Asn1FrontEnd() {}

    /**
     * The definitions of some files.
     *
     * @param faults the errors that each faulty definition ran into; it and what reaches it are not fit for use
     * @param omission tells whether an error is that of a module which the user has not given
     */
    public record Lowered(
            Schema schema,
            Map<Definition.Id, Set<ErrorCollector.Entry>> faults,
            Predicate<ErrorCollector.Entry> omission) {}

    /** Adds the files' own amendments to those given, and applies them all. */
    public static Lowered read(List<SourceFile> files, Amendments amendments, boolean berAlone, ErrorCollector errors) {
        Map<SourceFile, ErrorCollector> syntax = new HashMap<>();
        Map<SourceFile, ModuleParser.Contents> parsed = new HashMap<>();
        for (SourceFile file : files) {
            ErrorCollector own = new ErrorCollector();
            ModuleParser.Contents contents = ModuleParser.parse(file, own);
            contents.amendments().forEach(statement -> amendments.add(Passage.of(statement), false, errors));
            syntax.put(file, own);
            parsed.put(file, contents);
        }
        List<ModuleNode> modules = new ArrayList<>();
        for (SourceFile file : files) {
            List<ModuleNode> written = requireNonNull(parsed.get(file)).modules();
            Optional<SourceFile> amended = AmendedText.of(file, written, amendments);
            if (amended.isEmpty()) {
                errors.addAll(requireNonNull(syntax.get(file)));
            }
            modules.addAll(amended.map(text -> ModuleParser.parse(text, errors).modules())
                    .orElse(written));
        }
        return Definitions.lower(new Linker(modules, berAlone, errors), errors);
    }
}
