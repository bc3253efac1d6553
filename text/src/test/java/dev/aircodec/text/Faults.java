package dev.aircodec.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;

/** Checks errors together with their places. */
public final class Faults {
    private Faults() {}

    /** Takes a text of one line with an {@code @} before the fault, which the reader does not see. */
    public static void assertFault(String marked, Consumer<String> reader, String error) {
        assertThatThrownBy(() -> reader.accept(marked.replace("@", "")))
                .isInstanceOf(TextException.class)
                .hasMessage("line 1, column " + (marked.indexOf('@') + 1) + ": " + error);
    }
}
