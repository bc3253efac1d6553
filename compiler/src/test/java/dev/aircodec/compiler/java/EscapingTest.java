package dev.aircodec.compiler.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Api;
import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Trial;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a spec's comments, strings and labels hold, the generated code is ASCII and has the same API. */
class EscapingTest {
    private static final Api PLAIN = Api.of(quoting(""));

    private static Sources quoting(String text) {
        String asn1 = Trial.module("-- a " + text + "\nA ::= SEQUENCE {\n-- a " + text + "\ns UTF8String DEFAULT \""
                + text.replace("\"", "\"\"") + "\" }");
        String table = "# a " + text + "\nie B\nX " + text.replaceAll("\\w", "") + " | 8";
        return Compilation.of(Trial.specs("m.asn", asn1, "m.ie", table), Trial.UPER)
                .sources();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "*/",
                        "/*",
                        "\\",
                        "\\u000a",
                        "\"",
                        "$L",
                        "$",
                        "{@code",
                        "}",
                        "<b>",
                        "&",
                        "\u00e9",
                        Character.toString(0x1f600))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 25)
    void textStaysText(@ForAll("texts") String text) {
        Sources sources = quoting(text);

        assertThat(Api.of(sources)).isEqualTo(PLAIN);
        assertThat(sources.files().values()).allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
    }
}
