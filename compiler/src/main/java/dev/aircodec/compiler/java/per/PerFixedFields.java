package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.Optional;

/** The values whose encoding has a fixed width, and whose every constraint is a bound. */
final class PerFixedFields {
    private PerFixedFields() {}

    /** In the aligned variant, a field may start on an octet and take whole ones, or have no fixed width (11.5.7, 16.10). */
    static Optional<FixedField> of(Place place, boolean aligned, Sequence sequence) {
        Optional<FixedField> field = of(place);
        int width = field.map(FixedField::width).orElse(0);
        Type type = place.slot().type();
        if (!aligned || width < 8 || (type instanceof Type.BitsType && width <= 16)) {
            return field;
        }
        if (type instanceof Type.EnumType enumeration) {
            return enumeration.items().size() < 256 ? field : Optional.empty();
        }
        if (type instanceof Type.IntegerType integer) {
            long min = integer.values().root().min().orElseThrow().longValue();
            long max = integer.values().root().max().orElseThrow().longValue();
            if (max - min < 255 || width > 16) {
                return width > 16 ? Optional.empty() : field;
            }
            field = Optional.of(FixedField.integer(place, min, max, width + 7 & ~7));
        }
        sequence.add(Statement.line("in.align()"), Statement.line("out.align()"));
        return field;
    }

    private static Optional<FixedField> of(Place place) {
        Type type = place.slot().type();
        return switch (place.slot().form()) {
            case NULL ->
                Optional.of(FixedField.of(place, 0, (bits, back) -> CodeBlock.of("0"), ahead -> Optional.empty()));
            case BOOLEAN ->
                Optional.of(plain(place, 1, ahead -> Optional.of(CodeBlock.of("($L ? 1L : 0L)", place.value()))));
            case INTEGER -> integer(place, ((Type.IntegerType) type).values());
            case ENUMERATED -> enumerated(place, (Type.EnumType) type);
            case BIT_FIELD -> bitField(place, Holding.widthOf(type));
            default -> Optional.empty();
        };
    }

    private static Optional<FixedField> integer(Place place, Constraint values) {
        BigInteger min = values.root().min().orElseThrow();
        BigInteger max = values.root().max().orElseThrow();
        boolean fixed = !values.extensible()
                && values.permitted().containsAll(values.root().hull())
                && FixedField.widthOf(max.subtract(min)) <= FixedField.MAX_WIDTH;
        return fixed ? Optional.of(FixedField.integer(place, min.longValue(), max.longValue())) : Optional.empty();
    }

    /** Clause 14. A setter takes only the enum's constants, so an index needs no check on the way out. */
    private static Optional<FixedField> enumerated(Place place, Type.EnumType type) {
        if (type.extensible()) {
            return Optional.empty();
        }
        int count = type.items().size();
        int width = FixedField.widthOf(BigInteger.valueOf(count - 1L));
        if (width == 0) {
            return Optional.of(FixedField.of(place, 0, (bits, back) -> CodeBlock.of("0"), ahead -> Optional.empty()));
        }
        FixedField.Encoder encoder = ahead -> Optional.of(CodeBlock.of("(long) $L", place.value()));
        return Optional.of(
                count == 1 << width
                        ? plain(place, width, encoder)
                        : FixedField.of(
                                place,
                                width,
                                (bits, back) -> CodeBlock.of(
                                        "in.index($L, $L, $L, $S)", bits.expression(), count, back, place.name()),
                                encoder));
    }

    private static Optional<FixedField> bitField(Place place, int width) {
        FixedField.Encoder encoder = ahead ->
                Optional.of(CodeBlock.of("out.bits($L, $L, $L, $S)", place.value(), width, ahead, place.name()));
        return width <= FixedField.MAX_WIDTH ? Optional.of(plain(place, width, encoder)) : Optional.empty();
    }

    /** A field that any bits are a value of. */
    private static FixedField plain(Place place, int width, FixedField.Encoder encoder) {
        return FixedField.of(place, width, (bits, back) -> place.holding().fromSlot(bits.operand()), encoder);
    }
}
