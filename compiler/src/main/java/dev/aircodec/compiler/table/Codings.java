package dev.aircodec.compiler.table;

import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The codings that the specs and the prelude bind to keywords, and what a use of one stands for. */
public final class Codings {
    private static final Pattern SIZED = Pattern.compile("(?:(\\d{1,5})-(\\d{1,5}) )?(.*)");
    private static final Pattern TYPE = Pattern.compile(" [A-Z][\\w.-]*+");
    private static final Pattern NUMBERS = Pattern.compile("(?: \\d{1,9}+| \\w++(?: ?, ?\\w++)++)?");

    /** A keyword has a binding for each number of units. Of two that a use starts with, the longer comes first. */
    private final Map<String, List<Binding>> byKeyword = new TreeMap<>(Comparator.reverseOrder());

    private final Map<String, List<Binding>> own;
    private final Schema asn1;
    private final ErrorCollector errors;
    private final Set<String> rules = new TreeSet<>();
    private final Set<String> classes = new TreeSet<>();

    /** Takes the specs' own bindings, which hide those of libraries and the prelude, and the ASN.1 types that a field may hold. */
    Codings(List<Table> bindings, List<Codings> libraries, Schema asn1, ErrorCollector errors) {
        this.asn1 = asn1;
        this.errors = errors;
        byKeyword.putAll(read(
                Table.parse(SourceFile.builtIn(Codings.class, "prelude.ie").orElseThrow(), new Renames(), errors)));
        for (int i = libraries.size() - 1; i >= 0; i--) {
            byKeyword.putAll(libraries.get(i).own);
        }
        this.own = read(bindings);
        byKeyword.putAll(own);
    }

    /** Returns the encoding rules in which the uses so far hold ASN.1 values. */
    public Set<String> rules() {
        return rules;
    }

    /** Returns the classes that the uses so far need. */
    public Set<String> classes() {
        return classes;
    }

    /** Returns what a name that no definition has stands for, if it is a use of a coding. */
    public Optional<Node> resolve(Node.Reference reference) {
        return of(reference.name(), reference.location(), List.of());
    }

    /** Takes a field's size and its values. Returns nothing for what is not a use of a coding. */
    Optional<Node> of(String text, Location at, List<String> values) {
        MatchResult use = SIZED.matcher(text).results().findFirst().orElseThrow();
        for (Map.Entry<String, List<Binding>> keyword : byKeyword.entrySet()) {
            if (use.group(3).startsWith(keyword.getKey())) {
                String rest = use.group(3).substring(keyword.getKey().length());
                if ((keyword.getValue().get(0).value().equals("type") ? TYPE : NUMBERS)
                        .matcher(rest)
                        .matches()) {
                    Optional<IntSet> sizes =
                            Optional.ofNullable(use.group(1)).map(min -> Contents.range(min, use.group(2), at));
                    return Optional.of(use(keyword.getValue(), sizes, rest.strip(), values, at));
                }
            }
        }
        return Optional.empty();
    }

    private Map<String, List<Binding>> read(List<Table> tables) {
        Map<String, List<Binding>> found = new HashMap<>();
        for (Table table : tables) {
            errors.attempt(() -> checked(new Binding(table))).ifPresent(binding -> {
                List<Binding> namesakes = found.computeIfAbsent(binding.keyword(), key -> new ArrayList<>());
                namesakes.stream()
                        .filter(other -> other.unitCount() == binding.unitCount()
                                || other.unitCount() * binding.unitCount() == 0)
                        .findFirst()
                        .ifPresentOrElse(
                                other -> errors.error(
                                        table.location(),
                                        "'" + table.name() + "' is also bound at " + other.location()),
                                () -> namesakes.add(binding));
            });
        }
        return found;
    }

    /** Tries a binding with its least argument, so that its faults show though nothing uses it. */
    private static Binding checked(Binding binding) {
        binding.row("units").ifPresent(Numbers::of);
        binding.row("formats").ifPresent(Numbers::of);
        binding.conversion(
                binding.row("argument")
                        .map(row -> OptionalLong.of(
                                Numbers.of(row).ranges().min().orElseThrow().longValue()))
                        .orElse(OptionalLong.empty()),
                List.of());
        binding.row("type")
                .ifPresentOrElse(
                        CodedValues::rules,
                        () -> CodedValues.of(binding, Optional.empty(), List.of(), binding.location()));
        return binding;
    }

    /** CSN.1 has no column for units, so they may follow the keyword. */
    private Node use(List<Binding> bindings, Optional<IntSet> sizes, String rest, List<String> values, Location at) {
        boolean unitsFollow = bindings.get(0).unitCount() > 0 && values.isEmpty();
        List<String> writtenUnits = unitsFollow ? Contents.items(rest) : values;
        Binding binding = withUnits(bindings, writtenUnits.size(), at);
        Optional<Row> type = binding.row("type");
        Optional<String> written = Optional.of(rest).filter(text -> !text.isEmpty() && !unitsFollow && type.isEmpty());
        OptionalLong argument = binding.argument(written, at);
        List<Long> units = binding.units(writtenUnits, at);
        Step.Conversion conversion = binding.conversion(argument, units);
        boolean sizable = conversion.width() < 0 && List.of("text", "octets").contains(binding.value());
        if ((written.isPresent() && argument.isEmpty()) || (sizes.isPresent() && !sizable)) {
            errors.warning(
                    at,
                    "'" + binding.keyword() + "' takes no "
                            + (sizes.isPresent() && !sizable ? "length before" : "number after")
                            + " it; that is ignored");
        }
        type.map(CodedValues::rules).ifPresent(rules::add);
        classes.add(conversion.className());
        return new Node.Converted(
                type.map(row -> CodedValues.asn1(row, rest, asn1, at))
                        .orElseGet(() -> CodedValues.of(binding, sizes.filter(given -> sizable), units, at)),
                conversion,
                format(binding, values, at),
                given(binding, values, at));
    }

    /** A use tells the coding a number with {@code given EXPRESSION} as its values. */
    private static Optional<Expression> given(Binding binding, List<String> values, Location at) {
        String text = String.join(", ", values);
        if (binding.row("given").isEmpty()) {
            return Optional.empty();
        }
        if (!text.startsWith("given ")) {
            throw new SpecError(at, "'" + binding.keyword() + "' needs 'given' and an expression as its values");
        }
        return Optional.of(Contents.wholeExpression(new Cursor(text.substring("given ".length()), (start, end) -> at)));
    }

    /** A use asks for the member that chooses a format with {@code by NAME} as its values. */
    private static Optional<Member> format(Binding binding, List<String> values, Location at) {
        return values.stream()
                .filter(value -> value.matches("by [^$].*"))
                .findFirst()
                .map(by -> Member.of(
                                by.substring("by ".length()),
                                CodedValues.number(Numbers.of(binding.row("formats")
                                        .orElseThrow(() -> new SpecError(
                                                at, "'" + binding.keyword() + "' has no formats to choose from")))),
                                true,
                                new Doc("", "Chooses how the value beside it is sent. Decoding does not set this."))
                        .in(Member.Role.HINT));
    }

    private static Binding withUnits(List<Binding> bindings, int count, Location at) {
        return bindings.stream()
                .filter(binding -> binding.unitCount() == count || binding.unitCount() == 0)
                .findFirst()
                .orElseThrow(() -> new SpecError(
                        at,
                        "'" + bindings.get(0).keyword() + "' needs "
                                + bindings.stream()
                                        .map(binding -> Integer.toString(binding.unitCount()))
                                        .collect(Collectors.joining(" or "))
                                + " units as its values, not " + count));
    }
}
