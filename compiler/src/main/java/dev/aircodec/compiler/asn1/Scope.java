package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.Argument;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where a piece of syntax stands: its module and, in a parameterized type, what the dummies mean (X.683).
 *
 * @param key tells the instances of one parameterized type apart; empty outside one
 * @param depth how many instances lie inside one another's parameters here
 */
record Scope(Linker linker, Linker.Module module, Map<String, Binding> bindings, String key, int depth) {
    /** Uses of a type in its own parameters would otherwise make instances without end. */
    private static final int MAX_DEPTH = 12;

    /** A type, where it was written. */
    record TypeIn(TypeNode node, Scope scope) {}

    /** An object or a set of them, where it was written, and its class. */
    record ObjectsIn(ObjectSets.ArgumentIn body, ObjectSets.ClassIn objectClass) {}

    /** A value, where it was written, and its type. */
    record ValueIn(ValueNode node, Scope scope, TypeIn type) {}

    /**
     * What a dummy stands for: a type, a value or objects, or while a parameterized type is checked by itself, nothing.
     *
     * @param key the same for parameters that are the same
     * @param label a name for the instance to be called after, if the parameter is simple enough to have one
     */
    record Binding(
            Optional<TypeIn> type,
            Optional<ValueIn> value,
            Optional<ObjectsIn> objects,
            String key,
            Optional<String> label,
            int depth) {
        static final Binding OPEN =
                new Binding(Optional.empty(), Optional.empty(), Optional.empty(), "?", Optional.empty(), 0);
        static final Binding LEFT_OUT =
                new Binding(Optional.empty(), Optional.empty(), Optional.empty(), "-", Optional.of("Any"), 0);

        /** Returns the error for a use of the dummy as something that it does not stand for. */
        SpecError isNo(String kind, Token use) {
            return equals(OPEN)
                    ? SpecError.consequence()
                    : new SpecError(
                            use.location(),
                            equals(LEFT_OUT)
                                    ? "this needs the parameter '" + use.text()
                                            + "', which a use of the type leaves out"
                                    : "the parameter '" + use.text() + "' is no " + kind);
        }
    }

    static Scope of(Linker linker, Linker.Module module) {
        return new Scope(linker, module, Map.of(), "", 0);
    }

    Optional<Binding> binding(Optional<Token> qualifier, Token name) {
        return qualifier.isPresent() ? Optional.empty() : Optional.ofNullable(bindings.get(name.text()));
    }

    Optional<Linker.Symbol> find(Optional<Token> qualifier, Token name) {
        return linker.find(module, qualifier, name);
    }

    /** Tells whether a name is a dummy, or is defined in this module or imported into it. */
    boolean sees(Token name) {
        return bindings.containsKey(name.text()) || module.knows(name.text());
    }

    /** Tells whether some text uses a parameter that was left out. */
    boolean lacksParameterOf(Location text) {
        return bindings.containsValue(Binding.LEFT_OUT)
                && Arrays.stream(text.text().split("[^\\w-]+"))
                        .map(bindings::get)
                        .anyMatch(Binding.LEFT_OUT::equals);
    }

    /** Returns a set in its braces, and warns if it had none. */
    Argument braced(Argument set) {
        if (set.isBraced()) {
            return set;
        }
        linker.warn(set.location(), ObjectSets.NO_BRACES);
        return set.braced();
    }

    /** Returns a key for a piece of syntax in this scope. */
    String keyOf(Location place) {
        return place + key;
    }

    /** Returns the scope of a type's right-hand side, for a use of it in this scope. */
    Scope enter(Linker.Symbol symbol, TypeNode.Named use) {
        List<ModuleNode.Parameter> parameters = symbol.assignment().parameters();
        boolean leftOut = use.arguments().isEmpty() && !parameters.isEmpty() && mayLeaveOut(parameters, symbol);
        if (leftOut) {
            linker.warn(
                    use.location(),
                    "'" + use.name().text() + "' lacks its parameters; the constraints that need them are left out");
        } else if (parameters.size() != use.arguments().size()) {
            throw new SpecError(
                    use.location(),
                    "'" + use.name().text() + "' takes " + parameters.size()
                            + (parameters.size() == 1 ? " parameter" : " parameters") + ", not "
                            + use.arguments().size());
        }
        Map<String, Binding> bound = new LinkedHashMap<>();
        Scope governors = new Scope(linker, symbol.module(), bound, keyOf(use.location()), depth);
        for (int i = 0; i < parameters.size(); i++) {
            ModuleNode.Parameter parameter = parameters.get(i);
            bound.put(
                    parameter.name().text(),
                    leftOut
                            ? leftOut(parameter, governors)
                            : bind(parameter, use.arguments().get(i), governors));
        }
        int nesting = bound.values().stream().mapToInt(Binding::depth).max().orElse(0);
        if (nesting > MAX_DEPTH) {
            throw new SpecError(
                    use.location(), "the parameters of '" + use.name().text() + "' grow without end");
        }
        String instance = bound.values().stream().map(Binding::key).collect(Collectors.joining(",", "{", "}"));
        return new Scope(linker, symbol.module(), bound, bound.isEmpty() ? "" : instance, nesting);
    }

    /** PER sends a value by its bounds, so there only sets of objects can be done without. A type never can. */
    private boolean mayLeaveOut(List<ModuleNode.Parameter> parameters, Linker.Symbol symbol) {
        Scope home = of(linker, symbol.module());
        return parameters.stream()
                .allMatch(parameter -> parameter.governor().isPresent()
                        && (linker.isForBerAlone()
                                || classOfSet(parameter, home).isPresent()));
    }

    private Binding leftOut(ModuleNode.Parameter parameter, Scope governors) {
        return classOfSet(parameter, governors)
                .map(objectClass -> new ObjectsIn(
                        new ObjectSets.ArgumentIn(Argument.emptySet(parameter.name()), this), objectClass))
                .map(none -> new Binding(
                        Optional.empty(), Optional.empty(), Optional.of(none), "-", Binding.LEFT_OUT.label(), 0))
                .orElse(Binding.LEFT_OUT);
    }

    private static Optional<ObjectSets.ClassIn> classOfSet(ModuleNode.Parameter parameter, Scope governors) {
        return parameter
                .governor()
                .filter(governor -> parameter.name().kind() == Token.Kind.UPPER)
                .flatMap(governor -> ObjectSets.classOf(governor, governors));
    }

    private Binding bind(ModuleNode.Parameter parameter, Argument argument, Scope governors) {
        Optional<ObjectSets.ClassIn> objectClass =
                parameter.governor().flatMap(node -> ObjectSets.classOf(node, governors));
        // A set of objects that is only another set's name in braces is that set.
        boolean braced = objectClass.isPresent()
                && argument.tokens().size() == 4
                && argument.tokens().get(1).kind() == Token.Kind.UPPER;
        Token only = argument.tokens().get(braced ? 1 : 0);
        boolean oneToken = braced || argument.tokens().size() == 2;
        Binding passedOn = oneToken && only.isName() ? bindings.get(only.text()) : null;
        if (passedOn != null && only.kind() == parameter.name().kind()) {
            return passedOn;
        }
        Optional<TypeIn> governor = parameter.governor().map(node -> new TypeIn(node, governors));
        Optional<TypeIn> type = Optional.empty();
        Optional<ValueIn> value = Optional.empty();
        Optional<ObjectsIn> objects = Optional.empty();
        if (objectClass.isPresent()) {
            objects = Optional.of(new ObjectsIn(new ObjectSets.ArgumentIn(argument, this), objectClass.get()));
        } else if (governor.isEmpty()) {
            type = Optional.of(new TypeIn(argument.asType(), this));
        } else if (parameter.name().kind() == Token.Kind.UPPER) {
            type = Optional.of(valueSet(governor.get(), braced(argument)));
        } else {
            value = Optional.of(new ValueIn(argument.asValue(), this, governor.get()));
        }
        if (!oneToken || !(only.isName() || only.kind() == Token.Kind.KEYWORD || only.kind() == Token.Kind.NUMBER)) {
            return new Binding(type, value, objects, keyOf(argument.location()), Optional.empty(), depth + 1);
        }
        Optional<Linker.Symbol> named =
                only.isName() && module.knows(only.text()) ? find(Optional.empty(), only) : Optional.empty();
        return new Binding(
                type, value, objects, named.map(Linker.Symbol::key).orElse(only.text()), Optional.of(only.text()), 0);
    }

    /** A value set is its governor with a constraint. The two are written in different scopes, which a dummy joins. */
    private TypeIn valueSet(TypeIn governor, Argument argument) {
        Location at = argument.location();
        Token dummy = new Token(Token.Kind.UPPER, "(governor)", at, "", "");
        Map<String, Binding> joined = new HashMap<>(bindings);
        joined.put(
                dummy.text(),
                new Binding(Optional.of(governor), Optional.empty(), Optional.empty(), "", Optional.empty(), 0));
        TypeNode named = new TypeNode.Named(Optional.empty(), dummy, List.of(), at);
        return new TypeIn(
                new TypeNode.Constrained(named, argument.asValueSet(), at),
                new Scope(linker, module, joined, key, depth));
    }
}
