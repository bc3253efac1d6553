package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Optional;

/** The reads and writes of one member, alternative or item. */
final class UperValues {
    private static final ClassName TEXT_RULE = RuntimeTypes.internal("TextRule");
    private static final ClassName INTEGER_RULE = RuntimeTypes.internal("LargeIntegerRule");

    private final MessageClass owner;
    private final Constants constants;
private final boolean recordOffsets;

    UperValues(MessageClass owner, TypeSpec.Builder type, boolean recordOffsets) {
        this.owner = owner;
        this.constants = new Constants(type, "");
        this.recordOffsets = recordOffsets;
    }

    static Statement readOpenType(String name, Statement contents) {
        return Statement.join(
                Statement.line("long outer = in.enterOpenType($S)", name),
                contents,
                Statement.line("in.leaveOpenType(outer)"));
    }

    static Statement writeOpenType(Statement contents) {
        return Statement.join(
                Statement.line("int start = out.beginOpenType()"), contents, Statement.line("out.endOpenType(start)"));
    }

    /** Follows a read with a check of its "Value" or "Size", if the constraint says more than its bounds. */
    static Statement checkedRead(Statement read, String aspect, CodeBlock number, Optional<String> set, String name) {
        return set.isEmpty()
                ? read
                : Statement.join(
                                Statement.line("start = in.position()"),
                                read,
                                Statement.line("in.check$L($L, $L, start, $S)", aspect, number, set.get(), name))
                        .needing(List.of("int start"));
    }

    static Statement checkedWrite(Statement write, String aspect, CodeBlock number, Optional<String> set, String name) {
        return set.isEmpty()
                ? write
                : Statement.join(Statement.line("out.check$L($L, $L, $S)", aspect, number, set.get(), name), write);
    }

    Sequence alone(Slot slot) {
        Sequence sequence = new Sequence();
        add(slot, sequence);
        return sequence;
    }

    void add(Slot slot, Sequence sequence) {
        Place place = Place.of(owner, slot, recordOffsets);
        Optional<FixedField> fixed = UperFixedFields.of(place);
        if (fixed.isPresent()) {
            sequence.add(fixed.get());
        } else {
            Pair pair = variable(place);
            sequence.add(place.traced(pair.read()), pair.write());
        }
    }

    /** Returns the name of a constant that holds a set. */
    String ranges(IntSet set) {
        return constants.ranges(set);
    }

    private record Pair(Statement read, Statement write) {}

    private Pair variable(Place place) {
        Type held = place.slot().type();
        CodeBlock value = place.value();
        String name = place.name();
        return switch (place.slot().form()) {
            case INTEGER -> integer(place, ((Type.IntegerType) held).values());
            case ENUMERATED -> {
                int rootCount = ((Type.EnumType) held).rootCount();
                yield new Pair(
                        place.store(CodeBlock.of("in.readExtensibleIndex($L, $S)", rootCount, name)),
                        Statement.line("out.writeExtensibleIndex($L, $L)", value, rootCount));
            }
            case BIT_FIELD -> {
                int width = Holding.widthOf(held);
                CodeBlock bits =
                        width == Long.SIZE ? value : CodeBlock.of("out.bits($L, $L, 0, $S)", value, width, name);
                yield new Pair(
                        place.store(CodeBlock.of("in.readWide($L, $S)", width, name)),
                        Statement.line("out.writeWide($L, $L)", bits, width));
            }
            case REAL ->
                new Pair(
                        place.store(CodeBlock.of("in.readReal($S)", name)), Statement.line("out.writeReal($L)", value));
            case OID, RELATIVE_OID ->
                new Pair(
                        Statement.line("in.readObjectIdentifier($L, $S)", place.part(), name),
                        Statement.line("out.writeObjectIdentifier($L, $S)", value, name));
            case BITS -> string(place, "Bits", new Size(((Type.BitsType) held).size()));
            case OCTETS -> string(place, "Octets", new Size(((Type.OctetsType) held).size()));
            case TEXT -> byRule(place, constants.of(TEXT_RULE, "text", textRule((Type.TextType) held)));
            case LARGE_INTEGER ->
                byRule(place, constants.of(INTEGER_RULE, "integer", integerRule(((Type.IntegerType) held).values())));
            case MESSAGE ->
                new Pair(
                        Statement.line("$L.readUper(in, $S)", place.part(), name),
                        Statement.line("$L.writeUper(out, $S)", value, name));
            case BOOLEAN, NULL -> throw new IllegalArgumentException("a fixed field: " + name);
        };
    }

    /** Clause 13. */
    private Pair integer(Place place, Constraint values) {
        String form = values.extensible() ? "ExtensibleInteger" : "Integer";
        CodeBlock arguments = CodeBlock.of(
                "$L, $L, $S",
                Holding.number(values.root().min().orElseThrow().longValueExact()),
                Holding.number(values.root().max().orElseThrow().longValueExact()),
                place.name());
        Statement read = place.store(place.holding().fromSlot(CodeBlock.of("in.read$L($L)", form, arguments)));
        Statement write = Statement.line("out.write$L($L, $L)", form, place.value(), arguments);
        boolean gaps = !values.permitted()
                .containsAll(values.extensible() ? IntSet.ALL : values.root().hull());
        Optional<String> set = gaps ? Optional.of(ranges(values.permitted())) : Optional.empty();
        return new Pair(
                checkedRead(read, "Value", place.value(), set, place.name()),
                checkedWrite(write, "Value", place.value(), set, place.name()));
    }

    /** Clauses 16 and 17. */
    private Pair string(Place place, String form, Size size) {
        Optional<String> set =
                size.hasGaps() ? Optional.of(ranges(size.constraint().permitted())) : Optional.empty();
        CodeBlock length = CodeBlock.of("$L.length()", place.value());
        CodeBlock sent = length;
        if (place.slot().type() instanceof Type.BitsType bits && !bits.names().isEmpty()) {
            // 16.2 and 16.3: the least size that the constraint allows and that holds every 1.
            sent = CodeBlock.of("$T.max($L.significantLength(), $L)", Math.class, place.value(), size.min());
            sent = set.isPresent() ? CodeBlock.of("(int) $L.ceiling($L)", set.get(), sent) : sent;
        }
        CodeBlock source = form.equals("Bits") ? CodeBlock.of("$L, $L", place.value(), sent) : place.value();
        Statement read = Statement.line("in.read$L($L, $L, $S)", form, place.part(), size.arguments(), place.name());
        Statement write = Statement.line("out.write$L($L, $L, $S)", form, source, size.arguments(), place.name());
        return new Pair(
                checkedRead(read, "Size", length, set, place.name()),
                checkedWrite(write, "Size", sent, set, place.name()));
    }

    private static Pair byRule(Place place, String rule) {
        return new Pair(
                Statement.line("$L.read(in, $L, $S)", rule, place.part(), place.name()),
                Statement.line("$L.write(out, $L, $S)", rule, place.value(), place.name()));
    }

    private static CodeBlock integerRule(Constraint values) {
        return CodeBlock.of(
                "new $T($S, $L, $S)", INTEGER_RULE, values.root().hull(), values.extensible(), values.permitted());
    }

    /** Clauses 30 and 32. */
    private static CodeBlock textRule(Type.TextType text) {
        TextKind kind = text.kind();
        IntSet alphabet = text.alphabet().permitted();
        IntSet sizes = text.size().permitted();
        return switch (kind.form()) {
            case KNOWN_MULTIPLIER, TIMESTAMP -> {
                boolean visible = kind.form() == TextKind.Form.KNOWN_MULTIPLIER;
                yield CodeBlock.of(
                        "$T.knownMultiplier($S, $S, $L, $S)",
                        TEXT_RULE,
                        visible ? text.alphabet().root() : kind.alphabet(),
                        alphabet,
                        new Size(visible ? text.size() : Constraint.ANY_SIZE).arguments(),
                        sizes);
            }
            case UTF8, OCTETS ->
                CodeBlock.of("$T.octets($L, $S, $S)", TEXT_RULE, kind.form() == TextKind.Form.UTF8, alphabet, sizes);
            case TIME ->
                kind == TextKind.DURATION
                        ? CodeBlock.of("$T.duration()", TEXT_RULE)
                        : CodeBlock.of(
                                "$T.dateTime($L, $L)", TEXT_RULE, kind != TextKind.TIME_OF_DAY, kind != TextKind.DATE);
        };
    }

    
}
