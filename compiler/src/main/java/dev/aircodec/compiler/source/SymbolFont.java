package dev.aircodec.compiler.source;

import java.util.Map;

/** Word keeps a character of the Symbol font as U+F000 plus its code in that font. This gives what it shows. */
public final class SymbolFont {
    private static final char FIRST = '\uf020';
    private static final char LAST = '\uf0ff';

    /** The codes at which the font agrees with ASCII. The others are Greek letters and mathematical signs. */
    private static final String AS_ASCII = " !#%&()+,./0123456789:;<=>?[]_{|}";

    private static final Map<Integer, String> LOOK_ALIKES = Map.ofEntries(
            Map.entry(0x2a, "*"),
            Map.entry(0x2d, "-"),
            Map.entry(0x48, "H"),
            Map.entry(0xb4, "*"),
            Map.entry(0xbc, "..."),
            Map.entry(0xbd, "|"),
            Map.entry(0xe1, "<"),
            Map.entry(0xe7, "|"),
            Map.entry(0xea, "|"),
            Map.entry(0xef, "|"),
            Map.entry(0xf1, ">"));

    private SymbolFont() {}

    /** Returns the character by which Word's text holds a code of the font. */
    public static char character(int code) {
        return (char) (0xf000 | code & 0xff);
    }

    /** Replaces the font's characters that a notation uses, and leaves the rest. */
    public static String plain(String text) {
        if (text.chars().noneMatch(SymbolFont::has)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.chars().forEach(c -> plain.append(has(c) ? shown(c & 0xff) : String.valueOf((char) c)));
        return plain.toString();
    }

    private static boolean has(int c) {
        return c >= FIRST && c <= LAST;
    }

    private static String shown(int code) {
        return AS_ASCII.indexOf(code) >= 0
                ? Character.toString(code)
                : LOOK_ALIKES.getOrDefault(code, String.valueOf(character(code)));
    }
}
