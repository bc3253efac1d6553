package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.model.Doc;

/** Makes a spec's text safe inside a Javadoc comment. */
public final class Javadocs {
    private Javadocs() {}

    public static String code(String text) {
        boolean plain = text.chars().allMatch(c -> c >= ' ' && c <= '~' && "{}@\\*".indexOf(c) < 0);
        return plain ? "{@code " + text + "}" : "<code>" + escape(text) + "</code>";
    }

    static CodeBlock of(Doc doc) {
        String notation = doc.notation().isEmpty() ? "" : code(doc.notation()) + "\n";
        String comment = doc.comment().isEmpty() ? "" : escape(doc.comment()) + "\n";
        return CodeBlock.of("$L", notation + (notation.isEmpty() || comment.isEmpty() ? "" : "\n<p>") + comment);
    }

    /** Also escapes what would end the comment, start a tag, or be read as a Unicode escape. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\n' -> escaped.append('\n');
                default -> {
                    if (Character.isISOControl(c)) {
                        escaped.append(' ');
                    } else if (c > '~' || c == '@' || c == '\\' || c == '*') {
                        escaped.append("&#").append(c).append(';');
                    } else {
                        escaped.append((char) c);
                    }
                }
            }
        });
        return escaped.toString();
    }
}
