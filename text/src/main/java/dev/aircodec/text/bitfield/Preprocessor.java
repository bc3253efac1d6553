package dev.aircodec.text.bitfield;

import dev.aircodec.text.TextException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a script into C's tokens, and expands what {@code #define} defines, with or without parameters. */
final class Preprocessor {
    private static final Pattern TOKEN = Pattern.compile(
            "\\w++|\"[^\"\\\\\r\n]*+(?:\\\\.[^\"\\\\\r\n]*+)*+\"|\u201c[^\u201d\r\n]*+\u201d|'\\\\?.'|<<|>>|[<>=!]=|&&|\\|\\||[^\\s\\h]");
    private static final Pattern BLANK = Pattern.compile("\\\\\\h*+\\R|[\\h\\f\ufeff\u001a]++|//[^\r\n]*+");
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TOKENS = 1 << 23;

    /** A token, and where it starts. The empty one ends the script. */
    record Token(String text, int offset) {}

    private record Macro(@Nullable List<String> parameters, List<Token> body) {}

    private final String text;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Deque<String> expanding = new ArrayDeque<>();
    private final List<Token> pending = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private int produced;
    private int depth;

    private Preprocessor(String text) {
        this.text = text;
    }

    /** Returns the tokens. A name that is defined only after its use is expanded too. */
    static List<Token> tokensOf(String text) {
        Preprocessor preprocessor = new Preprocessor(text);
        preprocessor.scan();
        List<Token> tokens = preprocessor.expand(preprocessor.tokens);
        tokens.add(new Token("", text.length()));
        return tokens;
    }

    private void scan() {
        List<Token> line = new ArrayList<>();
        Matcher found = BLANK.matcher(text);
        for (int at = 0; at <= text.length(); ) {
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw error(at, "this comment has no closing '*/'");
                }
                at = end + 2;
            } else if (found.usePattern(BLANK).region(at, text.length()).lookingAt()) {
                at = found.end();
            } else if (found.usePattern(TOKEN).region(at, text.length()).lookingAt()) {
                line.add(new Token(found.group().replaceAll("[\u2013\u2212]", "-"), at));
                at = found.end();
            } else {
                take(line);
                line.clear();
                at++;
            }
        }
        flush();
    }

    private void take(List<Token> line) {
        if (line.isEmpty() || !line.get(0).text().equals("#")) {
            pending.addAll(line);
            return;
        }
        String directive = line.size() > 1 ? line.get(1).text() : "";
        if (directive.matches("define|undef") && line.size() > 2) {
            Token name = line.get(2);
            if (macros.containsKey(name.text())) {
                flush();
            }
            macros.remove(name.text());
            if (directive.equals("define")) {
                macros.put(name.text(), macro(name, line.subList(3, line.size())));
            }
        } else if (!directive.matches("include|pragma")) {
            throw error(
                    line.get(0).offset(),
                    "expected #define or #undef and a name; conditions are not supported, so run cpp -P first");
        }
    }

    private void flush() {
        tokens.addAll(expand(pending));
        pending.clear();
    }

    private Macro macro(Token name, List<Token> rest) {
        if (!text.startsWith("(", name.offset() + name.text().length())) {
            return new Macro(null, List.copyOf(rest));
        }
        List<String> words = rest.stream().map(Token::text).toList();
        int closing = words.indexOf(")");
        if (closing < 0) {
            throw error(name.offset(), "these parameters have no closing ')'");
        }
        return new Macro(
                words.subList(1, closing).stream()
                        .filter(word -> !word.equals(","))
                        .toList(),
                List.copyOf(rest.subList(closing + 1, rest.size())));
    }

    private List<Token> expand(List<Token> input) {
        List<Token> output = new ArrayList<>();
        for (int i = 0; i < input.size(); i++) {
            Token token = input.get(i);
            Macro macro = expanding.contains(token.text()) ? null : macros.get(token.text());
            if (++produced > MAX_TOKENS || depth > MAX_DEPTH) {
                throw error(token.offset(), "the definitions expand to too much");
            }
            if (macro == null
                    || (macro.parameters() != null
                            && (i + 1 == input.size()
                                    || !input.get(i + 1).text().equals("(")))) {
                output.add(token);
                continue;
            }
            depth++;
            List<List<Token>> arguments = new ArrayList<>();
            if (macro.parameters() != null) {
                i = arguments(input, i + 1, arguments);
            }
            List<Token> body = substitute(token, macro, arguments);
            expanding.push(token.text());
            output.addAll(expand(body));
            expanding.pop();
            depth--;
        }
        return output;
    }

    private List<Token> substitute(Token use, Macro macro, List<List<Token>> arguments) {
        List<String> parameters = macro.parameters() == null ? List.of() : macro.parameters();
        if (arguments.size() < parameters.size()) {
            throw error(use.offset(), "this takes " + parameters.size() + " arguments");
        }
        List<Token> body = new ArrayList<>();
        for (Token token : macro.body()) {
            int index = parameters.indexOf(token.text());
            body.addAll(index < 0 ? List.of(new Token(token.text(), use.offset())) : expand(arguments.get(index)));
        }
        return body;
    }

    /** Gathers the arguments from an opening parenthesis on, and returns where the closing one is. */
    private int arguments(List<Token> input, int opening, List<List<Token>> arguments) {
        int open = 0;
        int start = opening + 1;
        for (int i = opening; i < input.size(); i++) {
            String word = input.get(i).text();
            open += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            if (open == 0 || (open == 1 && word.equals(","))) {
                arguments.add(input.subList(start, i));
                start = i + 1;
            }
            if (open == 0) {
                return i;
            }
        }
        throw error(input.get(opening).offset(), "this has no closing ')'");
    }

    private TextException error(int offset, String reason) {
        return TextException.at(text, offset, reason, "");
    }
}
