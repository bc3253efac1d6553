package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeCommandTest {
    private static final String VALUE = "IDENTITY-REQUEST : { Skip-indicator 0, Identity-type { Type 1 } }";
    private static final String TEMPLATE =
            "request(kind) L3-Downlink ::= IDENTITY-REQUEST : { Identity-type { Type kind } }";

    @TempDir
    Path folder;

    private Call encode(String input, String... arguments) {
        return Call.of(
                folder,
                input,
                Stream.concat(Stream.of("encode", "--input", "-"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Test
    void takesTheTypeOfAValueFromTheOption() {
        assertThat(encode(VALUE, "--format", "value", "--type", "L3-Downlink")).isEqualTo(new Call(0, "051801\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L3-Downlink\t", "request L3-Downlink ::= ", "request\tL3-Downlink ::= "})
    void orFromTheText(String start) {
        assertThat(encode(start + VALUE, "--format", "value")).isEqualTo(new Call(0, "051801\n", ""));
    }

    @Test
    void aValueWithoutATypeIsAWrongCall() {
        Call call = encode(VALUE, "--format", "value");

        assertThat(call.err()).contains("say with --type what the value is");
        assertThat(call.status()).isEqualTo(2);
    }

    @Test
    void aColumnCountsTheTypeBeforeTheTab() {
        Call call = encode("L3-Downlink\tGOODBYE : {}", "--format", "value");

        assertThat(call.out()).contains("line 1, column 13: ", "GOODBYE");
        assertThat(call.status()).isOne();
    }

    @Test
    void fillsATemplate() {
        assertThat(encode(TEMPLATE, "--template", "request(3)")).isEqualTo(new Call(0, "051803\n", ""));
    }

    @Test
    void aWildcardCannotBeEncoded() {
        Call call = encode(TEMPLATE, "--template", "request(?)");

        assertThat(call.out()).startsWith("{\"$error\":");
        assertThat(call.status()).isOne();
    }
}
