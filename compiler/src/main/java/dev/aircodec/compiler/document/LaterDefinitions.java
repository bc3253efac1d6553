package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The ASN.1 definitions that stand outside a document's modules. Most are examples or part of the prose, but TS 44.031
 * ends a module empty and fills it in later clauses. One is added to a module that lacks its name if the module needs
 * it, if a comment above it says so, or if it follows a module that is empty, or is marked as ASN.1.
 */
final class LaterDefinitions {
    private static final Pattern ADD = Pattern.compile("(?i)\\badd\\b.*\\bto\\b(.*)");

    /** A definition, and how many modules start before it. */
    private record Candidate(Asn1Definitions.Definition definition, int modulesBefore, boolean marked) {
        Line last() {
            return definition.lines().get(definition.lines().size() - 1);
        }
    }

    private final List<Candidate> candidates = new ArrayList<>();

    void offer(List<Asn1Definitions.Definition> definitions, int modulesBefore, boolean marked) {
        definitions.stream()
                .filter(definition -> marked || !definition.example())
                .forEach(definition -> candidates.add(new Candidate(definition, modulesBefore, marked)));
    }

    void addTo(List<DraftModule> modules, ErrorCollector errors) {
        for (int i = modules.size() - 1; i >= 0 && !candidates.isEmpty(); i--) {
            fill(modules, i);
        }
        candidates.stream()
                .filter(Candidate::marked)
                .forEach(left -> errors.warning(
                        left.last().location(), "'" + left.definition().name() + "' is in no module, and is left out"));
    }

    private void fill(List<DraftModule> modules, int index) {
        DraftModule module = modules.get(index);
        Set<String> known = module.defined();
        boolean empty = known.isEmpty();
        module.imported().values().forEach(known::addAll);
        Set<String> needed = module.mentioned();
        modules.forEach(other -> needed.addAll(other.imported().getOrDefault(module.name(), Set.of())));
        Set<Candidate> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int before = -1; before < taken.size(); ) {
            before = taken.size();
            for (Candidate candidate : candidates) {
                Asn1Definitions.Definition definition = candidate.definition();
                boolean follows = candidate.modulesBefore() == index + 1
                        && !candidate.last().isInAnnex();
                boolean belongs = addressee(definition, modules)
                        .map(module.name()::equals)
                        .orElse((follows && (empty || candidate.marked())) || needed.contains(definition.name()));
                if (belongs && candidate.modulesBefore() > index && known.add(definition.name())) {
                    taken.add(candidate);
                    DraftModule.wordsOf(DraftModule.codeOf(definition.lines())).forEach(needed::add);
                }
            }
        }
        candidates.stream()
                .filter(taken::contains)
                .forEach(one -> one.definition().lines().forEach(module::add));
        candidates.removeIf(taken::contains);
    }

    /** Returns the module that a comment such as "add this definition to X" names. */
    private static Optional<String> addressee(Asn1Definitions.Definition definition, List<DraftModule> modules) {
        return definition.lines().stream()
                .takeWhile(line -> line.code().isEmpty())
                .flatMap(line -> ADD.matcher(line.text()).results())
                .flatMap(found -> DraftModule.wordsOf(found.group(1)))
                .filter(word ->
                        modules.stream().anyMatch(module -> module.name().equals(word)))
                .findFirst();
    }
}
