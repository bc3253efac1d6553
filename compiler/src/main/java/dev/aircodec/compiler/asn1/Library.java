package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ModuleParser;
import dev.aircodec.compiler.asn1.syntax.Prelude;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The modules that the compiler brings: the notation's own, and the small ones that 3GPP imports and does not hold. */
final class Library {
    private Library() {}

    /** Returns the prelude, and the modules that the specs import and lack, with those that they import in turn. */
    static List<ModuleNode> importedBy(List<ModuleNode> given, ErrorCollector errors) {
        List<ModuleNode> all = new ArrayList<>(given);
        Set<String> known =
                given.stream().map(module -> module.name().text()).collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < all.size(); i++) {
            for (ModuleNode.Import clause : all.get(i).imports()) {
                if (known.add(clause.module().text())) {
                    SourceFile.builtIn(Library.class, clause.module().text() + ".asn")
                            .ifPresent(file ->
                                    all.addAll(ModuleParser.parse(file, errors).modules()));
                }
            }
        }
        all.add(Prelude.parse(errors));
        return all.subList(given.size(), all.size());
    }
}
