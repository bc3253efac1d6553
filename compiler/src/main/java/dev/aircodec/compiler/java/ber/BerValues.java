package dev.aircodec.compiler.java.ber;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.Keys;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The reads and writes of one member, alternative or item, with its tags. */
final class BerValues {
    static final ClassName READER = RuntimeTypes.ber("BerReader");

    private static final IntSet LONGS = IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE);
    private static final int HIGH_TAG = 31;

    private final MessageClass owner;
    private final Constants constants;
    private final boolean recordOffsets;
    private int locals;

    BerValues(MessageClass owner, Constants constants, boolean recordOffsets) {
        this.owner = owner;
        this.constants = constants;
        this.recordOffsets = recordOffsets;
    }

    /** Takes whether the outermost tag is still to be checked, or is what chose this member. */
    Code of(Slot slot, boolean expect) {
        Place place = Place.of(owner, slot, recordOffsets);
        Code code = Keys.selecting(owner, place, tagged(place, 0, expect));
        return new Code(place.traced(code.read()), code.write());
    }

    /** Sets the local {@code index} to the slot that the next tag belongs to, or else to what an expression gives. */
    Statement indexByTag(String otherwise) {
        CodeBlock.Builder cases = CodeBlock.builder();
        String fallback = otherwise;
        for (Slot slot : owner.slots()) {
            List<Tagging.Tag> tags = slot.member().tagging().outermost();
            if (tags.isEmpty()) {
                fallback = Integer.toString(slot.index());
            } else {
                cases.add(
                        "case $L -> $L;\n",
                        tags.stream().map(BerValues::number).distinct().collect(Collectors.joining(", ")),
                        slot.index());
            }
        }
        return Statement.line("int index = switch (in.next()) {\n$>$Ldefault -> $L;\n$<}", cases.build(), fallback);
    }

    Statement readUnknown(List<Tagging.Tag> passed) {
        return Statement.line(
                "readUnknownAddition(in, $L)",
                constants.of(ArrayTypeName.of(TypeName.INT), "passed tags", array(passed)));
    }

    Optional<String> gaps(String member, IntSet permitted) {
        return permitted.containsAll(permitted.hull())
                ? Optional.empty()
                : Optional.of(constants.ranges(member, permitted));
    }

    /** Returns the condition that the next element has one of some tags, or without any, that there is one. */
    static CodeBlock isNext(List<Tagging.Tag> tags) {
        return tags.isEmpty()
                ? CodeBlock.of("in.next() != $T.END", READER)
                : CodeBlock.of(
                        "$L",
                        tags.stream().map(tag -> "in.next() == " + number(tag)).collect(Collectors.joining(" || ")));
    }

    static CodeBlock array(List<Tagging.Tag> tags) {
        return CodeBlock.of("{$L}", tags.stream().map(BerValues::number).collect(Collectors.joining(", ")));
    }

    static String bounds(IntSet sizes) {
        IntSet possible = sizes.intersect(IntSet.range(0, Integer.MAX_VALUE));
        return possible.min().orElseThrow() + ", " + possible.max().orElseThrow();
    }

    /** Writes a tag as the runtime takes it. */
    private static String number(Tagging.Tag tag) {
        return "0x"
                + Integer.toHexString(tag.tagClass().code() << 6
                        | (tag.number() < HIGH_TAG ? tag.number() : tag.number() << 8 | HIGH_TAG));
    }

    private Code tagged(Place place, int level, boolean expect) {
        Tagging tagging = place.slot().member().tagging();
        boolean wrapper = level < tagging.explicit().size();
        Optional<String> tag =
                (wrapper ? Optional.of(tagging.explicit().get(level)) : tagging.own()).map(BerValues::number);
        Code code = wrapper ? constructed(tag.get(), place, tagged(place, level + 1, true)) : contents(place, tag);
        return expect && tag.isPresent()
                ? new Code(
                        Statement.join(Statement.line("in.expect($L, $S)", tag.get(), place.name()), code.read()),
                        code.write())
                : code;
    }

    private Code constructed(String tag, Place place, Code contents) {
        String outer = "outer" + ++locals;
        return new Code(
                Statement.join(
                        Statement.line("long $L = in.enter($S)", outer, place.name()),
                        contents.read(),
                        Statement.line("in.leave($L, $S)", outer, place.name())),
                Statement.join(
                        Statement.line("int $L = out.begin($L)", outer, tag),
                        contents.write(),
                        Statement.line("out.end($L)", outer)));
    }

    private Code contents(Place place, Optional<String> own) {
        Type type = place.slot().type();
        String name = place.name();
        CodeBlock value = place.value();
        String tag = own.orElse("");
        return switch (place.slot().form()) {
            case NULL ->
                new Code(
                        Statement.join(Statement.line("in.readNull($S)", name), place.store(CodeBlock.of("0"))),
                        Statement.line("out.writeNull($L)", tag));
            case BOOLEAN ->
                new Code(
                        place.store(CodeBlock.of("in.readBool($S)", name)),
                        Statement.line("out.writeBool($L, $L)", tag, value));
            case REAL ->
                new Code(
                        place.store(CodeBlock.of("in.readReal($S)", name)),
                        Statement.line("out.writeReal($L, $L)", tag, value));
            case INTEGER ->
                integer(
                        place,
                        tag,
                        ((Type.IntegerType) type).values().permitted().intersect(LONGS));
            case ENUMERATED -> enumerated(place, tag, (Type.EnumType) type);
            case BIT_FIELD ->
                new Code(
                        place.store(place.holding()
                                .fromSlot(CodeBlock.of("in.readBitField($L, $S)", Holding.widthOf(type), name))),
                        Statement.line("out.writeBitField($L, $L, $L, $S)", tag, value, Holding.widthOf(type), name));
            case OID, RELATIVE_OID ->
                new Code(
                        Statement.line("in.readObjectIdentifier($L, $S)", place.part(), name),
                        Statement.line("out.writeObjectIdentifier($L, $L, $S)", tag, value, name));
            case LARGE_INTEGER ->
                largeInteger(place, tag, ((Type.IntegerType) type).values().permitted());
            case TEXT ->
                byRule(place, tag, textRule(name, (Type.TextType) type))
                        .checkedAsTime(place, ((Type.TextType) type).kind());
            case BITS ->
                string(
                        place,
                        tag,
                        "Bits",
                        ((Type.BitsType) type).size().permitted(),
                        !((Type.BitsType) type).names().isEmpty());
            case OCTETS ->
                own.isPresent()
                        ? string(
                                place,
                                tag,
                                "Octets",
                                ((Type.OctetsType) type).size().permitted(),
                                false)
                        : new Code(
                                Statement.line("in.readElement($L, $S)", place.part(), name),
                                Statement.line("out.writeElement($L, $S)", value, name));
            case MESSAGE -> {
                Code inside = new Code(
                        Statement.line("$L.readBer(in, $S)", place.part(), name),
                        Statement.line("$L.writeBer(out, $S)", value, name));
                yield own.isPresent() ? constructed(tag, place, inside) : inside;
            }
        };
    }

    private Code integer(Place place, String tag, IntSet values) {
        CodeBlock bounds = CodeBlock.of(
                "$L, $L",
                Holding.number(values.min().orElseThrow().longValue()),
                Holding.number(values.max().orElseThrow().longValue()));
        return new Code(
                        place.store(
                                place.holding().fromSlot(CodeBlock.of("in.readWhole($L, $S)", bounds, place.name()))),
                        Statement.line("out.writeWhole($L, $L, $L, $S)", tag, place.value(), bounds, place.name()))
                .checked("Value", place.value(), place.value(), gaps(place.name(), values), place.name());
    }

    private Code largeInteger(Place place, String tag, IntSet values) {
        ClassName set = RuntimeTypes.contents("LargeRanges");
        String permitted = constants.of(set, place.name() + " permitted", CodeBlock.of("new $T($S)", set, values));
        return new Code(
                Statement.line("in.readLarge($L, $L, $S)", place.part(), permitted, place.name()),
                Statement.line("out.writeLarge($L, $L, $L, $S)", tag, place.value(), permitted, place.name()));
    }

    private Code enumerated(Place place, String tag, Type.EnumType type) {
        String numbers = constants.of(
                ArrayTypeName.of(TypeName.LONG),
                place.name() + " numbers",
                CodeBlock.of(
                        "{$L}",
                        CodeBlock.join(
                                type.items().stream()
                                        .map(item ->
                                                Holding.number(item.number().longValue()))
                                        .toList(),
                                ", ")));
        return new Code(
                place.storeItem(CodeBlock.of("in.readItem($L, $L, $S)", numbers, type.extensible(), place.name())),
                Statement.line("out.writeItem($L, $L, $L)", tag, place.sentItem(), numbers));
    }

    private Code string(Place place, String tag, String form, IntSet sizes, boolean named) {
        String arguments = bounds(sizes) + (form.equals("Bits") ? ", " + named : "");
        CodeBlock length = CodeBlock.of("$L.length()", place.value());
        return new Code(
                        Statement.line("in.read$L($L, $L, $S)", form, place.part(), arguments, place.name()),
                        Statement.line(
                                "out.write$L($L, $L, $L, $S)", form, tag, place.value(), arguments, place.name()))
                .checked("Size", length, length, named ? Optional.empty() : gaps(place.name(), sizes), place.name());
    }

    private static Code byRule(Place place, String tag, String rule) {
        return new Code(
                Statement.line("$L.read(in, $L, $S)", rule, place.part(), place.name()),
                Statement.line("$L.write(out, $L, $L, $S)", rule, tag, place.value(), place.name()));
    }

    /** 8.23 and 8.26. */
    private String textRule(String member, Type.TextType text) {
        TextKind kind = text.kind();
        int width =
                kind.form() == TextKind.Form.UTF8 ? 0 : kind == TextKind.BMP ? 2 : kind == TextKind.UNIVERSAL ? 4 : 1;
        String form = switch (kind) {
            case DATE -> "####-##-##";
            case TIME_OF_DAY -> "##:##:##";
            case DATE_TIME -> "####-##-##T##:##:##";
            case DURATION -> "P*";
            default -> "";
        };
        ClassName rule = RuntimeTypes.ber("BerTextRule");
        return constants.of(
                rule,
                member + " text",
                CodeBlock.of(
                        "new $T($L, $S, $S, $S)",
                        rule,
                        width,
                        text.alphabet().permitted(),
                        text.size().permitted(),
                        form));
    }
}
