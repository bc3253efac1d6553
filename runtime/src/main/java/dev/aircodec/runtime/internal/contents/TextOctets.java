package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;

/** A character string as contents octets (X.690 8.23), with its constraints. */
public final class TextOctets {
    private static final int UTF_8 = 0;
    private static final int BMP = 2;

    /** The octets of a character. */
    private final int width;

    private final Ranges alphabet;
    private final Ranges sizes;

    /** Takes the octets of a character, or 0 for UTF-8. */
    public TextOctets(int width, Ranges alphabet, Ranges sizes) {
        this.width = width;
        this.alphabet = alphabet;
        this.sizes = sizes;
    }

    public void decode(BitReader in, OctetString octets, Text target, int start, String name) {
        target.clear();
        int size = 0;
        for (int at = 0; at < octets.length(); size++) {
            int code = width == UTF_8
                    ? decodeUtf8(octets, at)
                    : at + width > octets.length() ? -1 : (int) (Words.get(Storage.array(octets), at) >>> -(8 * width));
            if (code < 0) {
                throw in.fail(
                        name,
                        start,
                        "octet %d of the string does not start a valid %4$s",
                        at,
                        width == UTF_8 ? "UTF-8 sequence" : "character");
            }
            if (!permits(code)) {
                throw in.fail(name, start, Characters.NOT_IN_ALPHABET, code, "");
            }
            target.appendCodePoint(code);
            at += octetCount(code);
        }
        in.checkSize(size, sizes, start, name);
    }

    public void encode(BitWriter out, Text value, OctetString octets, String name) {
        octets.clear();
        int size = 0;
        for (int at = 0; at < value.length(); size++) {
            int code = width == BMP ? value.charAt(at) : Character.codePointAt(value, at);
            if (!permits(code)) {
                throw out.fail(name, Characters.NOT_IN_ALPHABET, code, "");
            }
            int rest = octetCount(code) - 1;
            boolean plain = width != UTF_8 || rest == 0;
            octets.append((byte) (plain ? code >>> 8 * rest : 0xff80 >>> rest | code >>> 6 * rest));
            while (rest-- > 0) {
                octets.append((byte) (plain ? code >>> 8 * rest : 0x80 | (code >>> 6 * rest & 0x3f)));
            }
            at += Character.charCount(code);
        }
        out.checkSize(size, sizes, name);
    }

    private boolean permits(int code) {
        return alphabet.contains(code)
                && code <= Character.MAX_CODE_POINT
                && (width == BMP || !Characters.isSurrogate(code));
    }

    private int octetCount(int code) {
        return width != UTF_8 ? width : code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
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
        return octetCount(code) == count && code <= Character.MAX_CODE_POINT && !Characters.isSurrogate(code)
                ? code
                : -1;
    }
}
