package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.Characters;

/** DATE-ENCODING and TIME-OF-DAY-ENCODING of X.691 32, for text such as {@code 2026-01-31T23:59:00}. */
final class DateTimeRule extends TextRule {
    /** The bounds of the alternatives of YEAR-ENCODING; a last one takes the remaining years. */
    private static final int[][] YEARS = {{2005, 2020}, {2021, 2276}, {1749, 2004}};

    private static final int MIN_YEAR = 1582;
    private static final int MAX_YEAR = 9999;

    private final boolean date;
    private final boolean time;
    private final String form;

    DateTimeRule(boolean date, boolean time) {
        this.date = date;
        this.time = time;
        this.form = date && time ? "YYYY-MM-DDThh:mm:ss" : date ? "YYYY-MM-DD" : "hh:mm:ss";
    }

    @Override
    public void read(PerReader in, Text target, String name) {
        target.clear();
        if (date) {
            int start = in.position();
            int era = (int) in.read(2, name);
            long year = era < YEARS.length
                    ? in.readInteger(YEARS[era][0], YEARS[era][1], name)
                    : in.readUnconstrained(name);
            Characters.appendNumber(
                    target, in.integer(year - MIN_YEAR, MIN_YEAR, MAX_YEAR, in.position() - start, name), 4);
            Characters.appendNumber(target.append('-'), in.readInteger(1, 12, name), 2);
            Characters.appendNumber(target.append('-'), in.readInteger(1, 31, name), 2);
        }
        if (time) {
            Characters.appendNumber(date ? target.append('T') : target, in.readInteger(0, 24, name), 2);
            Characters.appendNumber(target.append(':'), in.readInteger(0, 59, name), 2);
            Characters.appendNumber(target.append(':'), in.readInteger(0, 60, name), 2);
        }
    }

    @Override
    public void write(PerWriter out, Text value, String name) {
        if (!hasForm(value)) {
            throw out.fail(name, "the text is not of the form %4$s", 0, form);
        }
        if (date) {
            writeYear(out, MIN_YEAR + out.offset(field(value, "YYYY"), MIN_YEAR, MAX_YEAR, 0, name), name);
            out.writeInteger(field(value, "MM"), 1, 12, name);
            out.writeInteger(field(value, "DD"), 1, 31, name);
        }
        if (time) {
            out.writeInteger(field(value, "hh"), 0, 24, name);
            out.writeInteger(field(value, "mm"), 0, 59, name);
            out.writeInteger(field(value, "ss"), 0, 60, name);
        }
    }

    private static void writeYear(PerWriter out, long year, String name) {
        for (int era = 0; era < YEARS.length; era++) {
            if (year >= YEARS[era][0] && year <= YEARS[era][1]) {
                out.write(era, 2);
                out.writeInteger(year, YEARS[era][0], YEARS[era][1], name);
                return;
            }
        }
        out.write(YEARS.length, 2);
        out.writeUnconstrained(year);
    }

    private boolean hasForm(Text value) {
        boolean matches = value.length() == form.length();
        for (int i = 0; matches && i < form.length(); i++) {
            matches = "-:T".indexOf(form.charAt(i)) >= 0
                    ? value.charAt(i) == form.charAt(i)
                    : Characters.endOfDigits(value, i) > i;
        }
        return matches;
    }

    private int field(Text value, String letters) {
        int start = form.indexOf(letters);
        return Integer.parseInt(value, start, start + letters.length(), 10);
    }
}
