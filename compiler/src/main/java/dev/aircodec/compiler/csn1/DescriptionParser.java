package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a string description (TS 24.007 annex B). Tightest first: postfixes, concatenation, {@code &}, {@code | !}. */
final class DescriptionParser {
    private static final Pattern LABEL = Pattern.compile("([^<>{}:;|]++):(?!=)");
    private static final Pattern LITERAL = Pattern.compile("[01LH](?: *+[01LH])*+(?![A-Za-z2-9_](?<!\\db))");
    private static final Pattern SYMBOL = Pattern.compile("[01LH]");
    /** What stands in angle brackets is a name unless it is one of the things that a description starts with. */
    private static final Pattern DESCRIPTION = Pattern.compile(
            "[<{]|(?:[01LH] *+)++(?:[<>{|*(!&]|bit\\b)|(?i:bit|octet|null) *+(?:[<>{(*|=&:!]|exclude\\b)");

    private static final Pattern NAME = Pattern.compile("[^<>{}:;|]++");
    private static final Pattern END = Pattern.compile("[|!&}>;]|$");
    private static final Pattern OPEN = Pattern.compile("\\*\\*|\\( *+\\* *+\\)");
    /** The older texts write {@code bit (4) - 0000} for an exclusion. */
    private static final Pattern MINUS = Pattern.compile("-(?= *+[01{])");

    /** A field that has lost its colon, and a name with an exponent inside its brackets. */
    private static final Pattern FIELD =
            Pattern.compile("(.*?)[ _]*+(?<![A-Za-z])(?<!spare )(?:(bit|octet)(?: string)? *+(\\(.*\\))?)");

    private static final Pattern REPEATED = Pattern.compile("([^()]*[^() ]) *+(\\(.*\\))");
    private static final Pattern VARIABLE = Pattern.compile("([A-Za-z_][\\w ]*+)=");

    private final Cursor in;
    private final ExpressionParser expressions;

    private final Map<String, UnaryOperator<Expression>> functions;
    private final ErrorCollector warnings;

    DescriptionParser(Cursor in, Map<String, UnaryOperator<Expression>> functions, ErrorCollector warnings) {
        this.in = in;
        this.functions = functions;
        this.warnings = warnings;
        this.expressions = new ExpressionParser(in, functions);
    }

    Node description() {
        return description(false);
    }

    private Node description(boolean braced) {
        return in.nested(() -> {
            List<Reachability.Alternative> written = new ArrayList<>();
            List<Node> alternatives = new ArrayList<>(List.of(intersection(written)));
            while (in.at("|") || in.at("!")) {
                if (in.accept("|")) {
                    alternatives.add(intersection(written));
                } else {
                    in.expect("!");
                    in.deepen();
                    alternatives = new ArrayList<>(
                            List.of(new Node.ErrorBranch(anyOf(alternatives), intersection(new ArrayList<>()))));
                }
            }
            Reachability.check(written, braced, warnings);
            return anyOf(alternatives);
        });
    }

    private static Node anyOf(List<Node> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : new Node.Alternation(alternatives);
    }

    /** Adds the parts that it starts with to those of the alternatives that were written before it. */
    private Node intersection(List<Reachability.Alternative> written) {
        Reachability.Alternative first = new Reachability.Alternative(new ArrayList<>(), new ArrayList<>());
        written.add(first);
        Node left = concatenation((part, place) -> {
            first.parts().add(part);
            first.places().add(place);
        });
        for (int start = in.position(); in.accept("&"); start = in.position()) {
            in.deepen();
            left = new Node.Combined(
                    left, Node.Operation.INTERSECTION, concatenation((part, place) -> {}), in.from(start));
        }
        return left;
    }

    private Node concatenation(BiConsumer<Node, Location> observer) {
        List<Node> parts = new ArrayList<>();
        do {
            int start = in.position();
            parts.add(in.nested(this::postfixed));
            observer.accept(parts.get(parts.size() - 1), in.from(start));
            if (in.accept("//")) {
                // After a concatenation in braces, that is what may be cut; after anything else, all that came before.
                in.deepen();
                boolean braced = parts.get(parts.size() - 1) instanceof Node.Concatenation;
                List<Node> cut = parts.subList(braced ? parts.size() - 1 : 0, parts.size());
                Node truncation = new Node.Truncation(braced ? unbraced(cut.get(0)) : List.copyOf(cut), false);
                cut.clear();
                parts.add(truncation);
            }
        } while (!in.at(END));
        return new Node.Concatenation(parts);
    }

    private static List<Node> unbraced(Node node) {
        return node.parts().size() == 1 && node.parts().get(0) instanceof Node.Concatenation inner
                ? unbraced(inner)
                : node.parts();
    }

    private Node postfixed() {
        Node node = term(false);
        while (true) {
            int start = in.position();
            if (in.accept(OPEN).isPresent()) {
                node = new Node.Repeat(node, Optional.empty());
            } else if (in.at("(") || in.accept("*")) {
                node = new Node.Repeat(node, Optional.of(expressions.operand()));
            } else if (in.acceptWord("exclude") || in.accept(MINUS).isPresent()) {
                node = new Node.Combined(node, Node.Operation.EXCLUSION, term(true), in.from(start));
            } else if (in.accept("==")) {
                node = new Node.Combined(node, Node.Operation.INTERSECTION, term(true), in.from(start));
            } else if (in.accept(":=")) {
                node = new Node.Combined(node, Node.Operation.INTERSECTION, integer(node), in.from(start));
            } else if (in.accept("=")) {
                Node sent = term(true);
                node = new Node.Combined(
                        node,
                        Node.Operation.SEND,
                        in.accept(OPEN).isPresent() ? new Node.Repeat(sent, Optional.empty()) : sent,
                        in.from(start));
            } else {
                return node;
            }
            in.deepen();
        }
    }

    /** Where a value is expected, its bits are one term; elsewhere an exponent binds to the last of them. */
    private Node term(boolean value) {
        int start = in.position();
        if (in.acceptWord("null")) {
            return Node.empty();
        }
        if (in.acceptWord("bit")) {
            return Node.Bits.of(1);
        }
        if (in.acceptWord("octet")) {
            return new Node.Bits(Optional.of(Expression.of(1)), 8, Node.Values.ANY);
        }
        if (in.accept("{")) {
            return closedBy("}", description(true));
        }
        if (in.accept("[")) {
            return closedBy(
                    "]",
                    new Node.Let(
                            Spelling.singleSpaced(
                                    in.expect(VARIABLE, "'name ='").group(1)),
                            expressions.expression()));
        }
        if (!in.accept("<")) {
            return new Node.Literal(
                    in.expect(value ? LITERAL : SYMBOL, "'<', '{', 'bit', 'octet', 'null', 0, 1, L or H")
                            .group()
                            .replace(" ", ""));
        }
        Optional<MatchResult> label = in.accept(LABEL);
        Node content = closedBy(">", in.at(DESCRIPTION) ? description() : reference());
        return label.<Node>map(found -> new Node.Labelled(Spelling.singleSpaced(found.group(1)), content, doc(start)))
                .orElse(content);
    }

    private Node reference() {
        int start = in.position();
        String name = Spelling.singleSpaced(in.expect(NAME, "a name").group());
        Location place = in.from(start);
        return new Node.Reference(name, place, false, otherReading(name, place));
    }

    /** Returns what the text between angle brackets says if it is not the name of a definition. */
    private Optional<Node> otherReading(String name, Location place) {
        if (name.equals("L/H")) {
            return Optional.of(new Node.Flag(true, OptionalLong.empty(), true));
        }
        Matcher field = FIELD.matcher(name);
        Matcher repeated = REPEATED.matcher(name);
        String text;
        if (field.matches()) {
            String bits = field.group(2) + Objects.requireNonNullElse(field.group(3), "");
            text = field.group(1).isEmpty() ? bits : "< " + field.group(1) + " : " + bits + " >";
        } else if (repeated.matches()) {
            text = "< " + repeated.group(1) + " > " + repeated.group(2);
        } else {
            return Optional.empty();
        }
        Cursor other = new Cursor(text, (from, to) -> place);
        ErrorCollector ignored = new ErrorCollector();
        return ignored.attempt(new DescriptionParser(other, functions, ignored)::description)
                .filter(node -> other.atEnd());
    }

    /** Takes the number after {@code :=} in the width of the field before it. */
    private Node integer(Node field) {
        int start = in.position();
        MatchResult number = in.expect(ExpressionParser.NUMBER, "a number");
        long value = ExpressionParser.valueOf(number);
        long width = widthOf(field);
        if (number.group().length() == width && number.group().matches("[01]+") && value >>> width != 0) {
            // It can only be meant as bits.
            return new Node.Literal(number.group());
        }
        if (width < 1 || width > Step.MAX_WIDTH || value >>> width != 0) {
            throw new SpecError(in.from(start), "':=' needs a field of fixed width that holds this number");
        }
        return new Node.Literal(Prefixes.of(value, (int) width));
    }

    private static long widthOf(Node node) {
        if (node instanceof Node.Repeat repeat) {
            return widthOf(repeat.item())
                    * repeat.count().map(count -> count.constant().orElse(0)).orElse(0L);
        }
        return node instanceof Node.Bits bits
                ? bits.unit()
                : node.children().size() == 1 ? widthOf(node.children().get(0)) : 0;
    }

    private Node closedBy(String bracket, Node inside) {
        in.expect(bracket);
        return inside;
    }

    private Doc doc(int start) {
        String notation = Spelling.singleSpaced(in.textFrom(start));
        Location place = in.from(start);
        String rest = place.file()
                .text()
                .substring(
                        place.end(),
                        Math.min(place.end() + 400, place.file().text().length()))
                .lines()
                .findFirst()
                .orElse("");
        String comment = rest.matches("[^<]*?--.*")
                ? rest.substring(rest.indexOf("--") + 2).strip()
                : "";
        return new Doc(notation.length() > 200 ? notation.substring(0, 200) + " [and so on]" : notation, comment);
    }
}
