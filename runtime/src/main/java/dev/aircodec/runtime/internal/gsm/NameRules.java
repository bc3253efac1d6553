package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;

/** Codings of names. */
final class NameRules {
    private static final int MAX_LABEL = 63;

    private NameRules() {}

    static final class Labels extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            target.clear();
            for (boolean first = true; in.remaining() >= 8; first = false) {
                int length = (int) in.read(8, name);
                boolean usual = length > 0 && length <= MAX_LABEL;
                if (!first) {
                    target.append('.');
                }
                for (int i = 0; i < length; i++) {
                    char c = (char) in.read(8, name);
                    usual &= c != '.';
                    target.append(c);
                }
                if (!usual) {
                    in.markUnusual();
                }
            }
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            for (int start = 0, end = 0; end < value.length(); start = end + 1) {
                end = start;
                while (end < value.length() && value.charAt(end) != '.') {
                    end++;
                }
                if (end == start || end - start > MAX_LABEL) {
                    throw out.fail(name, "a label has 1 to 63 characters, not %d", (long) end - start, "");
                }
                out.write((long) end - start, 8);
                for (int i = start; i < end; i++) {
                    if (value.charAt(i) > 0xff) {
                        throw badCharacter(out, value.charAt(i), name);
                    }
                    out.write(value.charAt(i), 8);
                }
            }
        }
    }

    static final class Packed extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            int spare = (int) in.read(3, name);
            OctetString octets = in.scratch().octets;
            in.readRest(octets, 8, name);
            int septets = Math.max(0, 8 * octets.length() - spare) / 7;
            boolean plain = Gsm7.unpack(octets, septets, target);
            if (!plain
                    || 7 * septets + spare != 8 * octets.length()
                    || (spare > 0 && (octets.get(octets.length() - 1) & 0xff) >>> (8 - spare) != 0)) {
                in.markUnusual();
            }
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            for (int i = 0; i < value.length(); i++) {
                if (!Gsm7.canEncode(value.charAt(i))) {
                    throw badCharacter(out, value.charAt(i), name);
                }
            }
            OctetString octets = out.scratch().octets;
            int septets = Gsm7.pack(value, octets);
            out.write(8L * octets.length() - 7L * septets, 3);
            out.writeString(octets);
        }
    }

    static final class Ucs2 extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            in.readRest(target, Character.SIZE, name);
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            out.writeString(value);
        }
    }
}
