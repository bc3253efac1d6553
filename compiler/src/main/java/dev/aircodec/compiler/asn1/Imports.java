package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.Linker.Module;
import dev.aircodec.compiler.asn1.Linker.Symbol;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.source.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Follows names through IMPORTS (X.680 13). The standards' lists lag behind their definitions, so a slip in them is
 * a warning, and an error only for what uses a name that cannot be found.
 */
final class Imports {
    private final Map<String, Module> modules;
    private final Set<String> builtIn;
    private final ErrorCollector errors;
    private final Set<Location> omissions = new HashSet<>();

    Imports(Map<String, Module> modules, Set<String> builtIn, ErrorCollector errors) {
        this.modules = modules;
        this.builtIn = builtIn;
        this.errors = errors;
    }

    /** Warns of the slips in a module's IMPORTS and EXPORTS. */
    void check(Module module) {
        for (ModuleNode.Import clause : module.node().imports()) {
            Module source = modules.get(clause.module().text());
            if (source == null) {
                omissions.add(clause.module().location());
                errors.warning(
                        clause.module().location(),
                        "unknown module '" + clause.module().text() + "'"
                                + meant(clause.module())
                                        .map(other -> "; '" + other.name() + "' is taken")
                                        .orElse("; its imports are left out"));
            } else {
                clause.symbols().forEach(symbol -> checkImport(source, symbol));
            }
        }
        module.node().exports().orElse(List.of()).forEach(symbol -> checkOffers(module, symbol));
    }

    /** Tells whether a module that the specs lack is named at a place. */
    boolean isOmission(Location place) {
        return omissions.contains(place);
    }

    Module qualified(Module from, Optional<Token> qualifier) {
        if (qualifier.isEmpty()) {
            return from;
        }
        Token name = from.node().imports().stream()
                .map(ModuleNode.Import::module)
                .filter(module -> module.text().equals(qualifier.get().text()))
                .findFirst()
                .orElse(qualifier.get());
        return source(name).orElseThrow(() -> unknown(name));
    }

    /** Returns nothing for a name that is neither defined nor imported, and that no one other module defines. */
    Optional<Symbol> find(Module from, Optional<Token> qualifier, Token name) {
        Module module = qualified(from, qualifier);
        Optional<Symbol> found = follow(module, name, new HashSet<>());
        if (found.isPresent()
                || TextKind.named(name.text()).isPresent()
                || name.text().equals("ANY")) {
            return found;
        }
        if (module.node().faultyImports().isPresent()) {
            throw module.node().faultyImports().get();
        }
        Optional<SpecError> broken = brokenImport(module, name.text(), new HashSet<>());
        // A module that is missing may well have its own type of a name that another has too.
        boolean missing = missingSource(module, name.text()).isPresent();
        List<Module> definers = modules.values().stream()
                .filter(other ->
                        !builtIn.contains(other.name()) && other.assignments().containsKey(name.text()))
                .toList();
        if (definers.size() == 1 && !missing) {
            Module definer = definers.get(0);
            errors.warning(
                    module.sources().containsKey(name.text())
                            ? importOf(module, name.text()).location()
                            : name.location(),
                    "'" + name.text() + "' is not imported from '" + definer.name()
                            + "', which alone defines it; it is taken from there");
            return Optional.of(
                    new Symbol(definer, requireNonNull(definer.assignments().get(name.text()))));
        }
        if (broken.isPresent()) {
            throw broken.get();
        }
        return Optional.empty();
    }

    private Optional<Symbol> follow(Module module, Token name, Set<String> visited) {
        ModuleNode.Assignment own = module.assignments().get(name.text());
        if (own != null) {
            return Optional.of(new Symbol(module, own));
        }
        Map<String, Symbol> found = new TreeMap<>();
        if (visited.add(module.name())) {
            for (Token source : module.sources().getOrDefault(name.text(), List.of())) {
                source(source)
                        .flatMap(other -> follow(other, name, visited))
                        .ifPresent(symbol -> found.put(symbol.key(), symbol));
            }
        }
        if (found.size() > 1) {
            throw new SpecError(
                    name.location(),
                    "'" + name.text() + "' is imported twice; write " + String.join(" or ", found.keySet()));
        }
        return found.values().stream().findFirst();
    }

    /** Returns the error of the place where a name's chain of imports breaks, if it is imported. */
    private Optional<SpecError> brokenImport(Module module, String name, Set<String> visited) {
        if (!module.sources().containsKey(name) || !visited.add(module.name())) {
            return Optional.empty();
        }
        Optional<Token> missing = missingSource(module, name);
        if (missing.isPresent()) {
            return missing.map(this::unknown);
        }
        Module source =
                source(requireNonNull(module.sources().get(name)).get(0)).orElseThrow();
        return brokenImport(source, name, visited)
                .or(() -> source.node().faultyImports())
                .or(() -> Optional.of(undefined(source, importOf(module, name))));
    }

    private Optional<Token> missingSource(Module module, String name) {
        return module.sources().getOrDefault(name, List.of()).stream()
                .filter(source -> source(source).isEmpty())
                .findFirst();
    }

    private static Token importOf(Module module, String name) {
        return module.node().imports().stream()
                .flatMap(clause -> clause.symbols().stream())
                .filter(symbol -> symbol.text().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Module> source(Token name) {
        return Optional.ofNullable(modules.get(name.text())).or(() -> meant(name));
    }

    /** Returns the module whose name differs only in case and hyphens. */
    private Optional<Module> meant(Token name) {
        return modules.values().stream()
                .filter(module -> Spelling.looseKey(module.name()).equals(Spelling.looseKey(name.text())))
                .findFirst();
    }

    private SpecError unknown(Token module) {
        String hint = Suggestions.didYouMean(module.text(), modules.keySet());
        return new SpecError(
                module.location(),
                "unknown module '" + module.text() + "'" + (hint.isEmpty() ? "; add its file to the specs" : hint));
    }

    private static SpecError undefined(Module module, Token symbol) {
        return new SpecError(
                symbol.location(),
                "module '" + module.name() + "' does not define '" + symbol.text() + "'"
                        + Suggestions.didYouMean(
                                symbol.text(), module.assignments().keySet()));
    }

    private void checkImport(Module source, Token symbol) {
        boolean exported = source.node()
                .exports()
                .map(listed -> listed.stream().anyMatch(name -> name.text().equals(symbol.text())))
                .orElse(true);
        if (checkOffers(source, symbol) && !exported) {
            errors.warning(
                    symbol.location(),
                    "module '" + source.name() + "' does not export '" + symbol.text() + "'; it is taken all the same");
        }
    }

    private boolean checkOffers(Module module, Token symbol) {
        boolean offers = module.knows(symbol.text());
        if (!offers
                && module.node().faultyImports().isEmpty()
                && TextKind.named(symbol.text()).isEmpty()) {
            errors.warning(undefined(module, symbol), "");
        }
        return offers;
    }
}
