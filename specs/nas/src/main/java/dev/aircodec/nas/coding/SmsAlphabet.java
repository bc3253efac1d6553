package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import java.util.Arrays;

/** A table of TS 23.038 from codes of seven bits to characters: the default ones, and the Latin ones of annex A. */
final class SmsAlphabet {
    static final int ESCAPE = 0x1b;

    /** What a table has for the escape, and for a code that it lacks. */
    static final char NONE = 0;

    private static final int CODES = 128;

    static final SmsAlphabet DEFAULT = standard(false);
    static final SmsAlphabet EXTENSION = standard(true);

    private static final SmsAlphabet TURKISH = DEFAULT.with("€ıĞğŞşİç", 0x04, 0x07, 0x0b, 0x0c, 0x1c, 0x1d, 0x40, 0x60);
    private static final SmsAlphabet PORTUGUESE = DEFAULT.with(
                    "êúíóçÔôÁá", 0x04, 0x06, 0x07, 0x08, 0x09, 0x0b, 0x0c, 0x0e, 0x0f)
            .with("ªÇÀ∞^\\€Ó|", 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1a)
            .with("ÂâÊºÍÃÕÚ", 0x1c, 0x1d, 0x1e, 0x24, 0x40, 0x5b, 0x5c, 0x5d)
            .with("~ãõ`", 0x60, 0x7b, 0x7c, 0x7d);

    private static final SmsAlphabet TURKISH_EXTENSION =
            EXTENSION.with("ĞİŞçğış", 0x47, 0x49, 0x53, 0x63, 0x67, 0x69, 0x73);
    private static final SmsAlphabet SPANISH_EXTENSION =
            EXTENSION.with("çÁÍÓÚáíóú", 0x09, 0x41, 0x49, 0x4f, 0x55, 0x61, 0x69, 0x6f, 0x75);
    private static final SmsAlphabet PORTUGUESE_EXTENSION = EXTENSION
            .with("êçÔôÁá", 0x05, 0x09, 0x0b, 0x0c, 0x0e, 0x0f)
            .with("ΦΓΩΠΨΣΘÊ", 0x12, 0x13, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1f)
            .with("ÀÍÓÚÃÕ", 0x41, 0x49, 0x4f, 0x55, 0x5b, 0x5c)
            .with("Âíóúãõâ", 0x61, 0x69, 0x6f, 0x75, 0x7b, 0x7c, 0x7f);

    private final char[] characters;

    /** The codes of the first 256 characters, or -1. */
    private final byte[] latin = new byte[256];

    private SmsAlphabet(char[] characters) {
        this.characters = characters;
        Arrays.fill(latin, (byte) -1);
        for (int code = 0; code < CODES; code++) {
            if (characters[code] != NONE && characters[code] < latin.length) {
                latin[characters[code]] = (byte) code;
            }
        }
    }

    /** Returns the table of a locking shift. A reserved language is ignored (TS 23.040 9.2.3.24.16). */
    static SmsAlphabet locking(int language) {
        return switch (language) {
            case 1 -> TURKISH;
            case 3 -> PORTUGUESE;
            default -> DEFAULT;
        };
    }

    /** The same for a single shift. */
    static SmsAlphabet single(int language) {
        return switch (language) {
            case 1 -> TURKISH_EXTENSION;
            case 2 -> SPANISH_EXTENSION;
            case 3 -> PORTUGUESE_EXTENSION;
            default -> EXTENSION;
        };
    }

    char charAt(int code) {
        return characters[code];
    }

    /** Returns the code of a character, or -1. */
    int codeOf(char c) {
        if (c < latin.length) {
            return latin[c];
        }
        for (int code = 0; code < CODES; code++) {
            if (characters[code] == c) {
                return code;
            }
        }
        return -1;
    }

    /** Asks the runtime for each code, alone or after an escape. */
    private static SmsAlphabet standard(boolean escaped) {
        char[] characters = new char[CODES];
        Text text = new Text();
        for (int code = 0; code < CODES; code++) {
            int septets = escaped ? code << 7 | ESCAPE : code;
            OctetString packed = new OctetString().append((byte) septets).append((byte) (septets >>> 8));
            characters[code] = Gsm7.unpack(packed, escaped ? 2 : 1, text) ? text.charAt(0) : NONE;
        }
        return new SmsAlphabet(characters);
    }

    private SmsAlphabet with(String replacements, int... codes) {
        char[] changed = characters.clone();
        for (int i = 0; i < codes.length; i++) {
            changed[codes[i]] = replacements.charAt(i);
        }
        return new SmsAlphabet(changed);
    }
}
