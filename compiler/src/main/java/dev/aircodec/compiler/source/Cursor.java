package dev.aircodec.compiler.source;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in some text that is parsed without a lexer. Spaces before whatever is asked for are skipped. */
public final class Cursor {
    private final int maxDepth = SpecLimits.maxDepth();

    private final String text;
    private final BiFunction<Integer, Integer, Location> places;
    private int position;
    private int depth;

    /** Takes the text, and what gives the place of a stretch of it. */
    public Cursor(String text, BiFunction<Integer, Integer, Location> places) {
        this.text = text;
        this.places = places;
    }

    public static Cursor in(Location cell) {
        return new Cursor(
                cell.text().replaceAll("[\\s\\h]", " "),
                (start, end) -> cell.file().at(cell.start() + start, cell.start() + end));
    }

    public int position() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        return position;
    }

    public boolean atEnd() {
        return position() == text.length();
    }

    public boolean at(String symbol) {
        return text.startsWith(symbol, position());
    }

    public boolean at(Pattern pattern) {
        return pattern.matcher(text).region(position(), text.length()).lookingAt();
    }

    public boolean accept(String symbol) {
        boolean found = at(symbol);
        position += found ? symbol.length() : 0;
        return found;
    }

    public Optional<MatchResult> accept(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position(), text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher);
    }

    /** Accepts a word in any case. */
    public boolean acceptWord(String word) {
        int end = position() + word.length();
        boolean found = text.regionMatches(true, position, word, 0, word.length())
                && (end == text.length() || !Character.isLetter(text.charAt(end)));
        position = found ? end : position;
        return found;
    }

    public void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    public MatchResult expect(Pattern pattern, String what) {
        return accept(pattern).orElseThrow(() -> expected(what));
    }

    /** Returns the place of what was read from a position on. */
    public Location from(int start) {
        return places.apply(
                start, start + text.substring(start, position).stripTrailing().length());
    }

    public String textFrom(int start) {
        return text.substring(start, position);
    }

    /** Parses a construct that can hold itself, within a depth that the stack can take. */
    public <T> T nested(Supplier<T> construct) {
        int outer = depth;
        try {
            deepen();
            return construct.get();
        } finally {
            depth = outer;
        }
    }

    /** Counts an operator that wraps what came before it, until the enclosing {@link #nested} ends. */
    public void deepen() {
        if (++depth > maxDepth) {
            throw new SpecError(from(position()), "this is nested more than " + maxDepth + " deep");
        }
    }

    public SpecError expected(String what) {
        String found = atEnd()
                ? "nothing more"
                : Character.isISOControl(text.charAt(position)) ? "a control code" : "'" + text.charAt(position) + "'";
        return new SpecError(
                places.apply(position, Math.min(text.length(), position + 1)), "expected " + what + ", found " + found);
    }
}
