package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    static Path folder;

    private static String spec;

    @BeforeAll
    static void writeSpec() throws IOException {
        String text =
                "M DEFINITIONS ::= BEGIN Pair ::= SEQUENCE { a INTEGER { top (6) } (0..6), b SEQUENCE (SIZE (1)) OF BOOLEAN } END";
        spec = Files.writeString(folder.resolve("my spec.asn"), text).toString();
    }

    private static Call run(String input, String... arguments) {
        return run(input.getBytes(StandardCharsets.UTF_8), arguments);
    }

    private static Call run(byte[] input, String... arguments) {
        return Call.of(folder, input, arguments);
    }

    @Test
    void answersEachLineAndGoesOnAfterAnError() {
        Call result = run(
                "Pair\td0\nM.Pair\te0\nPear\t00\nPair\t0g\n",
                "decode",
                "--spec",
                spec,
                "--format",
                "json",
                "--input",
                "-");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("""
                {"a":6,"b":[true]}
                {"$error":{"message":"the value 7 is outside 0..6","path":"a","bit":0}}
                {"$error":{"message":"unknown type 'Pear'","path":"","bit":null}}
                {"$error":{"message":"'g' is not a hex digit","path":"","bit":null}}
                """);
    }

    @Test
    void showsATree() {
        assertThat(run("", "decode", "--spec", spec, "--type", "Pair", "d0").out())
                .isEqualTo("""
                Pair
                     0  110                 a: 6 (top)
                     3                      b
                     3  1                     [0]: true
                """);
    }

    @Test
    void showsFieldsAndGroups() {
        assertThat(run("", "decode", "--spec", spec, "--type", "Pair", "--format", "fields", "d0")
                        .out())
                .isEqualTo("""
                {"fields":[{"path":"a","offset":0,"width":3,"value":6},\
                {"path":"b","offset":3,"width":1,"value":[true]},{"path":"b[0]","offset":3,"width":1,"value":true}]}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE"})
    void encodes(String charset) {
        byte[] input = "\ufeff{\"b\":[true],\"a\":1}\r\n".getBytes(Charset.forName(charset));
        Call result = run(input, "encode", "--spec", spec, "--type", "Pair", "--input", "-");
        assertThat(result.out()).isEqualTo("30\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void compilesASpecOnceAndAgainWhenItChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("n.asn"), "N DEFINITIONS ::= BEGIN A ::= INTEGER (0..1) END");
        String[] call = {"decode", "--spec", file.toString(), "--type", "A", "--format", "json", "c0"};
        assertThat(run("", call).err()).contains("compiling");
        assertThat(run("", call)).isEqualTo(new Call(0, "1\n", ""));
        Files.writeString(file, "N DEFINITIONS ::= BEGIN A ::= INTEGER (0..3) END");
        assertThat(run("", call).out()).isEqualTo("3\n");
    }

    @Test
    void knowsTheGsmLibraryWithoutASpec() {
        String block = "49061b123462f2100102490305274540e504003d6b2b2b";
        assertThat(run("", "decode", "--type", "L3-Broadcast", block).out())
                .contains("SYSTEM INFORMATION TYPE 3", "RA colour: 2");
    }

    @Test
    void aTreeShowsWhatWasReadAndMarksTheFault() throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.asn"),
                "F DEFINITIONS AUTOMATIC TAGS ::= BEGIN A ::= SEQUENCE { n INTEGER (0..3), c CHOICE { x NULL, l SEQUENCE (SIZE (3)) OF SEQUENCE { f BOOLEAN, v INTEGER (0..4) } }, z BOOLEAN } END");

        assertThat(run("", "decode", "--spec", file.toString(), "--type", "A", "b3e0")
                        .out())
                .isEqualTo("""
                A
                     0  10                  n: 2
                     3                      c
                     3                        l
                     3                          [0]
                     3  1                         f: true
                     4  001                       v: 1
                     7                          [1]
                     7  1                         f: true
                     8  11100000            c.l[1].v
                        ^^^^^^^^ the value 7 is outside 0..4
                {"$error":{"message":"the value 7 is outside 0..4","path":"c.l[1].v","bit":8}}
                """);
    }

    @Test
    void nestedDecodesAContainingString() throws IOException {
        Path file = Files.writeString(
                folder.resolve("c.asn"),
                "C DEFINITIONS ::= BEGIN A ::= SEQUENCE { s OCTET STRING (CONTAINING B) } B ::= SEQUENCE { n INTEGER (0..15) } END");
        String json = run(
                        "", "decode", "--spec", file.toString(), "--type", "A", "--nested", "--format", "json", "0170")
                .out();

        assertThat(json).isEqualTo("{\"s\":{\"containing\":{\"n\":7}}}\n");
        assertThat(run(json, "encode", "--spec", file.toString(), "--type", "A", "--input", "-")
                        .out())
                .isEqualTo("0170\n");
        assertThat(run("", "decode", "--spec", file.toString(), "--type", "A", "--nested", "0170")
                        .out())
                .contains("     8  0111                  n: 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "json", "fields", "value"})
    void aDecodedStringPutsNoControlCodeOnATerminal(String format) {
        Call call = run("", "decode", "--type", "Network name", "--format", format, "90001b009b007f202e");

        assertThat(call.status()).isZero();
        assertThat(call.out()).matches("[ -~\n]+");
    }

    @Test
    void encodesValueNotation() {
        assertThat(run(
                                "p Pair ::= {\r\n a top, b { TRUE } }",
                                "encode",
                                "--spec",
                                spec,
                                "--format",
                                "value",
                                "--input",
                                "-")
                        .out())
                .isEqualTo("d0\n");
    }

    @Test
    void listsChecksAndExtracts() {
        assertThat(run("", "list", "--spec", spec, "pai").out()).isEqualTo("Pair\tM\troot\n");
        assertThat(run("", "check", spec)).isEqualTo(new Call(0, "types: 1, errors: 0, warnings: 0\n", ""));
        assertThat(run("", "extract", spec, "--out", folder.resolve("extracted").toString())
                        .status())
                .isZero();
        assertThat(folder.resolve("extracted/my spec.asn")).hasSameTextualContentAs(Path.of(spec));
        assertThat(run("", "completion").out()).contains("--nested", "import-bitfield");
    }

    @Test
    void generates() {
        Path out = folder.resolve("out");
        assertThat(run("", "generate", "--spec", spec, "--package", "a.b", "--out", out.toString())
                        .status())
                .isZero();
        assertThat(out.resolve("a/b/Pair.java")).content().contains("public final class Pair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            decode --type L3-Brodcast 00              | did you mean 'L3-Broadcast'?
            decode --type L3-Broadcast                | there is no input
            decode 00                                 | say with --type
            decode --rules xer --type A 00            | 'xer' are not supported
            decode --spec nowhere --type A 00         | nowhere does not exist
            encode --input nowhere                    | nowhere does not exist
            transcode                                 | Unmatched argument
            """)
    void aWrongCallHasStatus2(String call, String message) {
        Call result = run("", call.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aFaultyDefinitionSpoilsOnlyWhatReachesIt() throws IOException {
        String faulty = Files.writeString(
                        folder.resolve("faulty.asn"), "M DEFINITIONS ::= BEGIN\nFine ::= BOOLEAN\nBad ::= Gone\nEND")
                .toString();

        assertThat(run("", "decode", "--spec", faulty, "--type", "Fine", "--format", "json", "80")
                        .out())
                .isEqualTo("true\n");
        assertThat(run("", "decode", "--spec", faulty, "--type", "Bad", "80").err())
                .contains("'Bad' cannot be used", "faulty.asn:3:9");
        assertThat(run("", "decode", "--strict", "--spec", faulty, "--type", "Fine", "80")
                        .status())
                .isEqualTo(2);
        assertThat(run("", "check", faulty).status()).isEqualTo(2);
        assertThat(run("", "check", "--root", "Fine", faulty).out()).isEqualTo("types: 1, errors: 0, warnings: 1\n");
    }

    @Test
    void aStandardIsFetchedByItsNumber() throws IOException {
        Path series = Files.createDirectories(folder.resolve("archive/99_series/99.331"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(series.resolve("99331-100.zip")))) {
            zip.putNextEntry(new ZipEntry("m.asn"));
            zip.write(Files.readAllBytes(Path.of(spec)));
        }
        System.setProperty("aircodec.archive", folder.resolve("archive").toUri().toString());
        try {
            assertThat(run("", "list", "--spec", "3gpp:99.331:1.0.0").out()).isEqualTo("Pair\tM\troot\n");
            assertThat(run("", "check", "3gpp:99.331:2.0.0").err()).contains("no such file", "99331-200.zip");
        } finally {
            System.clearProperty("aircodec.archive");
        }
    }
}
