package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.HexFormat;
import java.util.function.Supplier;

/** An IPv6 address. It decodes to the form that RFC 5952 recommends, and any form without dots can be encoded. */
public final class Ipv6Address implements Coding<Text> {
    private static final int GROUPS = 8;
    private static final Supplier<int[]> NUMBERS = () -> new int[GROUPS];

    public Ipv6Address() {}

    @Override
    public void decode(CodingInput in, Text target) {
        int[] groups = in.workspace(NUMBERS);
        int gapEnd = -1;
        int gap = 1;
        for (int i = 0, zeros = 0; i < GROUPS; i++) {
            groups[i] = (int) in.read(16);
            zeros = groups[i] == 0 ? zeros + 1 : 0;
            gapEnd = zeros > gap ? i + 1 : gapEnd;
            gap = Math.max(gap, zeros);
        }
        target.clear();
        for (int i = 0; i < GROUPS; i++) {
            if (i == gapEnd - gap) {
                target.append(':').append(':');
            }
            if (i >= gapEnd - gap && i < gapEnd) {
                continue;
            }
            if (i > 0 && i != gapEnd) {
                target.append(':');
            }
            for (int shift = Math.max(0, Words.widthOf(groups[i]) - 1) & ~3; shift >= 0; shift -= 4) {
                target.append(Character.forDigit(groups[i] >>> shift & 15, 16));
            }
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        int[] groups = out.workspace(NUMBERS);
        int count = 0;
        int gap = value.length() >= 2 && value.charAt(0) == ':' && value.charAt(1) == ':' ? 0 : -1;
        boolean valid = true;
        for (int at = gap == 0 ? 2 : 0; valid && at < value.length(); ) {
            int end = at;
            while (end < value.length() && HexFormat.isHexDigit(value.charAt(end))) {
                end++;
            }
            valid = end > at
                    && end - at <= 4
                    && count < GROUPS
                    && (end == value.length() || (value.charAt(end) == ':' && end + 1 < value.length()));
            if (valid) {
                groups[count++] = HexFormat.fromHexDigits(value, at, end);
            }
            boolean doubled = gap < 0 && end + 1 < value.length() && value.charAt(end + 1) == ':';
            gap = doubled ? count : gap;
            at = end + (doubled ? 2 : 1);
        }
        if (!valid || (gap < 0) != (count == GROUPS)) {
            throw out.fail("this is not an IPv6 address such as 2001:db8::1");
        }
        for (int i = 0; i < GROUPS; i++) {
            int fromEnd = i - (GROUPS - count);
            out.write(i < gap ? groups[i] : fromEnd >= gap ? groups[fromEnd] : 0, 16);
        }
    }
}
