package dev.aircodec.runtime.internal;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;

/** See {@link TextRule#octets}. */
final class OctetTextRule extends TextRule {
    private final boolean utf8;
    private final Ranges alphabet;
    private final Ranges sizes;

    OctetTextRule(boolean utf8, Ranges alphabet, Ranges sizes) {
        this.utf8 = utf8;
        this.alphabet = alphabet;
        this.sizes = sizes;
    }

    @Override
    public void read(UperReader in, Text target, String name) {
        int start = in.position;
        OctetString octets = in.scratch;
        in.readOctets(octets, 0, UperReader.UNBOUNDED, false, name);
        target.clear();
        int size = 0;
        for (int at = 0; at < octets.length(); size++) {
            int code = utf8 ? decodeUtf8(octets, at) : octets.get(at) & 0xff;
            if (code < 0) {
                throw in.fail(name, start, "octet %d of the string is not valid UTF-8", at, "");
            }
            if (!alphabet.contains(code)) {
                throw in.fail(name, start, NOT_IN_ALPHABET, code, "");
            }
            target.appendCodePoint(code);
            at += octetCount(code);
        }
        in.checkSize(size, sizes, start, name);
    }

    @Override
    public void write(UperWriter out, Text value, String name) {
        OctetString octets = out.scratch;
        octets.clear();
        int size = 0;
        for (int at = 0; at < value.length(); size++) {
            int code = Character.codePointAt(value, at);
            if (!alphabet.contains(code) || isSurrogate(code)) {
                throw out.fail(name, NOT_IN_ALPHABET, code, "");
            }
            int rest = octetCount(code) - 1;
            octets.append((byte) (rest == 0 ? code : 0xff80 >>> rest | code >>> 6 * rest));
            while (rest-- > 0) {
                octets.append((byte) (0x80 | (code >>> 6 * rest & 0x3f)));
            }
            at += Character.charCount(code);
        }
        out.checkSize(size, sizes, name);
        out.writeOpenType(octets);
    }

    private int octetCount(int code) {
        return !utf8 || code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    }

    /** Returns the code point that starts at an index, or -1 unless it is there in its shortest form. */
    private int decodeUtf8(OctetString octets, int at) {
        int first = octets.get(at);
        if (first >= 0) {
            return first;
        }
        int count = Integer.numberOfLeadingZeros(~first << 24);
        if (count < 2 || count > 4 || at + count > octets.length()) {
            return -1;
        }
        int code = first & 0x7f >>> count;
        for (int i = 1; i < count; i++) {
            if ((octets.get(at + i) & 0xc0) != 0x80) {
                return -1;
            }
            code = code << 6 | (octets.get(at + i) & 0x3f);
        }
        return octetCount(code) == count && code <= Character.MAX_CODE_POINT && !isSurrogate(code) ? code : -1;
    }
}
