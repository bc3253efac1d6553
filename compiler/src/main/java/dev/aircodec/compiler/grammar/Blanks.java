package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.SpecError;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Lowers the implied numbers of a rule, and what the encoder works them out from: conditions and lengths in units. */
final class Blanks {
    private final Lowering lowering;

    /** The implied numbers that a length in units is still to use. */
    private final Set<String> lengths = new HashSet<>();

    /** The units of the window that is being lowered. */
    private Optional<Step.Units> around = Optional.empty();

    Blanks(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Takes the parts after the field, and adds the step that is to follow them, if it needs one. */
    Fragment field(Node.Implied node, List<Node> later, List<Step> afterwards) {
        lowering.define(node.label(), IntSet.range(0, (1L << node.width()) - 1), false);
        Step.Blank field = blank(node.label(), node.width());
        String key = Registers.key(node.label());
        if (later.stream()
                .anyMatch(part -> part instanceof Node.InUnits counted
                        && Registers.key(counted.length()).equals(key))) {
            lengths.add(key);
            return Fragment.of(new Step.Implied(field, List.of()));
        }
        Doc doc = new Doc(node.label(), "Present only if bits were set that no other member accounts for.");
        Fragment stray = lowering.detail(
                "stray " + node.label(), Lowering.unsigned(node.width()), doc, id -> new Step.Stray(field, id));
        afterwards.addAll(stray.steps());
        return stray.readBy(new Step.Implied(field, Step.membersOf(stray.steps())));
    }

    Fragment inUnits(Node.InUnits node) {
        if (!lengths.remove(Registers.key(node.length()))) {
            throw error("'" + node.length()
                    + "' must be an implied number earlier in the same block, and the length of nothing else");
        }
        if (lowering.grammar().mayStop(node.contents())) {
            throw error("an error branch that drops the rest cannot stand in a length in units");
        }
        Step.Units units = new Step.Units(
                find(node.length()).orElseThrow(),
                lowering.grammar().registers().variable(lowering.rule(), node.length(), "start:"),
                lowering.resolve(node.unit()),
                node.most());
        Fragment contents = with(Optional.of(units), () -> lowering.lower(node.contents()));
        return contents.readBy(new Step.InUnits(units, contents.steps()));
    }

    Fragment outsideUnits(Supplier<Fragment> window) {
        return with(Optional.empty(), window);
    }

    /** Returns the units that a coding has a say in, as it takes the rest of their window. */
    Optional<Step.Units> unitsOf(Step.Conversion conversion) {
        return around.filter(units -> conversion.width() == Step.Conversion.REST);
    }

    /** Lowers any condition. One on an implied number is made true by the members under it. */
    Fragment conditional(Node.Conditional node) {
        Optional<Step.Reason> test = testOf(node.condition());
        Expression condition =
                test.isPresent() ? lowering.resolveAny(node.condition()) : lowering.resolve(node.condition());
        Fragment then = lowering.lower(node.then());
        Fragment otherwise = lowering.lower(node.otherwise());
        Fragment choice = then.plus(otherwise)
                .optional()
                .readBy(new Step.Conditional(condition, then.steps(), otherwise.steps()));
        List<Integer> members = Step.membersOf(then.steps());
        if (test.isEmpty() || members.isEmpty()) {
            return choice;
        }
        Step.Reason reason = new Step.Reason(
                test.get().field(), test.get().mask(), test.get().bits(), members);
        return Fragment.join(
                List.of(Fragment.of(new Step.Announce(reason)), choice, Fragment.of(new Step.Explain(reason))));
    }

    /** Elsewhere an encoder would go by bits that it has yet to set. */
    void refuse(Expression.Variable variable) {
        if (find(variable.name()).isPresent()) {
            throw error(
                    "'" + variable.name()
                            + "' is implied, so it can only be compared with a value above 0, be tested for a bit, or be a length in units");
        }
    }

    /** Recognizes {@code X = n}, and {@code X / m mod 2 = 1} for a power of two. */
    private Optional<Step.Reason> testOf(Expression condition) {
        if (!(condition instanceof Expression.Binary test) || test.operator() != Expression.Operator.EQUAL) {
            return Optional.empty();
        }
        long value = test.right().constant().orElse(0);
        if (test.left() instanceof Expression.Variable name) {
            return find(name.name())
                    .filter(field -> value > 0 && value >>> field.width() == 0)
                    .map(field -> new Step.Reason(field, (1 << field.width()) - 1, (int) value, List.of()));
        }
        if (value == 1
                && test.left() instanceof Expression.Binary parity
                && parity.operator() == Expression.Operator.MODULO
                && parity.right().equals(Expression.of(2))
                && parity.left() instanceof Expression.Binary shift
                && shift.operator() == Expression.Operator.DIVIDED
                && shift.left() instanceof Expression.Variable name) {
            long bit = shift.right().constant().orElse(0);
            return find(name.name())
                    .filter(field -> Long.bitCount(bit) == 1 && bit >>> field.width() == 0)
                    .map(field -> new Step.Reason(field, (int) bit, (int) bit, List.of()));
        }
        return Optional.empty();
    }

    private Optional<Step.Blank> find(String name) {
        return lowering.grammar()
                .registers()
                .impliedWidth(lowering.rule(), name)
                .map(width -> blank(name, width));
    }

    private Step.Blank blank(String name, int width) {
        return new Step.Blank(
                lowering.variable(name),
                lowering.grammar().registers().variable(lowering.rule(), name, "note:"),
                width);
    }

    private Fragment with(Optional<Step.Units> units, Supplier<Fragment> contents) {
        Optional<Step.Units> outer = around;
        around = units;
        Fragment fragment = contents.get();
        around = outer;
        return fragment;
    }

    private SpecError error(String message) {
        return new SpecError(lowering.rule().location(), message);
    }
}
