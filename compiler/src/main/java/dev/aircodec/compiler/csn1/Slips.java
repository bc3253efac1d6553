package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends the kinds of typing error that the standards' CSN.1 has, in a definition that cannot be parsed as it stands. */
final class Slips {
    private static final String WIDTH = "(?:bit|octet)\\b(?: *+\\([^<>{}]*\\))?";
    private static final String LABEL = "[A-Za-z][\\w/ -]*+";

    /** A kind of slip: the first group of the pattern is replaced. */
    private record Kind(Pattern pattern, String replacement, String warning) {
        Kind(String pattern, String replacement, String warning) {
            this(Pattern.compile(pattern), replacement, warning);
        }
    }

    private static final List<Kind> KINDS = List.of(
            // A text export shows each character of the Symbol font as a parenthesis.
            new Kind("(\\()(?= *+(?:[01L] *+[|I] |<))", "{", "this is taken for an opening brace"),
            new Kind(
                    "(?:[ {][01]++|[ {]L|[>}]) ++(I) ++(?:[01H]++[ <{}]|[<{])", "|", "the letter I is taken for a bar"),
            new Kind("<[^<>:;{}]++(::=|;)(?=[^<>{};]*+[<>])", ":", "this is taken for the colon after a label"),
            new Kind("<[^<>:{}]++(> *+:)(?= *+" + WIDTH + ")", ":", "this '>' is taken to come after the width"),
            new Kind("<[^<>:{}]+?( )(?=[01]{2,}+ *+<)", " : ", "a colon is taken to stand here"),
            new Kind("<[^<>:{}]++: *+(>)(?= *+\\w)", "<", "this '>' is taken for '<'"),
            new Kind("(?:>| [01]++) *+(reserved)(?= *+[|}])", "< reserved >", "this is taken for '< reserved >'"),
            new Kind("[>}=] *+([.,:]|[a-z](?![\\w(]))(?= *+[<{}!|;]| *+$)", "", "this stray character is left out"));

    /** A label and its colon where no angle bracket has opened. */
    private static final Pattern BARE_FIELD =
            Pattern.compile("(?:[>{}|!=]|\\*\\*) *+(?:[01LH]++ ++)*+(" + LABEL + ":(?![:=]))");

    private static final Pattern BARE_WIDTH =
            Pattern.compile(" *+" + WIDTH + "(?: *+\\*\\*)?(?: *+= *+<[^<>]*+>)?| *+<[^<>]*+>");

    private final ErrorCollector errors;
    private Passage text;

    private Slips(Passage text, ErrorCollector errors) {
        this.text = text;
        this.errors = errors;
    }

    static Passage mend(Passage definition, ErrorCollector errors) {
        Slips slips = new Slips(definition, errors);
        slips.dropRemarks();
        KINDS.forEach(slips::replace);
        slips.openBareFields();
        return Brackets.balanced(slips.text, errors);
    }

    /** A comment may have lost a hyphen, or have been wrapped into a line that has none. */
    private void dropRemarks() {
        for (int start = 0; start < text.text().length(); ) {
            int end = endOfLine(start);
            String line = text.text().substring(start, end);
            Matcher remark =
                    Pattern.compile("(?<![^\\s>};])-[ -]*+\\p{L}[^<>]*+$").matcher(line);
            Location first = text.originOf(start);
            boolean wrapped = line.matches(" *+\\p{L}{3}[^<>{}|;]*+")
                    && !BARE_FIELD.matcher("{" + line).lookingAt()
                    && !line.matches("(?i) *+(bit|octet|null|exclude)\\b.*")
                    && first.line() > 1
                    && first.file().lineText(first.line() - 1).contains("--");
            if (wrapped || remark.find()) {
                int from =
                        start + (wrapped ? line.length() - line.stripLeading().length() : remark.start());
                change(from, end, " ".repeat(end - from), "this is taken for a comment");
            }
            start = end;
        }
    }

    private int endOfLine(int start) {
        Location first = text.originOf(start);
        int end = start + 1;
        while (end < text.text().length()
                && text.originOf(end).file().equals(first.file())
                && text.originOf(end).line() == first.line()) {
            end++;
        }
        return end;
    }

    private void replace(Kind kind) {
        for (Matcher found = kind.pattern().matcher(text.text());
                found.find();
                found = kind.pattern().matcher(text.text())) {
            change(found.start(1), found.end(1), kind.replacement(), kind.warning());
        }
    }

    private void openBareFields() {
        for (Matcher found = BARE_FIELD.matcher(text.text()); found.find(); found = BARE_FIELD.matcher(text.text())) {
            Matcher width = BARE_WIDTH
                    .matcher(text.text())
                    .region(found.end(), text.text().length());
            if (width.lookingAt() && !text.text().substring(width.end()).matches(" *+>.*")) {
                text = text.replace(width.end(), width.end(), ">");
            }
            errors.warning(
                    text.at(found.start(1), found.end(1)), "this field lacks its brackets; they are taken to be there");
            text = text.replace(found.start(1), found.start(1), "<");
        }
    }

    private void change(int start, int end, String replacement, String warning) {
        errors.warning(text.at(start, end), warning);
        text = text.replace(start, end, replacement);
    }
}
