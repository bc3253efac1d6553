package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** A {@code coding} table: it binds a keyword to a Java class, and says what bits the class takes and what value it gives. */
final class Binding {
    private static final Pattern KEYWORD =
            Pattern.compile("(?!(?:flag|octets?|bits?|null)$)[a-z][a-z0-9]*+(?: [a-z][a-z0-9]*+)*+");
    private static final Pattern UNITS = Pattern.compile("units ([1-9]\\d?)");
    private static final List<String> VALUES = List.of("text", "number", "octets", "set", "type");
    private static final List<String> OTHERS = List.of(
            "class",
            "bits",
            "starts",
            "ambiguous",
            "given",
            "argument",
            "units N",
            "formats",
            "characters",
            "length",
            "examples");

    private final Table table;
    private final Map<String, Row> rows = new HashMap<>();
    private final String value;
    private int unitCount;

    Binding(Table table) {
        this.table = table;
        if (!KEYWORD.matcher(table.name()).matches()) {
            throw new SpecError(
                    table.location(),
                    "a coding's keyword is words in lower case, and none that the notations have taken");
        }
        table.rows().forEach(this::add);
        List<String> values = VALUES.stream().filter(rows::containsKey).toList();
        if (values.size() != 1) {
            throw new SpecError(table.location(), "a coding has one of the rows " + String.join(", ", VALUES));
        }
        this.value = values.get(0);
        Row name = row("class").orElseThrow(() -> new SpecError(table.location(), "a coding needs a row 'class'"));
        if (!SourceVersion.isName(name.cell(1)) || !name.cell(1).contains(".")) {
            throw new SpecError(name.at(1), "expected the name of a Java class with its package");
        }
        for (String detail : List.of("characters", "length", "examples")) {
            row(detail).filter(row -> !value.equals("text")).ifPresent(row -> {
                throw new SpecError(row.at(0), "only text has " + detail);
            });
        }
    }

    String keyword() {
        return table.name();
    }

    Location location() {
        return table.location();
    }

    /** Returns the name of the row that says what the value is. */
    String value() {
        return value;
    }

    /** Returns how many units a use must give. */
    int unitCount() {
        return unitCount;
    }

    Optional<Row> row(String name) {
        return Optional.ofNullable(rows.get(name));
    }

    /** Returns the number after the keyword, if the class takes one. */
    OptionalLong argument(Optional<String> written, Location at) {
        Optional<Numbers> allowed = row("argument").map(Numbers::of);
        if (allowed.isEmpty()) {
            return OptionalLong.empty();
        }
        if (written.isEmpty() && allowed.get().usual().isEmpty()) {
            throw new SpecError(at, "'" + keyword() + "' needs a number after it");
        }
        return written.isEmpty()
                ? allowed.get().usual()
                : OptionalLong.of(allowed.get().member(written.get(), at));
    }

    List<Long> units(List<String> written, Location at) {
        return row("units")
                .map(Numbers::of)
                .map(allowed ->
                        written.stream().map(unit -> allowed.member(unit, at)).toList())
                .orElse(List.of());
    }

    Step.Conversion conversion(OptionalLong argument, List<Long> units) {
        return new Step.Conversion(
                row("class").orElseThrow().cell(1),
                Stream.concat(argument.stream().boxed(), units.stream()).toList(),
                row("bits").map(row -> width(row, argument)).orElse(Step.Conversion.REST),
                rows.containsKey("ambiguous"),
                row("starts").map(row -> prefix(row, argument.orElse(0))).orElse(""));
    }

    private void add(Row row) {
        Matcher units = UNITS.matcher(row.cell(0));
        String name = units.matches() ? "units" : row.cell(0);
        if (!units.matches() && (name.startsWith("units") || (!VALUES.contains(name) && !OTHERS.contains(name)))) {
            throw new SpecError(
                    row.at(0),
                    "expected one of the rows " + String.join(", ", VALUES) + ", " + String.join(", ", OTHERS));
        }
        boolean bare = name.equals("ambiguous") || name.equals("given");
        if (row.cells().size() != (bare ? 1 : 2)) {
            throw new SpecError(
                    row.location(), bare ? "this row has no value" : "expected the columns Property | Value");
        }
        if (rows.put(name, row) != null) {
            throw new SpecError(row.at(0), "this row is given twice");
        }
        unitCount = units.matches() ? Integer.parseInt(units.group(1)) : unitCount;
    }

    private static int width(Row row, OptionalLong argument) {
        if (row.cell(1).equals("own")) {
            return Step.Conversion.OWN;
        }
        long width = Contents.wholeExpression(Cursor.in(row.at(1)))
                .with(variable -> {
                    if (!variable.name().equals("argument") || argument.isEmpty()) {
                        throw new SpecError(row.at(1), "a width may depend on the argument alone");
                    }
                    return Expression.of(argument.getAsLong());
                })
                .constant()
                .orElse(Long.MAX_VALUE);
        if (width > 1 << 20) {
            throw new SpecError(row.at(1), "expected 'own', or a number of bits up to " + (1 << 20));
        }
        return width > 0 ? (int) width : Step.Conversion.REST;
    }

    private static String prefix(Row row, long argument) {
        String pattern = row.cell(1);
        if (!pattern.matches("(?=.{1,32}$)[01.]*+a*+[01.]*+")) {
            throw new SpecError(
                    row.at(1), "expected up to 32 bits: 0, 1, '.' for either, and a run of 'a' for the argument");
        }
        return Pattern.compile("a+")
                .matcher(pattern)
                .replaceFirst(run -> Prefixes.of(
                        argument & (1L << run.group().length()) - 1, run.group().length()));
    }
}
