package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Keys;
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
import java.util.Optional;

/** The reads and writes of one member, alternative or item. */
final class PerValues {
    private static final ClassName TEXT_RULE = RuntimeTypes.per("TextRule");

    private final MessageClass owner;
    private final Constants constants;
    private final boolean aligned;
    private final boolean recordOffsets;

    PerValues(MessageClass owner, Constants constants, boolean aligned, boolean recordOffsets) {
        this.aligned = aligned;
        this.owner = owner;
        this.constants = constants;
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

    Sequence alone(Slot slot) {
        Sequence sequence = new Sequence();
        add(slot, sequence);
        return sequence;
    }

    void add(Slot slot, Sequence sequence) {
        Place place = Place.of(owner, slot, recordOffsets);
        Optional<FixedField> fixed = PerFixedFields.of(place, aligned, sequence);
        if (fixed.isPresent()) {
            sequence.add(fixed.get());
        } else {
            Code pair = Keys.selecting(owner, place, variable(place));
            sequence.add(place.traced(pair.read()), pair.write());
        }
    }

    /** Returns the name of a constant that holds a set. */
    String ranges(String member, IntSet set) {
        return constants.ranges(member, set);
    }

    private Code variable(Place place) {
        Type held = place.slot().type();
        CodeBlock value = place.value();
        String name = place.name();
        return switch (place.slot().form()) {
            case INTEGER -> integer(place, ((Type.IntegerType) held).values());
            case ENUMERATED -> {
                int rootCount = ((Type.EnumType) held).rootCount();
                if (!((Type.EnumType) held).extensible()) {
                    yield new Code(
                            place.store(CodeBlock.of("in.readIndex($L, $S)", rootCount, name)),
                            Statement.line("out.writeInteger($L, 0, $L, $S)", value, rootCount - 1, name));
                }
                yield new Code(
                        place.storeItem(CodeBlock.of("in.readExtensibleIndex($L, $S)", rootCount, name)),
                        Statement.line("out.writeExtensibleIndex($L, $L)", place.sentItem(), rootCount));
            }
            case BIT_FIELD -> {
                int width = Holding.widthOf(held);
                CodeBlock bits =
                        width == Long.SIZE ? value : CodeBlock.of("out.bits($L, $L, 0, $S)", value, width, name);
                yield new Code(
                        Statement.join(
                                aligned ? Statement.line("in.align()") : Statement.NONE,
                                place.store(CodeBlock.of("in.readWide($L, $S)", width, name))),
                        Statement.join(
                                aligned ? Statement.line("out.align()") : Statement.NONE,
                                Statement.line("out.writeWide($L, $L)", bits, width)));
            }
            case REAL ->
                new Code(
                        place.store(CodeBlock.of("in.readReal($S)", name)), Statement.line("out.writeReal($L)", value));
            case OID, RELATIVE_OID ->
                new Code(
                        Statement.line("in.readObjectIdentifier($L, $S)", place.part(), name),
                        Statement.line("out.writeObjectIdentifier($L, $S)", value, name));
            case BITS -> string(place, "Bits", new Size(((Type.BitsType) held).size()));
            case OCTETS -> string(place, "Octets", new Size(((Type.OctetsType) held).size()));
            case TEXT ->
                byRule(place, constants.of(TEXT_RULE, name + " text", textRule((Type.TextType) held)))
                        .checkedAsTime(place, ((Type.TextType) held).kind());
            case LARGE_INTEGER -> byRule(place, largeInteger(name, ((Type.IntegerType) held).values()));
            case MESSAGE ->
                new Code(
                        Statement.line("$L.read$L(in, $S)", place.part(), aligned ? "Aper" : "Uper", name),
                        Statement.line("$L.write$L(out, $S)", value, aligned ? "Aper" : "Uper", name));
            case BOOLEAN, NULL -> throw new IllegalArgumentException("a fixed field: " + name);
        };
    }

    /** Clause 13. */
    private Code integer(Place place, Constraint values) {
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
        Optional<String> set = gaps ? Optional.of(ranges(place.name(), values.permitted())) : Optional.empty();
        return new Code(read, write).checked("Value", place.value(), place.value(), set, place.name());
    }

    /** Clauses 16 and 17. */
    private Code string(Place place, String form, Size size) {
        Optional<String> set = size.hasGaps()
                ? Optional.of(ranges(place.name(), size.constraint().permitted()))
                : Optional.empty();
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
        return new Code(read, write).checked("Size", length, sent, set, place.name());
    }

    private String largeInteger(String member, Constraint values) {
        ClassName rule = RuntimeTypes.per("LargeIntegerRule");
        return constants.of(
                rule,
                member + " integer",
                CodeBlock.of(
                        "new $T($S, $L, $S)", rule, values.root().hull(), values.extensible(), values.permitted()));
    }

    private static Code byRule(Place place, String rule) {
        return new Code(
                Statement.line("$L.read(in, $L, $S)", rule, place.part(), place.name()),
                Statement.line("$L.write(out, $L, $S)", rule, place.value(), place.name()));
    }

    /** Clauses 30 and 32. */
    private CodeBlock textRule(Type.TextType text) {
        TextKind kind = text.kind();
        IntSet alphabet = text.alphabet().permitted();
        if (aligned && kind == TextKind.PRINTABLE && alphabet.equals(kind.alphabet())) {
            // Real base stations put other characters, such as '_', in their names, and each is sent as its ASCII code.
            alphabet = TextKind.VISIBLE.alphabet();
        }
        IntSet sizes = text.size().permitted();
        return switch (kind.form()) {
            case KNOWN_MULTIPLIER, TIMESTAMP -> {
                boolean visible = kind.form() == TextKind.Form.KNOWN_MULTIPLIER;
                yield CodeBlock.of(
                        "$T.knownMultiplier($S, $S, $L, $S, $L)",
                        TEXT_RULE,
                        visible ? text.alphabet().root() : kind.alphabet(),
                        alphabet,
                        new Size(visible ? text.size() : Constraint.ANY_SIZE).arguments(),
                        sizes,
                        aligned);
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
