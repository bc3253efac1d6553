package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.Characters;
import java.util.HexFormat;

/** IP addresses as text. */
final class AddressRules {
    private AddressRules() {}

    static final class Ipv4 extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            target.clear();
            for (int i = 0; i < 4; i++) {
                Characters.appendNumber(i == 0 ? target : target.append('.'), in.read(8, name), 1);
            }
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            for (int i = 0, at = 0; i < 4; i++) {
                int end = Characters.endOfDigits(value, at);
                boolean closed = i == 3 ? end == value.length() : end < value.length() && value.charAt(end) == '.';
                if (!closed || end == at || end - at > 3 || Integer.parseInt(value, at, end, 10) > 255) {
                    throw out.fail(name, "this is not an IPv4 address such as 10.0.0.1");
                }
                out.write(Integer.parseInt(value, at, end, 10), 8);
                at = end + 1;
            }
        }
    }

    /** Written as RFC 5952 recommends, and read in any form without dots. */
    static final class Ipv6 extends TextValueRule {
        private static final int GROUPS = 8;

        @Override
        public void read(GsmReader in, Text target, String name) {
            int[] groups = in.scratch().groups;
            int gapEnd = -1;
            int gap = 1;
            for (int i = 0, zeros = 0; i < GROUPS; i++) {
                groups[i] = (int) in.read(16, name);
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
        public void write(GsmWriter out, Text value, String name) {
            int[] groups = out.scratch().groups;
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
                throw out.fail(name, "this is not an IPv6 address such as 2001:db8::1");
            }
            for (int i = 0; i < GROUPS; i++) {
                int fromEnd = i - (GROUPS - count);
                out.write(i < gap ? groups[i] : fromEnd >= gap ? groups[fromEnd] : 0, 16);
            }
        }
    }
}
