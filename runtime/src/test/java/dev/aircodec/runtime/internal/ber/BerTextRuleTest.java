package dev.aircodec.runtime.internal.ber;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

/** X.690 8.23 to 8.26. */
class BerTextRuleTest {
    @Test
    void charactersAreTheContents() {
        text(2, "").codes("a\u20ac", "8004 006120ac");
    }

    @Test
    void aTimeIsSentWithoutItsSeparators() {
        Element<String> time = text(1, "##:##:##");
        time.codes("12:30:59", "8006 313233303539");
        for (String hex : List.of("8005 3132333035", "8007 31323330353930", "8006 31323330353a")) {
            assertThat(time.fault(hex)).contains("not a time");
        }
        assertThat(time.refusalOf("12-30-59")).contains("not of the form");
    }

    @Test
    void aDurationIsSentWithoutItsP() {
        text(1, "P*").codes("P1Y", "8002 3159");
        assertThat(text(1, "P*").refusalOf("P1X")).contains("not of the form");
        assertThat(text(1, "P*").fault("8000")).contains("not a time");
    }

    private static Element<String> text(int width, String form) {
        BerTextRule rule = new BerTextRule(width, "..", "..", form);
        return new Element<>((out, value) -> rule.write(out, 0x80, new Text().set(value), "f"), in -> {
            Text value = new Text().set("stale");
            rule.read(in, value, "f");
            return value.toString();
        });
    }
}
