package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row of a message's table (TS 24.007 11.2.1).
 *
 * @param iei the IEI's bits, or nothing
 * @param type the type without its clause number
 * @param min the least length in half octets, IEI and length included
 * @param max the greatest, or -1 if there is none
 */
record IeRow(
        String iei,
        String name,
        String type,
        boolean mandatory,
        Optional<Expression> condition,
        String format,
        int min,
        int max,
        Row row) {
    private static final String COLUMNS = "IEI | Information element | Type/Reference | Presence | Format | Length";
    private static final Pattern CLAUSE = Pattern.compile(
            "(?i)[ ,]*\\(?(?:see )?(?:3GPP )?(?:(?:TS|GSM) [\\d.]+,? ?(?:\\[\\w+] ?)?)?(?:(?:sub-?)?clause |section )?\\b\\d+(?:\\.\\d+[a-z]{0,2})+\\)?$");
    private static final Pattern LENGTH =
            Pattern.compile("(\\d{1,5})(?: ?(?:-|\\.\\.|to|or) ?(?:(\\d{1,5})|[A-Za-z?*]+))?");

    static IeRow of(Row row) {
        int first = row.cells().size() - 5;
        if (first < 0 || first > 1) {
            throw new SpecError(row.location(), "expected the columns " + COLUMNS);
        }
        String format =
                withoutNote(row.cell(first + 3)).toUpperCase(Locale.ROOT).replace(" ", "");
        if (!format.matches("T|T?V|T?LV(-E)?")) {
            throw new SpecError(row.at(first + 3), "the format must be T, V, LV, TV, TLV, LV-E or TLV-E");
        }
        String presence = row.cell(first + 2);
        if (!presence.matches("(?i)[MOC]( .*|\\(.*)?")) {
            throw new SpecError(row.at(first + 2), "the presence must be M, O or C");
        }
        boolean mandatory = presence.toUpperCase(Locale.ROOT).startsWith("M");
        Optional<Expression> condition =
                presence.matches("(?i)C if .*") ? Optional.of(condition(row.at(first + 2))) : Optional.empty();
        if (format.startsWith("T") ? condition.isPresent() : !mandatory && condition.isEmpty()) {
            throw new SpecError(
                    row.at(first + 2),
                    format.startsWith("T")
                            ? "its IEI says whether this IE is there"
                            : "an IE without an IEI is mandatory, or has a condition such as 'C if Mode = 1'");
        }
        String length = withoutNote(row.cell(first + 4)).replaceFirst(" ?octets?$", "");
        Matcher range = LENGTH.matcher(length);
        boolean half = length.matches("1 ?[/\u2044] ?2|\u00bd|0[.,]5");
        if (!half && !range.matches()) {
            throw new SpecError(row.at(first + 4), "expected a length in octets, such as 3, 1/2, 3-10 or 2-n");
        }
        int min = half ? 1 : 2 * Integer.parseInt(range.group(1));
        int max = half || range.end(1) == length.length()
                ? min
                : range.group(2) == null ? -1 : 2 * Integer.parseInt(range.group(2));
        IeRow ie = new IeRow(
                iei(first == 0 ? "" : row.cell(0), format, row),
                row.cell(first),
                CLAUSE.matcher(row.cell(first + 1)).replaceFirst(""),
                mandatory,
                condition,
                format,
                min,
                max,
                row);
        ie.checkLength(row.at(first + 4));
        return ie;
    }

    /** Returns how many bits the length takes. */
    int lengthWidth() {
        return format.endsWith("-E") ? 16 : format.contains("L") ? 8 : 0;
    }

    /** Returns the bits that the value may take. */
    IntSet valueBits() {
        int overhead = iei.length() + lengthWidth();
        return max < 0
                ? IntSet.atLeast(BigInteger.valueOf(4L * min - overhead))
                : IntSet.range(4L * min - overhead, 4L * max - overhead);
    }

    Location typeCell() {
        return row.at(row.cells().size() - 4);
    }

    private void checkLength(Location cell) {
        String problem = max >= 0 && max < min
                ? "the range is empty"
                : 4 * min < iei.length() + lengthWidth() || (min == 1 && !format.equals("V"))
                        ? "this is too short for the format " + format + ": it includes the IEI and the length"
                        : (format.equals("TV") || format.equals("T")) && min != max
                                ? "an IE of format " + format + " has one length"
                                : (format.equals("T") || iei.length() == 4) && min != 2
                                        ? "this IE takes one octet"
                                        : "";
        if (!problem.isEmpty()) {
            throw new SpecError(cell, problem);
        }
    }

    private static String iei(String cell, String format, Row row) {
        String digits = cell.replaceFirst("(?i)^0x", "").replace(" ", "");
        if (!format.startsWith("T") && digits.matches("-*")) {
            return "";
        }
        boolean half = digits.matches("\\p{XDigit}-")
                || (digits.matches("\\p{XDigit}")
                        && format.equals("TV")
                        && row.cell(5).equals("1"));
        if (!format.startsWith("T") || !(half ? format.equals("TV") : digits.matches("\\p{XDigit}{1,2}"))) {
            throw new SpecError(
                    row.at(0),
                    format.startsWith("T")
                            ? "expected an IEI in hex, such as 1C, or for half an octet of format TV, 9-"
                            : "an IE of format " + format + " has no IEI");
        }
        return Prefixes.of(Integer.parseInt(digits.replace("-", ""), 16), half ? 4 : 8);
    }

    private static Expression condition(Location cell) {
        Cursor in = Cursor.in(cell);
        in.acceptWord("C");
        in.acceptWord("if");
        return Contents.wholeExpression(in);
    }

    private static String withoutNote(String cell) {
        return cell.replaceFirst("(?i) ?(\\(.*\\)|note ?\\d*)$", "");
    }
}
