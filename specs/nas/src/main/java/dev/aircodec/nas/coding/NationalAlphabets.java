package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7Alphabet;
import java.util.stream.IntStream;

/** The Latin alphabets of TS 23.038 annex A: the languages 1 to 3, Turkish, Spanish and Portuguese. */
final class NationalAlphabets {
    private static final int LANGUAGES = 4;

    private static final Gsm7Alphabet[] ALL = IntStream.range(0, LANGUAGES * LANGUAGES)
            .mapToObj(both -> singleShift(lockingShift(both / LANGUAGES), both % LANGUAGES))
            .toArray(Gsm7Alphabet[]::new);

    private NationalAlphabets() {}

    /** Takes the languages of a locking and a single shift. A reserved one is ignored (TS 23.040 9.2.3.24.16). */
    static Gsm7Alphabet of(int locking, int single) {
        return ALL[(locking < LANGUAGES ? LANGUAGES * locking : 0) + (single < LANGUAGES ? single : 0)];
    }

    private static Gsm7Alphabet lockingShift(int language) {
        Gsm7Alphabet base = Gsm7Alphabet.DEFAULT;
        return switch (language) {
            case 1 -> base.withCharacters("€ıĞğŞşİç", 0x04, 0x07, 0x0b, 0x0c, 0x1c, 0x1d, 0x40, 0x60);
            case 3 ->
                base.withCharacters("êúíóçÔôÁá", 0x04, 0x06, 0x07, 0x08, 0x09, 0x0b, 0x0c, 0x0e, 0x0f)
                        .withCharacters("ªÇÀ∞^\\€Ó|", 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1a)
                        .withCharacters("ÂâÊºÍÃÕÚ", 0x1c, 0x1d, 0x1e, 0x24, 0x40, 0x5b, 0x5c, 0x5d)
                        .withCharacters("~ãõ`", 0x60, 0x7b, 0x7c, 0x7d);
            default -> base;
        };
    }

    private static Gsm7Alphabet singleShift(Gsm7Alphabet base, int language) {
        return switch (language) {
            case 1 -> base.withExtensions("ĞİŞçğış", 0x47, 0x49, 0x53, 0x63, 0x67, 0x69, 0x73);
            case 2 -> base.withExtensions("çÁÍÓÚáíóú", 0x09, 0x41, 0x49, 0x4f, 0x55, 0x61, 0x69, 0x6f, 0x75);
            case 3 ->
                base.withExtensions("êçÔôÁá", 0x05, 0x09, 0x0b, 0x0c, 0x0e, 0x0f)
                        .withExtensions("ΦΓΩΠΨΣΘÊ", 0x12, 0x13, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1f)
                        .withExtensions("ÀÍÓÚÃÕ", 0x41, 0x49, 0x4f, 0x55, 0x5b, 0x5c)
                        .withExtensions("Âíóúãõâ", 0x61, 0x69, 0x6f, 0x75, 0x7b, 0x7c, 0x7f);
            default -> base;
        };
    }
}
