package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ModuleParser;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Reads ASN.1 files into the model. */
public final class Asn1FrontEnd {
    private Asn1FrontEnd() {}

    /** Returns the files' definitions, which are only fit for use if there were no errors. */
    public static Schema read(List<SourceFile> files, ErrorCollector errors) {
        List<ModuleNode> modules = new ArrayList<>();
        files.forEach(file -> modules.addAll(ModuleParser.parse(file, errors)));
        return Definitions.lower(new Linker(modules, errors), errors);
    }
}
