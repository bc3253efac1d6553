package dev.aircodec.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cursor over JSON tokens that knows the path of the field at hand, for errors. */
final class JsonInput {
    private final JsonParser parser;
    private final StringBuilder path = new StringBuilder();

    /** For a copy, where the original starts. */
    private @Nullable JsonLocation place;

    JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** Moves to the next token, and tells whether there is one. */
    boolean next() {
        return parsing(() -> parser.nextToken() != null);
    }

    boolean at(JsonToken token) {
        return parser.hasToken(token);
    }

    void expect(JsonToken token, String what) {
        if (!at(token)) {
            throw expected(what);
        }
    }

    /** Passes each key of the object at hand, with the cursor at its value. */
    void object(Consumer<String> entry) {
        expect(JsonToken.START_OBJECT, "an object");
        while (next() && !at(JsonToken.END_OBJECT)) {
            String key = parsing(parser::currentName);
            next();
            within(path.isEmpty() ? key : "." + key, () -> entry.accept(key));
        }
    }

    /** Passes each index of the array at hand, with the cursor at its value. */
    void array(IntConsumer item) {
        expect(JsonToken.START_ARRAY, "an array");
        for (int i = 0; next() && !at(JsonToken.END_ARRAY); i++) {
            int index = i;
            within("[" + i + "]", () -> item.accept(index));
        }
    }

    /** Passes over the value at hand, and returns a cursor that stands at a copy of it. */
    JsonInput detach() {
        return copies().get();
    }

    /** Passes over the value at hand, and returns what gives a new cursor at a copy of it. */
    Supplier<JsonInput> copies() {
        JsonLocation at = place == null ? parser.currentTokenLocation() : place;
        String copy = Json.print(out -> parsing(() -> {
            out.copyCurrentStructureExact(parser);
            return true;
        }));
        String here = path.toString();
        return () -> {
            JsonInput detached = new JsonInput(parsing(() -> Json.parser(copy)));
            detached.path.append(here);
            detached.place = at;
            detached.next();
            return detached;
        };
    }

    String string() {
        expect(JsonToken.VALUE_STRING, "a string");
        return parsing(parser::getText);
    }

    byte[] hex() {
        String digits = string();
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw expected("pairs of hex digits");
        }
        return HexFormat.of().parseHex(digits);
    }

    BigInteger integer() {
        expect(JsonToken.VALUE_NUMBER_INT, "a whole number");
        return parsing(parser::getBigIntegerValue);
    }

    int count() {
        BigInteger count = integer();
        if (count.signum() < 0 || count.bitLength() > 30) {
            throw expected("a number from 0 to 2^30 - 1");
        }
        return count.intValue();
    }

    double number() {
        if (!at(JsonToken.VALUE_NUMBER_INT)) {
            expect(JsonToken.VALUE_NUMBER_FLOAT, "a number");
        }
        return parsing(parser::getDoubleValue);
    }

    TextException expected(String what) {
        String text = parser.hasCurrentToken() ? parsing(parser::getText) : "the end of the text";
        String found = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return fail("expected " + what + ", found " + (at(JsonToken.VALUE_STRING) ? Json.quote(found) : found));
    }

    TextException fail(String reason) {
        return failAt(reason, parser.currentTokenLocation());
    }

    private void within(String step, Runnable read) {
        int length = path.length();
        path.append(step);
        try {
            read.run();
        } catch (IllegalArgumentException refused) {
            throw fail(String.valueOf(refused.getMessage()));
        }
        path.setLength(length);
    }

    private TextException failAt(String reason, JsonLocation here) {
        JsonLocation at = place == null ? here : place;
        return new TextException(reason, path.toString(), at.getLineNr(), Math.max(1, at.getColumnNr()));
    }

    private <T> T parsing(Step<T> step) {
        try {
            return step.run();
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", "");
            throw failAt("this is not JSON: " + reason, parser.currentLocation());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
