package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodingClassesTest {
    private static final String PROJECT = "../codegen-maven-plugin/src/it/own-coding/src/main/";

    @TempDir
    Path folder;

    @Test
    void aUsersCodingServesEveryCommand() {
        String classes = folder.resolve("classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                classes,
                                PROJECT + "java/com/example/TimeZoneCoding.java"))
                .isZero();

        assertThat(run("", "decode", "--class-path", classes, "--format", "json", "0949")
                        .out())
                .isEqualTo("{\"Hour\":9,\"Offset\":-210}\n");
        assertThat(run("{\"Hour\":9,\"Offset\":60}", "encode", "--class-path", classes, "--input", "-")
                        .out())
                .isEqualTo("0940\n");
        assertThat(run("", "random", "--class-path", classes, "--count", "20").out())
                .hasLineCount(20);
    }

    @Test
    void aClassThatIsMissingIsNamed() {
        Call call = run("", "decode", "0949");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("com.example.TimeZoneCoding", "--class-path");
    }

    private Call run(String input, String... arguments) {
        return Call.of(
                folder,
                input,
                Stream.concat(Stream.of(arguments), Stream.of("--spec", PROJECT + "aircodec", "--type", "Local time"))
                        .toArray(String[]::new));
    }
}
