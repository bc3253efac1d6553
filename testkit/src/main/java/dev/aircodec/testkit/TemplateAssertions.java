package dev.aircodec.testkit;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.bitfield.BitTemplate;
import dev.aircodec.text.notation.Mismatch;
import dev.aircodec.text.notation.Template;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;

/** JUnit 5 assertions that list every field that differs. */
public final class TemplateAssertions {
    private TemplateAssertions() {}

    public static void assertMatches(Template expected, Message received) {
        requireNone(expected.mismatches(received), received.descriptor().name());
    }

    /** Takes the text of a template. */
    public static void assertMatches(String expected, Message received) {
        assertMatches(Template.parse(expected, received.descriptor()), received);
    }

    public static void assertMatches(BitTemplate expected, byte[] received) {
        requireNone(expected.mismatches(received), expected.name());
    }

    private static void requireNone(List<Mismatch> mismatches, String name) {
        if (!mismatches.isEmpty()) {
            Assertions.fail(mismatches.stream()
                    .map(mismatch -> "\n  " + mismatch)
                    .collect(Collectors.joining("", name + " does not match:", "")));
        }
    }
}
