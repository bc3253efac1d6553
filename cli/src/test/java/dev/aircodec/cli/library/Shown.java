package dev.aircodec.cli.library;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field as tshark shows it.
 *
 * @param id the name that display filters know it by
 * @param heading the label of the subtree that it stands in
 * @param masked whether a mask gave its bits; without one they are only known to the octet
 * @param text what follows the label, such as the name of the value
 */
record Shown(String id, String heading, String label, int start, int end, boolean masked, String value, String text) {
    private static final Pattern LINE = Pattern.compile("(?:([.01LH ]{9,}) = )?(.*?)(?:: (.*))?", Pattern.DOTALL);

    /** Takes a line such as {@code .... 1... = Label: text}, and the bits of the octets that it is about. */
    static Shown of(String id, String heading, String line, int offset, int width, String value) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException(line);
        }
        String label = parts.group(2).strip();
        String text = parts.group(3) == null ? "" : parts.group(3).strip();
        if (parts.group(1) == null) {
            return new Shown(id, heading, label, offset, offset + width, false, value, text);
        }
        String mask = parts.group(1).replace(" ", "").replaceAll("[^.]", "x");
        int start = offset + mask.indexOf('x');
        return new Shown(id, heading, label, start, offset + mask.lastIndexOf('x') + 1, true, value, text);
    }
}
