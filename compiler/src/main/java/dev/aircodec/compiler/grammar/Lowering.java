package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers one rule. This class has the fields and labels, and hands each larger construct to a class of its own. */
final class Lowering {
    static final Doc NO_DOC = new Doc("", "");

    private final Grammar grammar;
    private final Rule rule;
    /** The values of the latest field of each label. */
    private final Map<String, IntSet> labels = new HashMap<>();
    /** The labels whose latest field the encoder works out. */
    private final Set<String> counts = new HashSet<>();

    /** The labels that have had a value so far. */
    private final Set<String> valued = new HashSet<>();

    private final Set<Rule> called = new HashSet<>();

    private final Blanks blanks = new Blanks(this);

    private int nextId;

    Lowering(Grammar grammar, Rule rule) {
        this.grammar = grammar;
        this.rule = rule;
    }

    Grammar grammar() {
        return grammar;
    }

    Blanks blanks() {
        return blanks;
    }

    Rule rule() {
        return rule;
    }

    Fragment body(Node body) {
        List<Step> resets = body.walk()
                .flatMap(node -> node instanceof Node.Labelled labelled
                        ? Stream.of(Registers.GREATEST + labelled.label())
                        : Stream.empty())
                .distinct()
                .filter(this::isNeeded)
                .<Step>map(name -> new Step.Assign(variable(name), Expression.of(-1)))
                .toList();
        return new Fragment(List.of(), resets).plus(lower(body));
    }

    Fragment lower(Node node) {
        return new Concatenations(this).lower(node.parts(), Node.empty());
    }

    /** Lowers a part of a concatenation, given the parts after it. */
    Fragment part(Node node, Node following) {
        if (node instanceof Node.Labelled labelled) {
            return labelled(labelled, following);
        }
        if (node instanceof Node.Literal literal) {
            return constant("", literal);
        }
        if (node instanceof Node.Bits bits) {
            return bits(bits);
        }
        if (node instanceof Node.Flag flag) {
            return withDefault(
                    member(
                            "flag",
                            flag.numeric() ? unsigned(1) : new Type.BooleanType(),
                            id -> new Step.Flag(id, flag.relative())),
                    flag.usual());
        }
        if (node instanceof Node.Spare spare) {
            return spare(spare);
        }
        if (node instanceof Node.FormerSpare former) {
            Doc doc = new Doc(
                    "spare",
                    "Bits that have since become fields. Decoding never sets this, and encoding adds its ones to theirs.");
            return detail("spare", unsigned(former.width()), doc, id -> new Step.Overlay(id, former.width()));
        }
        if (node instanceof Node.Call call) {
            called.add(call.rule());
            return member(call.rule().name(), grammar.referenceTo(call.rule()), Step.Nested::new)
                    .with(member -> member.documented(call.rule().doc()));
        }
        if (node instanceof Node.Padding padding) {
            return Fragment.of(new Step.Padding(padding.fill()));
        }
        if (node instanceof Node.Undefined undefined) {
            return Fragment.of(new Step.Undefined(undefined.reason()));
        }
        if (node instanceof Node.Let let) {
            Step.Assign assign = new Step.Assign(variable(let.name()), resolve(let.value()));
            valued.add(Registers.key(let.name()));
            return Fragment.of(assign);
        }
        if (node instanceof Node.Alternation choice) {
            return new Choices(this).alternation(choice);
        }
        if (node instanceof Node.Fitting fitting) {
            return new Choices(this).fitting(fitting);
        }
        if (node instanceof Node.ErrorBranch branch) {
            return new Choices(this).errorBranch(branch);
        }
        if (node instanceof Node.Maybe maybe) {
            return new Choices(this).maybe(maybe);
        }
        if (node instanceof Node.Repeat repeat) {
            return new Lists(this).repeat(repeat, following);
        }
        if (node instanceof Node.Series series) {
            return new Lists(this).series(series);
        }
        if (node instanceof Node.Truncation truncation) {
            return new Concatenations(this).truncation(truncation);
        }
        if (node instanceof Node.Concatenation) {
            return new Concatenations(this).lower(node.parts(), following);
        }
        return new Elements(this).lower(node);
    }

    Fragment member(String name, Type type, IntFunction<Step> step) {
        int id = nextId++;
        return new Fragment(
                List.of(new Fragment.Entry(id, Member.of(name, type, false, NO_DOC), name)), List.of(step.apply(id)));
    }

    /** Makes a member that only keeps an unusual encoding. */
    Fragment detail(String name, Type type, Doc doc, IntFunction<Step> step) {
        return member("$" + name, type, step).with(member -> member.asOptional().documented(doc));
    }

    /** Makes one member of a fragment, for an alternative or an item: itself, a NULL or a record. */
    Fragment single(Fragment fragment, String name) {
        if (fragment.only().isPresent()) {
            return fragment;
        }
        if (fragment.entries().isEmpty()) {
            return member(name, new Type.NullType(), Step.Nested::new).plus(fragment);
        }
        return nested(fragment, name, fragment.toRecord(false));
    }

    Fragment nested(Fragment fragment, String name, Type type) {
        Fragment whole = member(name, type, Step.Nested::new);
        Fragment.Entry entry = whole.entries().get(0);
        return new Fragment(
                List.of(new Fragment.Entry(
                        entry.id(), entry.member(), fragment.visible().isEmpty() ? name : fragment.lead())),
                whole.steps());
    }

    Expression.Variable variable(String name) {
        return grammar.registers().variable(rule, name);
    }

    Expression resolve(Expression expression) {
        expression.variables().forEach(blanks::refuse);
        return resolveAny(expression);
    }

    /** The same where an implied number may stand. */
    Expression resolveAny(Expression expression) {
        return expression.with(variable -> {
            if (!grammar.registers().isDefined(variable.name())) {
                throw new SpecError(rule.location(), "no field or variable is called '" + variable.name() + "'");
            }
            if (!valued.contains(Registers.key(variable.name()))
                    && !grammar.registers().mayComeFromElsewhere(rule, called, variable.name())) {
                throw new SpecError(
                        rule.location(),
                        "'" + variable.name() + "' is used where no number of that name can have come before it");
            }
            return variable(variable.name());
        });
    }

    IntSet sizes(Expression expression) {
        return Linear.sizes(expression, labels);
    }

    /** Notes a label's values, and whether the encoder works its field out. */
    void define(String label, IntSet values, boolean count) {
        labels.put(Registers.key(label), values);
        valued.add(Registers.key(label));
        if (count) {
            counts.add(Registers.key(label));
        } else {
            counts.remove(Registers.key(label));
        }
    }

    static IntSet valuesOf(Node.Bits bits) {
        return bits.values()
                .permitted()
                .intersect(IntSet.range(0, (1L << bits.width().orElseThrow()) - 1));
    }

    static Type unsigned(int width) {
        return new Type.IntegerType(Constraint.closed(IntSet.range(0, (1L << width) - 1)), Map.of());
    }

    static Type anyBits() {
        return new Type.BitsType(Constraint.ANY_SIZE, Map.of(), Optional.empty());
    }

    private Fragment spare(Node.Spare spare) {
        if (spare.value() == Step.Usual.SHARED) {
            return Fragment.of(new Step.Shared(spare.width()));
        }
        Doc doc = new Doc(
                "spare", "Present only if the bits were not " + Prefixes.of(spare.value(), spare.width()) + ".");
        return detail(
                spare.name(), unsigned(spare.width()), doc, id -> new Step.Usual(id, spare.width(), spare.value()));
    }

    private boolean isNeeded(String name) {
        return grammar.registers().isNeeded(rule, name);
    }

    private static Fragment constant(String name, Node.Literal literal) {
        if (literal.dispensable()) {
            return Fragment.of(new Step.DispensableZero());
        }
        String bits = literal.bits();
        return new Fragment(
                List.of(),
                IntStream.iterate(0, from -> from < bits.length(), from -> from + Step.MAX_WIDTH)
                        .<Step>mapToObj(from -> new Step.Constant(
                                name, bits.substring(from, Math.min(bits.length(), from + Step.MAX_WIDTH))))
                        .toList());
    }

    private Fragment labelled(Node.Labelled node, Node following) {
        String label = node.label();
        Fragment content = node.content() instanceof Node.Literal literal
                ? constant(label, literal)
                : node.content() instanceof Node.Concatenation
                        ? lower(node.content())
                        : part(node.content(), following);
        boolean one = content.visible().size() == 1
                && content.entries().stream().allMatch(entry -> !entry.isDetail() || Elements.servesCoding(entry));
        if (!one && !content.visible().isEmpty()) {
            content = nested(content, label, content.toMessage());
        }
        List<Fragment.Entry> entries = content.entries().stream()
                .map(entry -> entry.isDetail()
                        ? entry.with(member -> Elements.isCoding(entry) ? member.named(Member.codingOf(label)) : member)
                        : new Fragment.Entry(
                                entry.id(), entry.member().named(label).documented(node.doc()), label))
                .toList();
        List<Step> steps = new ArrayList<>(content.steps());
        valued.add(Registers.key(Registers.LENGTH + label));
        if (isNeeded(Registers.LENGTH + label)) {
            Expression.Variable length = variable(Registers.LENGTH + label);
            steps.add(0, new Step.Assign(length, new Expression.Position()));
            steps.add(new Step.Assign(
                    length, Expression.of(new Expression.Position(), Expression.Operator.MINUS, length)));
        }
        valueOf(Shapes.field(node), content, label).ifPresent(value -> {
            valued.add(Registers.key(label));
            valued.add(Registers.key(Registers.GREATEST + label));
            if (isNeeded(label)) {
                steps.add(new Step.Assign(variable(label), value));
            }
            if (isNeeded(Registers.GREATEST + label)) {
                Expression.Variable greatest = variable(Registers.GREATEST + label);
                steps.add(new Step.Assign(greatest, Expression.of(greatest, Expression.Operator.MAX, value)));
            }
        });
        return new Fragment(entries, steps);
    }

    /** Returns what {@code val()} of a label gives, if it stands on a field or a constant. */
    private Optional<Expression> valueOf(Node content, Fragment lowered, String label) {
        if (content instanceof Node.Literal literal) {
            return Optional.of(Expression.of(Prefixes.mask(literal.bits(), "1H")));
        }
        if (!(content instanceof Node.Bits || content instanceof Node.Flag)
                || lowered.entries().isEmpty()) {
            return Optional.empty();
        }
        Fragment.Entry field = lowered.entries().get(0);
        if (field.member().type().isConstructed()) {
            return Optional.empty();
        }
        if (field.member().type() instanceof Type.IntegerType integer) {
            define(label, integer.values().root(), false);
        }
        return Optional.of(new Expression.MemberValue(field.id()));
    }

    private Fragment bits(Node.Bits bits) {
        if (bits.size().isEmpty()) {
            return string(
                    bits,
                    new Constraint(
                            bits.values().permitted(),
                            atLeast(bits.values().permitted()),
                            !atLeast(bits.values().permitted())
                                    .equals(bits.values().permitted())));
        }
        Expression size = bits.size().get();
        IntSet sizes = sizes(size);
        long widest = sizes.max().map(BigInteger::longValue).orElse(Long.MAX_VALUE);
        boolean fixed = size.constant().isPresent();
        if (fixed && (size.constant().getAsLong() < 0 || widest > 1 << 24)) {
            throw new SpecError(
                    rule.location(),
                    "a field cannot have the size " + size.constant().getAsLong());
        }
        if (widest == 0) {
            return Fragment.NONE;
        }
        boolean counted = size.variables().anyMatch(variable -> counts.contains(Registers.key(variable.name())));
        if (bits.unit() > 1 || counted || widest > (fixed ? Step.MAX_WIDTH : Integer.SIZE - 1)) {
            return string(bits, Constraint.closed(sizes));
        }
        IntSet values = bits.values().permitted().intersect(IntSet.range(0, (1L << widest) - 1));
        Type type =
                new Type.IntegerType(Constraint.closed(values), bits.values().names());
        return withDefault(
                member("value", type, id -> new Step.Unsigned(id, resolve(size))),
                bits.values().usual());
    }

    private Fragment string(Node.Bits bits, Constraint sizes) {
        Type type = bits.unit() > 1
                ? new Type.OctetsType(sizes, Optional.empty())
                : new Type.BitsType(sizes, Map.of(), Optional.empty());
        return member("value", type, id -> new Step.Raw(id, bits.size().map(this::resolve)))
                .with(member -> bits.size().isEmpty() ? member.in(Member.Role.OMISSIBLE) : member);
    }

    private static IntSet atLeast(IntSet sizes) {
        return IntSet.atLeast(sizes.min().orElseThrow());
    }

    private static Fragment withDefault(Fragment field, OptionalLong value) {
        return value.isEmpty() ? field : field.with(member -> member.withDefault(Value.Whole.of(value.getAsLong())));
    }
}
