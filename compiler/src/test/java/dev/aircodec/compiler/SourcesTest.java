package dev.aircodec.compiler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
    @TempDir
    Path root;

    private static Sources sources(String body, String... roots) {
        Specs specs = Specs.of(Map.of("m.asn", "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN " + body + " END"));
        return Compilation.of(specs, Options.forPackage("p").withRoots(List.of(roots)))
                .sources();
    }

    @Test
    void rewritesOnlyWhatChangedAndRemovesOnlyItsOwn() throws IOException {
        sources("A ::= NULL  B ::= NULL").writeTo(root);
        Files.writeString(root.resolve("p/Mine.java"), "class Mine {}");
        assertThat(sources("A ::= NULL  B ::= NULL").writeTo(root)).isEqualTo(new Sources.Changes(0, 0));
        assertThat(sources("A ::= NULL").writeTo(root)).isEqualTo(new Sources.Changes(1, 1));
        assertThat(root.resolve("p").toFile().list()).containsOnly("A.java", "Mine.java", "SpecCatalog.java");
    }

    @Test
    void neverOverwritesAUsersFile() throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("p")).resolve("B.java"), "class B {}");
        assertThatThrownBy(() -> sources("A ::= NULL  B ::= NULL").writeTo(root))
                .hasMessageContaining("would be overwritten");
        assertThat(root.resolve("p").toFile().list()).containsOnly("B.java");
    }

    @Test
    void keepsGeneratedFilesThatMayNotBeRemoved() throws IOException {
        sources("A ::= NULL  B ::= NULL  C ::= NULL").writeTo(root);
        sources("A ::= NULL").writeTo(root, "B.java"::equals);
        assertThat(root.resolve("p").toFile().list()).containsOnly("A.java", "C.java", "SpecCatalog.java");
    }

    @Test
    void sourcesAndTestsInOneFolderLeaveEachOtherAlone() throws IOException {
        Compilation compilation = Compilation.of(Trial.specs("m.asn", Trial.module("A ::= NULL")), Trial.UPER);
        Sources sources = compilation.sources();
        sources.writeTo(root);
        assertThat(compilation.tests().writeTo(root)).isEqualTo(new Sources.Changes(1, 0));
        assertThat(sources.writeTo(root)).isEqualTo(new Sources.Changes(0, 0));
        assertThat(sources.isOfThisKind(root.resolve("p/A.java"))).isTrue();
        assertThat(sources.isOfThisKind(root.resolve("p/APropertiesTest.java"))).isFalse();
        assertThat(sources.isOfThisKind(root.resolve("p/Missing.java"))).isFalse();
    }

    @Test
    void rootsPruneWhatTheyDoNotReach() {
        assertThat(sources("A ::= SEQUENCE OF B  B ::= SEQUENCE {}  C ::= NULL", "M.A")
                        .files())
                .containsOnlyKeys("A.java", "B.java", "SpecCatalog.java");
    }

    @Test
    void aClassStaysTheSameWhenTheSpecGainsTypes() {
        String type = "DL-DCCH-Message ::= SEQUENCE { a ENUMERATED { x, y }, b ENUMERATED { true } }";
        assertThat(sources("Earlier ::= SEQUENCE { a ENUMERATED { x, y } } " + type)
                        .files()
                        .get("DlDcchMessage.java"))
                .isEqualTo(requireNonNull(sources(type).files().get("DlDcchMessage.java")));
    }

    @Test
    void namesDifferInMoreThanCase() {
        assertThat(sources("Ab-c ::= NULL  Abc ::= NULL  Same ::= NULL END N DEFINITIONS ::= BEGIN Same ::= NULL")
                        .files())
                .containsOnlyKeys("AbC.java", "Abc_.java", "MSame.java", "NSame.java", "SpecCatalog.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void specsReadTheSameHoweverTheyWereSaved(String charset) throws IOException {
        String text = "M DEFINITIONS ::= BEGIN\r\n-- caf\u00e9\r\nA\u00a0::= NULL\r\nEND";
        Path file = Files.write(root.resolve("m.ASN"), text.getBytes(Charset.forName(charset)));
        Sources sources = Compilation.of(Specs.read(List.of(file)), Options.forPackage("p"))
                .sources();
        assertThat(sources.files().get("A.java")).contains("caf&#233;");
    }
}
