package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a CSN.1 file. After an error it goes on at the next definition. */
final class Csn1Parser {
    private static final Pattern SPACE = Pattern.compile("(?:[\\s\\h]++|--.*+)*+");
    private static final Pattern NAME = Pattern.compile("[^<>:;(){}|=]*[^<>:;(){}|=\\s\\h]");
    private static final Pattern BITS = Pattern.compile("(?i)bit\\b(?:[\\s\\h]*\\([\\s\\h]*([0-9]{1,6})[\\s\\h]*\\))?");
    private static final int MAX_DEPTH = 200;

    private final SourceFile file;
    private final String text;
    private int position;
    private int end;

    private Csn1Parser(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    static List<Node.Rule> parse(SourceFile file, ErrorCollector errors) {
        Csn1Parser parser = new Csn1Parser(file);
        List<Node.Rule> rules = new ArrayList<>();
        do {
            String comment = parser.comment();
            errors.attempt(() -> parser.rule(comment, errors)).ifPresentOrElse(rules::add, parser::skipRule);
        } while (parser.hasMore());
        return rules;
    }

    private Node.Rule rule(String comment, ErrorCollector errors) {
        expect("<");
        Location name = name();
        expect(">");
        expect("::=");
        Optional<Node> body = errors.attempt(() -> {
            Node description = alternation(0);
            expect(";");
            return description;
        });
        if (body.isEmpty()) {
            skipRule();
        }
        return new Node.Rule(name, comment, body.orElse(new Node.Concatenation(List.of(), name)));
    }

    private Node alternation(int depth) {
        int start = skipSpace();
        if (depth > MAX_DEPTH) {
            throw new SpecError(file.at(start, start), "this is nested more than " + MAX_DEPTH + " deep");
        }
        List<Node.Concatenation> alternatives = new ArrayList<>();
        do {
            int first = skipSpace();
            List<Node> parts = new ArrayList<>();
            do {
                parts.add(term(depth));
            } while (skipSpace() < text.length() && "|}>;".indexOf(text.charAt(position)) < 0);
            alternatives.add(new Node.Concatenation(parts, file.at(first, end)));
        } while (accept("|"));
        return alternatives.size() == 1 ? alternatives.get(0) : new Node.Alternation(alternatives, file.at(start, end));
    }

    private Node term(int depth) {
        int start = skipSpace();
        Matcher bits = BITS.matcher(text).region(start, text.length());
        if (bits.lookingAt()) {
            advance(bits.end());
            return new Node.Bits(bits.group(1) == null ? 1 : Integer.parseInt(bits.group(1)), file.at(start, end));
        }
        if (accept("0") || accept("1") || accept("L") || accept("H")) {
            return new Node.Bit(text.charAt(start), file.at(start, end));
        }
        if (accept("{")) {
            Node group = alternation(depth + 1);
            expect("}");
            return group;
        }
        if (!accept("<")) {
            throw expected("'<', '{', 'bit', 0, 1, L or H, which is the CSN.1 that is supported");
        }
        Location name = name();
        Node content = accept(":") ? labelled(depth) : null;
        expect(">");
        return content == null ? new Node.Reference(name) : new Node.Labelled(name, content, file.at(start, end));
    }

    private Node labelled(int depth) {
        int start = skipSpace();
        boolean description = start == text.length()
                || BITS.matcher(text).region(start, text.length()).lookingAt()
                || text.substring(start, Math.min(text.length(), start + 2)).matches("(?s)[<{].?|[01LH]\\W");
        return description ? alternation(depth + 1) : new Node.Reference(name());
    }

    private Location name() {
        int start = skipSpace();
        Matcher name = NAME.matcher(text).region(start, text.length());
        if (!name.lookingAt()) {
            throw expected("a name");
        }
        advance(name.end());
        return file.at(start, end);
    }

    /** Returns the comment lines directly above what comes next. */
    private String comment() {
        String[] blocks = text.substring(end, skipSpace()).split("\n\\h*\n", -1);
        return blocks[blocks.length - 1].replaceAll("(?m)^\\h*--\\h?", "").strip();
    }

    private boolean hasMore() {
        return skipSpace() < text.length();
    }

    private void skipRule() {
        int semicolon = text.indexOf(';', position);
        advance(semicolon < 0 ? text.length() : semicolon + 1);
    }

    private int skipSpace() {
        Matcher space = SPACE.matcher(text).region(position, text.length());
        position = space.lookingAt() ? space.end() : position;
        return position;
    }

    private void advance(int to) {
        position = to;
        end = to;
    }

    private boolean accept(String symbol) {
        boolean found = text.startsWith(symbol, skipSpace());
        if (found) {
            advance(position + symbol.length());
        }
        return found;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    private SpecError expected(String what) {
        return position == text.length()
                ? new SpecError(file.at(end, end), "expected " + what + ", found the end of the file")
                : new SpecError(file.at(position, position + 1), "expected " + what);
    }
}
