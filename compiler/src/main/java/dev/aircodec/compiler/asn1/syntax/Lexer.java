package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a file into lexical items (clause 12), and keeps the comments that document them. */
final class Lexer {
    private static final Set<String> KEYWORDS = Set.of("""
            ABSENT ABSTRACT-SYNTAX ALL APPLICATION AUTOMATIC BEGIN BIT BOOLEAN BY CHARACTER CHOICE CLASS COMPONENT
            COMPONENTS CONSTRAINED CONTAINING DEFAULT DEFINITIONS EMBEDDED ENCODED ENCODING-CONTROL END ENUMERATED
            EXCEPT EXPLICIT EXPORTS EXTENSIBILITY EXTERNAL FALSE FROM IDENTIFIER IMPLICIT IMPLIED IMPORTS INCLUDES
            INSTANCE INSTRUCTIONS INTEGER INTERSECTION MAX MIN MINUS-INFINITY NOT-A-NUMBER NULL OBJECT OCTET OF OPTIONAL
            PATTERN PDV PLUS-INFINITY PRESENT PRIVATE REAL RELATIVE-OID SEQUENCE SET SETTINGS SIZE STRING SYNTAX TAGS
            TRUE TYPE-IDENTIFIER UNION UNIQUE UNIVERSAL WITH""".split("\\s+"));

    private static final Pattern WORD = Pattern.compile("[A-Za-z](?:[-\u2011]?[A-Za-z0-9_])*+");
    private static final Pattern NUMBER = Pattern.compile("[0-9]++(\\.(?!\\.)[0-9]*+)?([eE][-+]?[0-9]++)?");
    private static final Pattern SYMBOL = Pattern.compile("::=|\\.{1,3}|[-{}()\\[\\]<>,;:|^!@&]");
    private static final Pattern QUOTED_BITS = Pattern.compile("'([^']*+)'([BH])");

    private final SourceFile file;
    private final String text;
    private final ErrorCollector errors;
    private final List<Token> tokens = new ArrayList<>();
    private final List<String> comment = new ArrayList<>();
    private String remark = "";
    private int position;

    /** How many line ends have passed since the last token, and since the last token or comment. */
    private int linesSinceToken = 1;

    private int linesSinceText;

    private Lexer(SourceFile file, ErrorCollector errors) {
        this.file = file;
        this.text = file.text();
        this.errors = errors;
    }

    static List<Token> lex(SourceFile file, ErrorCollector errors) {
        Lexer lexer = new Lexer(file, errors);
        while (lexer.position < lexer.text.length()) {
            lexer.step();
        }
        lexer.position = lexer.text.stripTrailing().length();
        lexer.add(Token.Kind.END, "", lexer.position);
        return lexer.tokens;
    }

    private void step() {
        char c = text.charAt(position);
        if (c == '\n') {
            position++;
            linesSinceToken++;
            if (++linesSinceText > 1) {
                comment.clear();
            }
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b') {
            position++;
        } else if (text.startsWith("--", position)) {
            lineComment();
        } else if (text.startsWith("/*", position)) {
            blockComment();
        } else if (c == '"') {
            string();
        } else if (!(word() || number() || bits() || symbol())) {
            int end = position + 1;
            while (end < text.length() && (text.charAt(end) > '~' || text.charAt(end) == c)) {
                end++;
            }
            int code = text.codePointAt(position);
            String shown = Character.isISOControl(code) ? "" : " '" + Character.toString(code) + "'";
            invalid(end, String.format(Locale.ROOT, "unexpected character%s (U+%04X)", shown, code));
        }
    }

    private boolean word() {
        return match(WORD, found -> {
            String word = found.group().replace('\u2011', '-');
            Token.Kind name = Character.isUpperCase(word.charAt(0)) ? Token.Kind.UPPER : Token.Kind.LOWER;
            add(KEYWORDS.contains(word) ? Token.Kind.KEYWORD : name, word, found.end());
        });
    }

    private boolean number() {
        return match(NUMBER, found -> {
            boolean whole = found.group(1) == null && found.group(2) == null;
            add(whole ? Token.Kind.NUMBER : Token.Kind.REAL, found.group(), found.end());
        });
    }

    private boolean symbol() {
        return match(SYMBOL, found -> add(Token.Kind.SYMBOL, found.group(), found.end()));
    }

    private boolean bits() {
        return match(QUOTED_BITS, found -> {
            String digits = found.group(1).replaceAll("[\\s\\h]", "");
            boolean binary = found.group(2).equals("B");
            if (digits.matches(binary ? "[01]*" : "\\p{XDigit}*")) {
                add(binary ? Token.Kind.BINARY : Token.Kind.HEX, digits, found.end());
            } else {
                invalid(found.end(), binary ? "a 'B string holds only 0 and 1" : "an 'H string holds only hex digits");
            }
        });
    }

    private boolean match(Pattern pattern, Consumer<Matcher> action) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            action.accept(matcher);
        }
        return found;
    }

    /** 12.14: a doubled quote is a quote, and a line end vanishes with the spaces around it. */
    private void string() {
        int end = text.indexOf('"', position + 1);
        while (end >= 0 && text.startsWith("\"\"", end)) {
            end = text.indexOf('"', end + 2);
        }
        if (end < 0) {
            invalid(position + 1, "this string has no closing quote");
        } else {
            String contents = text.substring(position + 1, end);
            add(Token.Kind.STRING, contents.replace("\"\"", "\"").replaceAll("\\s*\n\\s*", ""), end + 1);
        }
    }

    /** 12.6.3: it ends at the next pair of hyphens, or with the line. */
    private void lineComment() {
        int end = position + 2;
        while (end < text.length() && text.charAt(end) != '\n' && !text.startsWith("--", end)) {
            end++;
        }
        keep(text.substring(position + 2, end));
        position = end;
        // A rule of hyphens is one comment however many it has, as every compiler in use takes it.
        while (text.startsWith("-", position) && (position < end + 2 || isRuleEnd())) {
            position++;
        }
    }

    private boolean isRuleEnd() {
        return position + 1 == text.length() || Character.isWhitespace(text.charAt(position + 1));
    }

    /** 12.6.4: these nest. */
    private void blockComment() {
        int depth = 1;
        int end = position + 2;
        while (depth > 0 && end < text.length()) {
            int change = text.startsWith("/*", end) ? 1 : text.startsWith("*/", end) ? -1 : 0;
            depth += change;
            end += change == 0 ? 1 : 2;
        }
        if (depth > 0) {
            invalid(position + 2, "this comment has no closing '*/'");
        } else {
            keep(text.substring(position + 2, end - 2).replaceAll("(?m)^\\h*\\*+\\h?", ""));
        }
        position = end;
    }

    private void keep(String body) {
        linesSinceText = 0;
        // 3GPP's markers for tools say nothing of a type.
        if (body.chars().noneMatch(Character::isLetterOrDigit) || body.strip().matches("TAG-\\S+|ASN1(START|STOP)")) {
            return;
        }
        if (linesSinceToken == 0) {
            remark = (remark + " " + body.strip()).strip();
        } else {
            comment.add(body.strip());
        }
    }

    private void invalid(int end, String message) {
        errors.error(file.at(position, end), message);
        add(Token.Kind.INVALID, message, end);
    }

    private void add(Token.Kind kind, String value, int end) {
        tokens.add(new Token(kind, value, file.at(position, end), String.join("\n", comment), remark));
        comment.clear();
        remark = "";
        linesSinceToken = 0;
        linesSinceText = 0;
        position = end;
    }
}
