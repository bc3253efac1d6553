package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types of the values that codings give. That of a text says what is usual, and not all that decodes. */
final class CodedValues {
    private static final String CHARACTER = "(U\\+\\p{XDigit}{4,5}|.)";
    private static final Pattern CHARACTERS = Pattern.compile(CHARACTER + "(?:-" + CHARACTER + ")?");

    private CodedValues() {}

    /** Takes the sizes that a use puts in place of the binding's. */
    static Type of(Binding binding, Optional<IntSet> sizes, List<Long> units, Location at) {
        Row row = binding.row(binding.value()).orElseThrow();
        return switch (binding.value()) {
            case "text" -> text(binding, row, sizes);
            case "octets" ->
                new Type.OctetsType(Constraint.closed(sizes.orElseGet(() -> sizes(row))), Optional.empty());
            case "set" ->
                new Type.ListType(
                        Member.of("item", number(Numbers.of(row)), false, new Doc("", "")),
                        Constraint.ANY_SIZE,
                        new Layout.Ascending());
            default ->
                number(units.isEmpty() ? Numbers.of(row) : Numbers.of(row).times(units, at));
        };
    }

    /** Returns the encoding rules that a {@code type} row names. */
    static String rules(Row row) {
        if (!row.cell(1).matches("(uper|aper|ber)(, ?no choice)?")) {
            throw new SpecError(row.at(1), "expected uper, aper or ber, and perhaps ', no choice'");
        }
        return Contents.items(row.cell(1)).get(0);
    }

    static Type asn1(Row row, String name, Schema asn1, Location at) {
        List<Definition> found = asn1.find(name).isEmpty()
                ? asn1.linked().find(name).stream()
                        .filter(one -> one.family() == Definition.Family.ASN1)
                        .toList()
                : asn1.find(name);
        if (found.size() != 1) {
            throw new SpecError(
                    at,
                    found.isEmpty()
                            ? "no ASN.1 module defines '" + name + "'"
                            : "several modules define '" + name + "'; write Module." + name);
        }
        Type type = new Type.Reference(found.get(0).id());
        boolean choices = !row.cell(1).endsWith("no choice");
        if (!asn1.resolve(type).isConstructed() || (!choices && asn1.resolve(type) instanceof Type.ChoiceType)) {
            throw new SpecError(
                    at, "'" + name + "' must be a SEQUENCE, a SEQUENCE OF" + (choices ? " or a CHOICE" : ""));
        }
        return type;
    }

    static Type number(Numbers numbers) {
        return new Type.IntegerType(Constraint.closed(numbers.all()), numbers.names());
    }

    private static Type text(Binding binding, Row row, Optional<IntSet> sizes) {
        TextKind kind = TextKind.named(row.cell(1)).orElse(TextKind.UTF8);
        return new Type.TextType(
                kind,
                Constraint.closed(sizes.or(() -> binding.row("length").map(CodedValues::sizes))
                        .orElse(IntSet.NATURAL)),
                Constraint.closed(
                        binding.row("characters").map(CodedValues::characters).orElse(kind.alphabet())),
                row.cell(1),
                binding.row("examples")
                        .map(examples -> Contents.items(examples.cell(1)))
                        .orElse(List.of()));
    }

    private static IntSet sizes(Row row) {
        IntSet sizes = Numbers.of(row).all();
        if (!IntSet.range(0, 1 << 20).containsAll(sizes)) {
            throw new SpecError(row.at(1), "a length is in 0.." + (1 << 20));
        }
        return sizes;
    }

    private static IntSet characters(Row row) {
        IntSet characters = IntSet.EMPTY;
        for (String item : Contents.items(row.cell(1))) {
            Matcher range = CHARACTERS.matcher(item);
            if (!range.matches()) {
                throw new SpecError(
                        row.at(1),
                        "'" + item + "' is not a character such as 'a' or 'U+0020', or a range such as 'a-z'");
            }
            characters = characters.union(IntSet.range(
                    codeOf(range.group(1)), codeOf(Objects.requireNonNullElse(range.group(2), range.group(1)))));
        }
        if (characters.isEmpty()) {
            throw new SpecError(row.at(1), "expected some characters, such as a-z");
        }
        return characters;
    }

    private static int codeOf(String character) {
        return character.startsWith("U+") ? Integer.parseInt(character.substring(2), 16) : character.codePointAt(0);
    }
}
