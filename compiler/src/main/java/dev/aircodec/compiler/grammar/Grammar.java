package dev.aircodec.compiler.grammar;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SpecError;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Lowers the rules of all the CSN.1 and table files, which share their names. */
public final class Grammar {
    private final Simplifier simplifier;
    private final FirstBits firstBits;
    private final Registers registers;
    private final String library;
    private final List<Rule> own;
    private final Map<Rule, Definition.Id> ids = new HashMap<>();
    private final Set<Rule> stopping = new HashSet<>();

    /** The rules that other specs may use, if this is a library. */
    private List<Rule> offered = List.of();

    /**
     * Resolves the rules' names.
     *
     * @param library the name of the library that these rules are, or nothing
     * @param codings gives the coding that a name stands for, if no rule has the name
     * @param libraries where a name is looked for after that
     */
    public Grammar(
            String library,
            List<Rule> rules,
            Function<Node.Reference, Optional<Node>> codings,
            List<Grammar> libraries,
            ErrorCollector errors) {
        this.library = library;
        this.own = rules.stream().filter(rule -> !rule.kind().isBuiltIn()).toList();
        this.registers = new Registers(
                libraries.stream().mapToInt(one -> one.registers.end()).max().orElse(0));
        Glossary glossary = new Glossary(rules, codings, errors);
        this.simplifier = new Simplifier(glossary, errors);
        this.firstBits = new FirstBits(simplifier);
        for (Grammar linked : libraries) {
            glossary.link(linked.library, linked.offered);
            simplifier.link(linked.simplifier);
            ids.putAll(linked.ids);
            stopping.addAll(linked.stopping);
        }
        for (int i = 0; i < own.size(); i++) {
            ids.put(own.get(i), new Definition.Id("<" + library + " " + i + ">"));
            registers.add(own.get(i), simplifier.bodyOf(own.get(i)));
        }
        boolean found = true;
        while (found) {
            found = stopping.addAll(own.stream()
                    .filter(rule -> mayStop(simplifier.bodyOf(rule)))
                    .toList());
        }
    }

    public Schema lower(ErrorCollector errors) {
        return new Schema(own.stream().map(rule -> define(rule, errors)).toList(), List.of());
    }

    /** Says which definitions have classes, and so can be linked to. */
    public void offerOnly(Set<Definition.Id> generated) {
        offered = own.stream().filter(rule -> generated.contains(ids.get(rule))).toList();
    }

    FirstBits firstBits() {
        return firstBits;
    }

    Registers registers() {
        return registers;
    }

    Type.Reference referenceTo(Rule rule) {
        return new Type.Reference(requireNonNull(ids.get(rule)));
    }

    /** Tells whether an error branch inside a description may leave out what follows it. */
    boolean mayStop(Node node) {
        if (node instanceof Node.Call call) {
            return stopping.contains(call.rule());
        }
        return (node instanceof Node.ErrorBranch branch && Shapes.discards(branch.recovery()))
                || (!(node instanceof Node.Window) && node.children().stream().anyMatch(this::mayStop));
    }

    /** Returns the number of bits that a description always takes, if there is one. */
    OptionalLong widthOf(Node node) {
        return widthOf(node, new HashSet<>());
    }

    private OptionalLong widthOf(Node node, Set<Rule> entered) {
        if (node instanceof Node.Literal literal) {
            return OptionalLong.of(literal.bits().length());
        }
        if (node instanceof Node.Bits bits) {
            return bits.width();
        }
        if (node instanceof Node.FormerSpare || node instanceof Node.Guard) {
            return OptionalLong.of(0);
        }
        if (node instanceof Node.Flag) {
            return OptionalLong.of(1);
        }
        if (node instanceof Node.Implied field) {
            return OptionalLong.of(field.width());
        }
        if (node instanceof Node.Spare spare) {
            return OptionalLong.of(spare.width());
        }
        if (node instanceof Node.Converted value) {
            return LongStream.of(value.conversion().width())
                    .filter(width -> width >= 0)
                    .findAny();
        }
        if (node instanceof Node.Call call && entered.add(call.rule())) {
            OptionalLong width = widthOf(simplifier.bodyOf(call.rule()), entered);
            entered.remove(call.rule());
            return width;
        }
        boolean either = node instanceof Node.Alternation || node instanceof Node.Conditional;
        if (!either
                && !(node instanceof Node.Labelled
                        || node instanceof Node.Concatenation
                        || node instanceof Node.Nibbles)) {
            return OptionalLong.empty();
        }
        List<OptionalLong> widths =
                node.children().stream().map(child -> widthOf(child, entered)).toList();
        if (widths.contains(OptionalLong.empty())
                || (either && widths.stream().distinct().count() > 1)) {
            return OptionalLong.empty();
        }
        return either
                ? widths.get(0)
                : OptionalLong.of(
                        widths.stream().mapToLong(OptionalLong::orElseThrow).sum());
    }

    /** Reports what would keep a decoder from working, though it can be generated. */
    private void check(Rule rule, ErrorCollector errors) {
        Node body = simplifier.bodyOf(rule);
        Optional<String> starved = new Starvation(simplifier).in(body);
        if (rule.kind() != Rule.Kind.ORDINARY) {
            starved.ifPresent(fault -> errors.error(rule.location(), fault));
            return;
        }
        starved.ifPresent(fault -> errors.warning(rule.location(), fault));
        Certainty.doubtfulIn(body)
                .forEach(name -> errors.warning(
                        rule.location(), "'" + name + "' is used where its field need not have come before it"));
    }

    private Definition define(Rule rule, ErrorCollector errors) {
        check(rule, errors);
        Fragment body;
        try {
            body = new Lowering(this, rule).body(simplifier.bodyOf(rule));
        } catch (SpecError error) {
            if (rule.kind() != Rule.Kind.ORDINARY) {
                errors.add(error);
            }
            body = new Lowering(this, rule).body(Simplifier.faulty(rule.name(), error, errors));
        }
        Type type = rule.kind() == Rule.Kind.MESSAGE ? body.toRecord(true) : body.toMessage();
        return new Definition(
                referenceTo(rule).target(),
                rule.location().file().stem(),
                rule.name(),
                true,
                Definition.Family.GSM,
                type,
                Tagging.NONE,
                rule.doc(),
                rule.location());
    }

    /** Warns of a faulty definition, and returns what stands for it. */
    public static Node faulty(String name, SpecError error, ErrorCollector errors) {
        return Simplifier.faulty(name, error, errors);
    }
}
