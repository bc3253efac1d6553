package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.HexFormat;

/** Half an IPv6 address as text: up to four groups of 16 bits, with colons between them. */
final class HexGroups {
    static final int WIDTH = 16;
    static final int COUNT = 4;

    private HexGroups() {}

    /** Appends the lowest so many groups of a number, without their leading zeros. */
    static void append(long bits, int count, Text target) {
        for (int left = count - 1; left >= 0; left--) {
            int group = (int) (bits >>> WIDTH * left) & 0xffff;
            for (int shift = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(group | 1)) & ~3;
                    shift >= 0;
                    shift -= 4) {
                target.append(Character.forDigit(group >>> shift & 15, 16));
            }
            if (left > 0) {
                target.append(':');
            }
        }
    }

    /** Returns how many groups a part of a text has, or -1 if it is not up to four of them. */
    static int count(Text text, int start, int end) {
        int groups = 0;
        int digits = 0;
        for (int i = start; i < end; i++) {
            if (HexFormat.isHexDigit(text.charAt(i)) && digits < 4) {
                groups += digits == 0 ? 1 : 0;
                digits++;
            } else if (text.charAt(i) == ':' && digits > 0 && i + 1 < end) {
                digits = 0;
            } else {
                return -1;
            }
        }
        return groups <= COUNT ? groups : -1;
    }

    /** Writes the groups that {@link #count} has accepted. */
    static void write(CodingOutput out, Text text, int start, int end) {
        int from = start;
        for (int i = start + 1; i <= end; i++) {
            if (i == end || text.charAt(i) == ':') {
                out.write(HexFormat.fromHexDigits(text, from, i), WIDTH);
                from = i + 1;
            }
        }
    }

    static boolean hasGapAt(Text text, int index) {
        return text.length() >= 2 && text.charAt(index) == ':' && text.charAt(index + 1) == ':';
    }
}
