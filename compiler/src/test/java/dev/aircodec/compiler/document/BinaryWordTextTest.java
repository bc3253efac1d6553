package dev.aircodec.compiler.document;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.compiler.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample has hidden markers, a tracked deletion, a field, a table and a brace of the Symbol font. */
class BinaryWordTextTest {
    private static final Path SAMPLE = Path.of("src/test/resources/sample.doc");

    @TempDir
    Path folder;

    private Path zipped(byte[] document) throws IOException {
        Path file = folder.resolve("99080-100.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("99080-100.DOC"));
            zip.write(document);
        }
        return file;
    }

    @Test
    void isReadAloneOrInAZip() throws IOException {
        for (Path file : List.of(SAMPLE, zipped(Files.readAllBytes(SAMPLE)))) {
            assertThat(Specs.read(List.of(file)).texts().values())
                    .containsExactlyInAnyOrder(
                            "Demo-Types DEFINITIONS ::= BEGIN\nLevel-Of ::= INTEGER (0..7)\nEND\n",
                            "< Rest > ::= { 0 | 1 < Gain : bit (3) > }\n");
        }
    }

    @Test
    void oneThatIsCutShortIsRefused() throws IOException {
        Path cut = zipped(Arrays.copyOf(Files.readAllBytes(SAMPLE), 2000));

        assertThatThrownBy(() -> Specs.read(List.of(cut))).hasMessageContaining("99080-100.DOC is damaged, cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aircodec.spec.maxArchiveOctets", "aircodec.spec.maxOctets"})
    void isReadUnderTheLimits(String property) {
        System.setProperty(property, "100");
        try {
            assertThatThrownBy(() -> Specs.read(List.of(SAMPLE)))
                    .hasMessageContainingAll("limit of 100 octets", property);
        } finally {
            System.clearProperty(property);
        }
    }

    @Test
    void inAFolderItIsReadBesideASupplementAndNotBesideSpecs() throws IOException {
        Files.copy(SAMPLE, folder.resolve("standard.doc"));
        Files.writeString(folder.resolve("mine.csn"), "amend < Rest > change \"(3)\" to \"(4)\" ;");
        assertThat(types(Specs.read(List.of(folder)), UPER.withStrict(true))).containsExactly("Level-Of", "Rest");

        Files.writeString(folder.resolve("mine.csn"), "< Mine > ::= bit ;");
        assertThat(warnings(Specs.read(List.of(folder)), UPER))
                .singleElement()
                .asString()
                .contains("this is not read");
    }
}
