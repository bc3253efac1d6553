package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.TextOctets;

/** How PER encodes one character string type with its constraints. Sets are given as {@link Ranges#parse} reads them. */
public abstract class TextRule {

    TextRule() {}

    /**
     * X.691 30.5: each character takes the same number of bits.
     *
     * @param coded the effective permitted alphabet, which decides the encoding
     * @param alphabet the characters that are permitted, which may be fewer
     * @param sizes the permitted sizes, which may be fewer than the bounds say
     */
    public static TextRule knownMultiplier(
            String coded, String alphabet, int min, int max, boolean extensible, String sizes, boolean aligned) {
        return new KnownMultiplierRule(
                Ranges.parse(coded), Ranges.parse(alphabet), min, max, extensible, Ranges.parse(sizes), aligned);
    }

    /** X.691 30.6: octets after a length, whatever the constraints. Without UTF-8, each octet is one character. */
    public static TextRule octets(boolean utf8, String alphabet, String sizes) {
        return new OctetTextRule(new TextOctets(utf8 ? 0 : 1, Ranges.parse(alphabet), Ranges.parse(sizes)));
    }

    /** X.691 32: DATE, TIME-OF-DAY or both. */
    public static TextRule dateTime(boolean date, boolean time) {
        return new DateTimeRule(date, time);
    }

    /** X.691 32: DURATION. */
    public static TextRule duration() {
        return new DurationRule();
    }

    public abstract void read(PerReader in, Text target, String name);

    public abstract void write(PerWriter out, Text value, String name);
}
