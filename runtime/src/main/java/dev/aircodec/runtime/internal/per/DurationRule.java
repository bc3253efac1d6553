package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.Characters;
import org.jspecify.annotations.Nullable;

/** DURATION-INTERVAL-ENCODING of X.691 32, for text such as {@code P1Y2DT3H4.5S}. */
final class DurationRule extends TextRule {
    private static final String UNITS = "YMWDHMS";
    private static final int FIRST_TIME_UNIT = 4;
    private static final int[] ROOT_MAX = {31, 15, 63, 31, 31, 63, 63};
    private static final int MAX_DIGITS = 18;
    private static final int FRACTION = 1;

    @Override
    public void read(PerReader in, Text target, String name) {
        int start = in.position();
        int present = (int) in.read(8, name);
        boolean valid = present > FRACTION;
        boolean timeBegun = false;
        target.set("P");
        for (int unit = 0; unit < UNITS.length(); unit++) {
            if ((present & bit(unit)) == 0) {
                continue;
            }
            if (unit >= FIRST_TIME_UNIT && !timeBegun) {
                target.append('T');
                timeBegun = true;
            }
            long number = in.readExtensibleInteger(0, ROOT_MAX[unit], name);
            if (number == 0 && (present & (bit(unit) - 1)) > FRACTION) {
                continue; // only the last unit says something by being zero
            }
            valid &= append(target, number, 1);
            if ((present & (bit(unit) - 1)) == FRACTION) {
                long digits = in.readExtensibleInteger(1, 3, name);
                int end = target.append('.').length() + (int) digits;
                valid &= digits >= 1
                        && digits <= MAX_DIGITS
                        && append(target, in.readExtensibleInteger(0, 999, name), (int) digits)
                        && target.length() == end;
            }
            target.append(UNITS.charAt(unit));
        }
        if (!valid) {
            throw in.fail(name, start, "the fields do not make a duration", 0, "");
        }
    }

    @Override
    public void write(PerWriter out, Text value, String name) {
        int present = walk(value, null, name);
        if (present < 0) {
            throw out.fail(name, "the text is not a duration such as P1Y2M3DT4H5M6.7S");
        }
        out.write(present, 8);
        walk(value, out, name);
    }

    private static boolean append(Text target, long number, int minDigits) {
        int start = target.length();
        Characters.appendNumber(target, Math.max(0, number), minDigits);
        return number >= 0 && target.length() - start <= MAX_DIGITS;
    }

    /** Returns the presence bits, or -1 if the text is malformed. Given a writer, it also writes the fields. */
    private static int walk(Text value, @Nullable PerWriter out, String name) {
        int length = value.length();
        if (length < 3 || value.charAt(0) != 'P') {
            return -1;
        }
        int present = 0;
        int unit = -1;
        boolean inTime = false;
        for (int at = 1; at < length; ) {
            if (!inTime && value.charAt(at) == 'T') {
                inTime = true;
                unit = FIRST_TIME_UNIT - 1;
                at++;
            }
            int point = Characters.endOfDigits(value, at);
            boolean fraction = point < length && (value.charAt(point) == '.' || value.charAt(point) == ',');
            int end = fraction ? Characters.endOfDigits(value, point + 1) : point;
            unit = end < length ? UNITS.indexOf(value.charAt(end), unit + 1) : -1;
            boolean last = end == length - 1;
            if (unit < 0
                    || inTime != (unit >= FIRST_TIME_UNIT)
                    || !isNumber(at, point)
                    || (fraction && !(last && isNumber(point + 1, end)))) {
                return -1;
            }
            long number = Long.parseLong(value, at, point, 10);
            if (number != 0 || last) {
                present |= bit(unit) | (fraction ? FRACTION : 0);
                if (out != null) {
                    out.writeExtensibleInteger(number, 0, ROOT_MAX[unit], name);
                }
            }
            if (fraction && out != null) {
                out.writeExtensibleInteger(end - point - 1L, 1, 3, name);
                out.writeExtensibleInteger(Long.parseLong(value, point + 1, end, 10), 0, 999, name);
            }
            at = end + 1;
        }
        return present;
    }

    private static boolean isNumber(int start, int end) {
        return end > start && end - start <= MAX_DIGITS;
    }

    private static int bit(int unit) {
        return 0x80 >>> unit;
    }
}
