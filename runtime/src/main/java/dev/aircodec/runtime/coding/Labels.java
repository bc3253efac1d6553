package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;

/** An access point name or domain name, as labels with their lengths (TS 23.003 9.1). */
public final class Labels implements Coding<Text> {
    private static final int MAX_LABEL = 63;

    public Labels() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        for (boolean first = true; in.remaining() >= 8; first = false) {
            int length = (int) in.read(8);
            boolean usual = length > 0 && length <= MAX_LABEL;
            if (!first) {
                target.append('.');
            }
            for (int i = 0; i < length; i++) {
                char c = (char) in.read(8);
                usual &= c != '.';
                target.append(c);
            }
            if (!usual) {
                in.markUnusual();
            }
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int start = 0, end = 0; end < value.length(); start = end + 1) {
            end = start;
            while (end < value.length() && value.charAt(end) != '.') {
                end++;
            }
            if (end == start || end - start > MAX_LABEL) {
                throw out.fail("a label has 1 to 63 characters, not %d", (long) end - start);
            }
            out.write((long) end - start, 8);
            for (int i = start; i < end; i++) {
                if (value.charAt(i) > 0xff) {
                    throw SemiOctets.badCharacter(out, value.charAt(i));
                }
                out.write(value.charAt(i), 8);
            }
        }
    }
}
