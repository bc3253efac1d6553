package dev.aircodec.runtime.internal.ber;

import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.TextOctets;

/** How BER encodes one character string or time type with its constraints (X.690 8.23 to 8.26). */
public final class BerTextRule {
    private final TextOctets characters;
    private final String form;

    /**
     * Takes the sets as {@link Ranges#parse} reads them.
     *
     * @param width the octets of a character, or 0 for UTF-8
     * @param form for a time, its text with {@code #} for what is sent and {@code *} for any more of that; or nothing
     */
    public BerTextRule(int width, String alphabet, String sizes, String form) {
        this.characters = new TextOctets(width, Ranges.parse(alphabet), Ranges.parse(sizes));
        this.form = form;
    }

    public void read(BerReader in, Text target, String name) {
        int start = in.position();
        in.readOctets(in.scratch, 0, Integer.MAX_VALUE, name);
        if (form.isEmpty()) {
            characters.decode(in, in.scratch, target, start, name);
            return;
        }
        target.clear();
        int sent = 0;
        for (int i = 0; i < form.length(); i++) {
            char c = form.charAt(i);
            for (int count = c == '*' ? in.scratch.length() - sent : c == '#' && sent < in.scratch.length() ? 1 : 0;
                    count > 0;
                    count--) {
                target.append((char) (in.scratch.get(sent++) & 0xff));
            }
            if (c != '*' && c != '#') {
                target.append(c);
            }
        }
        if (sent < in.scratch.length() || !hasForm(target)) {
            throw in.fail(name, start, "the contents are not a time of the form %4$s", 0, form);
        }
    }

    public void write(BerWriter out, int tag, Text value, String name) {
        if (form.isEmpty()) {
            characters.encode(out, value, out.scratch, name);
        } else if (hasForm(value)) {
            out.scratch.clear();
            for (int i = 0; i < value.length(); i++) {
                if ("#*".indexOf(symbolAt(i)) >= 0) {
                    out.scratch.append((byte) value.charAt(i));
                }
            }
        } else {
            throw out.fail(name, "the text is not of the form %4$s", 0, form);
        }
        out.writeContents(tag, out.scratch);
    }

    private boolean hasForm(Text value) {
        boolean matches = form.endsWith("*") ? value.length() > form.length() : value.length() == form.length();
        for (int i = 0; matches && i < value.length(); i++) {
            char c = value.charAt(i);
            matches = symbolAt(i) == '#'
                    ? c >= '0' && c <= '9'
                    : symbolAt(i) == '*' ? "0123456789YMWDTHS.,".indexOf(c) >= 0 : c == symbolAt(i);
        }
        return matches;
    }

    private char symbolAt(int index) {
        return form.charAt(Math.min(index, form.length() - 1));
    }
}
