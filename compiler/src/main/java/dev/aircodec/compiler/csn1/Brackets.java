package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * Balances the brackets of a definition. Angle brackets and parentheses lie close around one field, so the place of a
 * lost one is plain. A brace may belong anywhere, so braces are mended only at the end of a standard's own definition.
 */
final class Brackets {
    private static final Pattern TAIL =
            Pattern.compile("(?:[ };]|//|< *+(?:padding bits|spare padding) *+>)*+(?:!.*)?");

    private final ErrorCollector errors;
    private final Deque<Character> open = new ArrayDeque<>();
    private Passage text;

    private Brackets(Passage text, ErrorCollector errors) {
        this.text = text;
        this.errors = errors;
    }

    static Passage balanced(Passage definition, ErrorCollector errors) {
        Brackets brackets = new Brackets(definition, errors);
        for (int i = 0; i < brackets.text.text().length(); i++) {
            brackets.take(i);
        }
        while (!brackets.open.isEmpty() && (brackets.open.peek() != '{' || brackets.isPublished())) {
            brackets.close(brackets.text.text().replaceFirst("[ ;]*+$", "").length());
        }
        return brackets.text;
    }

    private void take(int index) {
        char c = text.text().charAt(index);
        char inside = open.isEmpty() ? ' ' : open.peek();
        if (c == '(' || c == '<' || c == '{') {
            if (c != '(' && inside == '<' && endsField(index)) {
                close(index);
            } else {
                open.push(c);
            }
        } else if (!open.isEmpty() && c == closing(inside)) {
            open.pop();
        } else if (c == '}' && inside == '<' && rest(index + 1).matches(" *+>.*") && !open.contains('{')) {
            drop(index);
        } else if ((inside == '(' && ">};".indexOf(c) >= 0)
                || (inside == '<'
                        && (c == '}'
                                || (c == '|'
                                        && !text.text().substring(0, index).matches(".*: *+[01LH |]++")
                                        && isLeftOpen(index))))) {
            close(index);
        } else if (c == '>'
                || (c == '}' && isPublished() && TAIL.matcher(rest(index)).matches())) {
            drop(index);
        } else if (c == ';' && open.isEmpty() && !rest(index).matches("[ ;]*+") && isPublished()) {
            drop(index);
        } else if (c == ';' && inside == '{' && rest(index).matches("; *+[<{}|!].*")) {
            drop(index);
        }
    }

    /** Tells whether the angle bracket that is open holds a whole field, and is left open. */
    private boolean endsField(int index) {
        return text.text().substring(0, index).matches(".*<[^<>{}:]++: *+(?:(?:bit|octet)\\b[^<>{}=]*+|<[^<>]*+> *+)")
                && isLeftOpen(index);
    }

    /** Tells whether nothing closes the innermost angle bracket before the braces around it end. */
    private boolean isLeftOpen(int index) {
        int braces = 0;
        int angles = 0;
        for (char c : rest(index).toCharArray()) {
            braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            angles += braces > 0 ? 0 : c == '<' ? 1 : c == '>' ? -1 : 0;
            if (braces < 0 || angles < 0) {
                return braces < 0;
            }
        }
        return true;
    }

    /** Puts in the bracket that closes the innermost one. */
    private void close(int index) {
        char bracket = closing(open.pop());
        errors.warning(
                text.at(index, index + 1),
                "a '" + bracket + "' is taken to stand before this"
                        + (bracket == '}' ? "; if it belongs elsewhere, amend the definition" : ""));
        text = text.replace(index, index, String.valueOf(bracket));
    }

    private void drop(int index) {
        char c = text.text().charAt(index);
        errors.warning(
                text.at(index, index + 1),
                "this '" + c + "' is taken to be one too many"
                        + (c == '}' ? "; if a '{' is lost instead, amend the definition" : ""));
        text = text.replace(index, index + 1, " ");
    }

    private String rest(int index) {
        return text.text().substring(index);
    }

    private boolean isPublished() {
        return text.originOf(0).file().isPublished();
    }

    private static char closing(char opening) {
        return opening == '(' ? ')' : opening == '<' ? '>' : opening == '{' ? '}' : 0;
    }
}
