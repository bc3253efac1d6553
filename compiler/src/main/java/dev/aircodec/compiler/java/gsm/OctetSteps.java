package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Turns steps that keep to octets into code that reads {@code data} from {@code at} on, and gives up by returning -1.
 * For other steps the result is empty. A {@code lead} is how many bits of the first octet are not the steps'.
 */
final class OctetSteps {
    static final ClassName READER = RuntimeTypes.internal("GsmReader");

    private static final Statement GIVE_UP = Statement.line("return -1");

    /** Optional octets that weigh more get a method of their own, so that the JIT still inlines what is before them. */
    private static final int MAX_INLINED_WEIGHT = 16;

    private final Scope scope;
    private final String end;

    /** Takes the local that holds the end of the window. */
    OctetSteps(Scope scope, String end) {
        this.scope = scope;
        this.end = end;
    }

    static MethodSpec.Builder method(String name, Statement body) {
        return MethodSpec.methodBuilder(name)
                .returns(TypeName.INT)
                .addParameter(READER, "in")
                .addParameter(byte[].class, "data")
                .addParameter(TypeName.INT, "at")
                .addParameter(TypeName.INT, "end")
                .addCode(body.body())
                .addStatement("return at");
    }

    static Statement giveUpIf(String condition, Object... arguments) {
        return GIVE_UP.inBlock("if (" + condition + ")", arguments);
    }

    Optional<Statement> steps(List<Step> steps, int lead) {
        if (steps.isEmpty()) {
            return lead == 0 ? Optional.of(Statement.NONE) : Optional.empty();
        }
        List<FixedField> run = new ArrayList<>();
        int width = lead;
        // A run ends with an octet, and early enough to leave room for a field of 32 bits.
        while (run.size() < steps.size() && (width % Byte.SIZE != 0 || width < 3 * Byte.SIZE)) {
            Optional<FixedField> field = fixed(steps.get(run.size()));
            if (field.isEmpty()) {
                break;
            }
            run.add(field.get());
            width += field.get().width();
        }
        List<Step> later = steps.subList(Math.max(1, run.size()), steps.size());
        return (run.isEmpty() ? step(steps.get(0), lead) : run(run, width))
                .flatMap(first -> steps(later, 0).map(rest -> Statement.join(first, rest)));
    }

    private Optional<FixedField> fixed(Step step) {
        Leaves leaves = new Leaves(scope);
        return step instanceof Step.Count count
                ? Optional.of(new FixedField(
                        "",
                        count.width(),
                        (bits, back) -> leaves.takeCount(count, bits.expression(), scope.local("count")),
                        ahead -> Optional.empty()))
                : leaves.fixed(step);
    }

    private Optional<Statement> run(List<FixedField> fields, int width) {
        if (width % Byte.SIZE != 0 || width > FixedField.MAX_WIDTH) {
            return Optional.empty();
        }
        return Optional.of(Statement.join(load(width), Sequence.split(fields, width)));
    }

    /** Puts some whole octets into the local {@code run}. */
    private Statement load(int width) {
        if (width == 0) {
            return Statement.NONE;
        }
        CodeBlock bits = width == Byte.SIZE
                ? CodeBlock.of("data[at] & 0xff")
                : CodeBlock.of("$T.get(data, at) >>> $L", RuntimeTypes.internal("Words"), Long.SIZE - width);
        return Statement.join(
                        giveUpIf("at + $L > $L", width / Byte.SIZE, end),
                        Statement.line("run = $L", bits),
                        Statement.line("at += $L", width / Byte.SIZE))
                .needing(List.of("long run"));
    }

    private Optional<Statement> step(Step step, int lead) {
        if (step instanceof Step.Nested nested && scope.slot(nested.member()).form() == Form.MESSAGE) {
            Place place = scope.place(nested.member());
            return scope.shortcuts.exists(place.slot(), lead)
                    ? Optional.of(advance("$L.readUsual(in, data, at, $L)", place.part(), end))
                    : Optional.empty();
        }
        if (step instanceof Step.Window window && !window.stops()) {
            return window(window, lead);
        }
        if (lead != 0) {
            return Optional.empty();
        }
        if (step instanceof Step.Always value) {
            return Optional.of(value(value, scope.place(value.member())));
        }
        if (step instanceof Step.Assign) {
            return Optional.of(byReader(step));
        }
        if (step instanceof Step.Chain chain) {
            return chain(chain, 0);
        }
        if (step instanceof Step.Conditional choice) {
            return conditional(choice);
        }
        return step instanceof Step.Truncated truncated ? truncated(truncated) : Optional.empty();
    }

    private Statement value(Step.Always step, Place place) {
        if (place.slot().form() == Form.NULL) {
            return place.store(CodeBlock.of("0"));
        }
        if (step instanceof Step.Converted converted
                && converted.coding().isEmpty()
                && !place.slot().form().isScalar()) {
            return advance("$L.readUsual(in, data, at, $L, $L)", new Leaves(scope).rule(converted), end, place.part());
        }
        if (step instanceof Step.Raw raw
                && place.slot().form() == Form.OCTETS
                && raw.size().filter(size -> !size.needsPosition()).isPresent()) {
            return advance(
                    "$T.copyOctets(data, at, $L, $L, $L)",
                    READER,
                    end,
                    Expressions.reading(scope, raw.size().get()),
                    place.part());
        }
        return byReader(step);
    }

    /** Brings the reader here, and has it take a step with the general code. */
    private Statement byReader(Step step) {
        return Statement.join(
                Statement.line("in.seekOctets(at, $L)", end),
                new Blocks(scope).steps(List.of(step)).read(),
                advance("in.octetReached()"));
    }

    private Optional<Statement> conditional(Step.Conditional step) {
        Optional<Statement> then = block(step.then());
        Optional<Statement> otherwise = block(step.otherwise());
        if (step.condition().needsPosition() || (then.isEmpty() && otherwise.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(then.orElse(GIVE_UP)
                .inBlock("if ($L != 0)", Expressions.reading(scope, step.condition()))
                .orElse(otherwise.orElse(GIVE_UP)));
    }

    private Optional<Statement> window(Step.Window window, int lead) {
        String next = scope.local("next");
        Statement enter;
        if (window.extent() instanceof Extent.Prefixed length && lead == 0 && countsOctets(length)) {
            enter = Statement.join(
                    load(length.width()),
                    giveUpIf("8 * run < $L || 8 * run > $L", Windows.leastBits(length), Windows.mostBits(length)),
                    Statement.line("int $L = at + (int) run", next));
        } else if (window.extent() instanceof Extent.Given given
                && given.width().constant().orElse(0) > 0
                && (lead + given.width().constant().getAsLong()) % Byte.SIZE == 0) {
            enter = Statement.line(
                    "int $L = at + $L", next, (lead + given.width().constant().getAsLong()) / Byte.SIZE);
        } else {
            return Optional.empty();
        }
        return new OctetSteps(scope, next)
                .steps(window.contents(), lead)
                .map(contents ->
                        Statement.join(enter, giveUpIf("$L > $L", next, end), contents, giveUpIf("at != $L", next)));
    }

    private static boolean countsOctets(Extent.Prefixed length) {
        return length.base() == 0 && length.unit() == Byte.SIZE && (length.width() == 8 || length.width() == 16);
    }

    private Optional<Statement> chain(Step.Chain step, int octet) {
        if (octet == step.octets().size()) {
            // A later release's octets have no name of their own, and are rare.
            return scope.place(step.rest()).name().startsWith("$")
                    ? Optional.empty()
                    : block(List.of(new Step.Nested(step.rest())));
        }
        List<Step> fields = step.octets().get(octet);
        String more = scope.local("more");
        return steps(fields, 1)
                .map(own -> Statement.join(
                        octet == 0 ? Statement.NONE : scope.mark(Step.requiredOf(fields)),
                        Statement.line("boolean $L = data[at] >= 0", more),
                        own,
                        chain(step, octet + 1).orElse(GIVE_UP).inBlock("if ($L)", more)));
    }

    private Optional<Statement> truncated(Step.Truncated step) {
        if (step.missing().isPresent()
                || !step.cut().isEmpty()
                || step.components().stream().anyMatch(Truncations::isUnconditional)) {
            return Optional.empty();
        }
        OctetSteps own = new OctetSteps(scope, "end");
        Statement all = Statement.join(step.components().stream()
                .map(component -> own.block(component).orElse(GIVE_UP).inBlock("if (at < end)"))
                .toList());
        if (end.equals("end") && all.weight() <= MAX_INLINED_WEIGHT) {
            return Optional.of(all);
        }
        if (all.weight() > ShortcutMethods.MAX_WEIGHT) {
            return Optional.of(giveUpIf("at < $L", end));
        }
        String name = scope.local("readUsualRest");
        scope.add(method(name, all).addModifiers(Modifier.PRIVATE).build());
        return Optional.of(advance("$L(in, data, at, $L)", name, end).inBlock("if (at < $L)", end));
    }

    private Optional<Statement> block(List<Step> steps) {
        return steps(steps, 0).map(read -> Statement.join(scope.mark(Step.requiredOf(steps)), read));
    }

    /** Takes an expression that gives the next octet, or -1. */
    private static Statement advance(String format, Object... arguments) {
        return Statement.join(Statement.line("at = " + format, arguments), giveUpIf("at < 0"));
    }
}
