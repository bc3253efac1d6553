package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true: its commands are run, and its code must stand in a file that the build compiles or runs. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```");
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

    @TempDir
    static Path folder;

    @TestFactory
    Stream<DynamicTest> everyExampleHolds() throws IOException {
        String sources = bare(textOf(".*/src/.*\\.(java|asn|csn|ie|tpl|bf)"));
        return BLOCK.matcher(textOf("\\.\\./(README|docs/[^/]*)\\.md"))
                .results()
                .filter(block -> block.group(1).matches("console|java|asn1|csn|ie|tpl|bf"))
                .map(block -> DynamicTest.dynamicTest(
                        block.group(2).lines().findFirst().orElseThrow(), () -> {
                            if (block.group(1).equals("console")) {
                                Stream.of(block.group(2).split("(?m)^\\$ \\./aircodec ", -1))
                                        .skip(1)
                                        .forEach(ManualTest::run);
                            } else {
                                assertThat(block.group(2).split("\n\n", -1))
                                        .allMatch(passage -> sources.contains(bare(passage)));
                            }
                        }));
    }

    /** A last line of three dots stands for the rest of the output. */
    private static void run(String exchange) {
        String[] arguments = ARGUMENT.matcher(exchange.lines().findFirst().orElseThrow())
                .results()
                .map(word ->
                        word.group(1) != null ? word.group(1) : word.group().replaceFirst("^examples/", "../examples/"))
                .toArray(String[]::new);
        String shown = exchange.substring(exchange.indexOf('\n') + 1);
        String printed = Call.of(folder, "", arguments).out();

        assertThat(
                        shown.endsWith("...\n")
                                ? printed.substring(0, Math.min(printed.length(), shown.length() - 4)) + "...\n"
                                : printed)
                .isEqualTo(shown);
    }

    private static String textOf(String pattern) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Stream.concat(
                Stream.of(ROOT.resolve("README.md")),
                Stream.of(
                                "docs",
                                "examples",
                                "specs/gsm/src",
                                "specs/nas/src",
                                "generated-tests/src",
                                "codegen-maven-plugin/src/it")
                        .flatMap(ManualTest::under))) {
            for (Path file : files.filter(
                            path -> path.toString().replace('\\', '/').matches(pattern))
                    .sorted()
                    .toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    private static Stream<Path> under(String name) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(name))) {
            return files.toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String bare(String code) {
        return code.replaceAll("(?m)(//|--) .*$", "").replaceAll("\\s+", "");
    }
}
