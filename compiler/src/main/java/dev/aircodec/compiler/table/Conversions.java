package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The codings that the standards give in prose, which the runtime's {@code ValueRules} turn into values as people use them. */
final class Conversions {
    private static final IntSet DECIMAL = IntSet.range('0', '9');
    private static final IntSet LETTERS = DECIMAL.union(IntSet.range('a', 'z'));
    private static final Pattern KEYWORD = Pattern.compile(
            "(?:(\\d{1,3})-(\\d{1,3}) )?(digits|identity|mcc|mnc|labels|ipv4|ipv6|gsm7|ucs2|arfcns|timer)(?: (\\d{1,3}))?");
    private static final Pattern EMBEDDED = Pattern.compile("(ber contents|ber|uper) ([A-Z][\\w.-]*)");
    private static final int OPEN = -1;

    private final Schema asn1;

    Conversions(Schema asn1) {
        this.asn1 = asn1;
    }

    /** Returns nothing for what is not the keyword of a conversion. A text's type says what is usual, not all that decodes. */
    Optional<Node> of(String text, Location at, List<String> values) {
        Matcher embedded = EMBEDDED.matcher(text);
        Matcher keyword = KEYWORD.matcher(text);
        if (embedded.matches()) {
            return Optional.of(embedded(embedded.group(1), embedded.group(2), at));
        }
        if (!keyword.matches()) {
            return Optional.empty();
        }
        String rule = keyword.group(3);
        IntSet sizes =
                keyword.group(1) == null ? IntSet.range(1, 14) : Contents.range(keyword.group(1), keyword.group(2), at);
        long argument = keyword.group(4) == null ? 0 : Long.parseLong(keyword.group(4));
        return Optional.of(
                switch (rule) {
                    case "digits" ->
                        text(rule, TextKind.IA5, sizes, DECIMAL.union(IntSet.ofCharacters("*#abc")), OPEN, false);
                    case "mcc" -> text(rule, TextKind.IA5, IntSet.range(3, 3), DECIMAL, 16, false);
                    case "mnc" -> text(rule, TextKind.IA5, IntSet.range(2, 3), DECIMAL, 8, false);
                    case "labels" -> text(rule, TextKind.IA5, sizes, LETTERS, OPEN, true);
                    case "ipv4" -> text(rule, TextKind.IPV4, IntSet.NATURAL, IntSet.range(0, 127), 32, false);
                    case "ipv6" -> text(rule, TextKind.IPV6, IntSet.NATURAL, IntSet.range(0, 127), 128, false);
                    case "gsm7" ->
                        text(
                                rule,
                                TextKind.UTF8,
                                sizes,
                                LETTERS.union(IntSet.ofCharacters(" @[\u00e9\u20ac\u03a9")),
                                OPEN,
                                true);
                    case "ucs2" -> text(rule, TextKind.BMP, sizes, IntSet.range(32, 0xd7ff), OPEN, false);
                    case "identity" ->
                        new Node.Converted(
                                textType(TextKind.IA5, sizes, DECIMAL),
                                new Step.Conversion(
                                        rule,
                                        List.of(Row.number("" + argument, at, 0, 7)),
                                        OPEN,
                                        false,
                                        "....." + Prefixes.of(argument, 3)));
                    case "arfcns" ->
                        new Node.Converted(
                                new Type.ListType(
                                        Member.of(
                                                "item",
                                                number(IntSet.range(0, 1023), Map.of()),
                                                false,
                                                new Doc("ARFCN", "")),
                                        Constraint.ANY_SIZE,
                                        new Layout.Ascending()),
                                new Step.Conversion(
                                        rule,
                                        List.of(argument == 0 ? 0 : Row.number("" + argument, at, 3, 130)),
                                        argument == 0 ? OPEN : 8 * (int) argument - 4,
                                        true,
                                        ""));
                    default -> timer(values, at);
                });
    }

    private Node embedded(String rules, String name, Location at) {
        List<Definition> found = asn1.find(name);
        if (found.size() != 1) {
            throw new SpecError(
                    at,
                    found.isEmpty()
                            ? "no ASN.1 module defines '" + name + "'"
                            : "several modules define '" + name + "'; write Module." + name);
        }
        Type type = new Type.Reference(found.get(0).id());
        Type resolved = asn1.resolve(type);
        if (rules.equals("ber contents")
                ? !(resolved instanceof Type.ListType || resolved instanceof Type.RecordType)
                : !resolved.isConstructed()) {
            throw new SpecError(
                    at,
                    "'" + name + "' must be a SEQUENCE, a SEQUENCE OF"
                            + (rules.equals("ber contents") ? "" : " or a CHOICE"));
        }
        return new Node.Converted(type, new Step.Conversion(rules.replace(" c", "C"), List.of(), OPEN, true, ""));
    }

    /** Takes the seconds of each unit, or {@code off}. One unit has eight bits of value, and eight units have five. */
    private static Node timer(List<String> written, Location at) {
        if (written.size() != 1 && written.size() != 8) {
            throw new SpecError(at, "a timer has one unit or eight in its Values, each in seconds or 'off'");
        }
        List<Long> units = written.stream()
                .map(unit -> unit.equals("off") ? -1 : Row.number(unit, at, 1, 8_000_000))
                .toList();
        IntSet seconds = units.stream()
                .flatMap(unit -> unit < 0
                        ? Stream.of(unit)
                        : LongStream.range(0, units.size() == 1 ? 256 : 32).mapToObj(count -> count * unit))
                .map(value -> IntSet.range(value, value))
                .reduce(IntSet.EMPTY, IntSet::union);
        return new Node.Converted(
                number(seconds, units.contains(-1L) ? Map.of("deactivated", BigInteger.valueOf(-1)) : Map.of()),
                new Step.Conversion("timer", units, 8, units.size() > 1, ""));
    }

    private static Node text(String rule, TextKind kind, IntSet sizes, IntSet alphabet, int width, boolean ambiguous) {
        return new Node.Converted(
                textType(kind, sizes, alphabet), new Step.Conversion(rule, List.of(), width, ambiguous, ""));
    }

    private static Type textType(TextKind kind, IntSet sizes, IntSet alphabet) {
        return new Type.TextType(kind, Constraint.closed(sizes), Constraint.closed(alphabet));
    }

    private static Type number(IntSet values, Map<String, BigInteger> names) {
        return new Type.IntegerType(Constraint.closed(values), names);
    }
}
