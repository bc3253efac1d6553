package dev.aircodec.text.notation;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.Nesting;
import dev.aircodec.text.TextException;
import java.util.Optional;

/** Messages in the value notation of ITU-T X.680, as test specifications print it. */
public final class ValueNotation {
    private ValueNotation() {}

    /** Returns a message with a member a line. Reading the text gives the same message. */
    public static String write(Message message) {
        return write(message, Nesting.NONE);
    }

    /** Returns a message in which a string that carries a value is {@code CONTAINING value}. */
    public static String write(Message message, Nesting nesting) {
        return ValueWriter.write(message, nesting);
    }

    /**
     * Overwrites a message and returns it. Sizes are left for the encoder to check.
     *
     * @throws TextException if the text is not a value of the message's type, which leaves the message empty
     */
    public static <M extends Message> M read(String text, M target) {
        target.clear();
        return Template.parse(text, target.descriptor()).fill(target);
    }

    /** Returns the type of a text that starts {@code name Type ::=}. */
    public static Optional<String> typeOf(String text) {
        return Parser.startsWithDefinition(text)
                ? new Parser(text)
                        .definitions().stream()
                                .findFirst()
                                .map(first -> first.type().orElse(first.name()).text())
                : Optional.empty();
    }
}
