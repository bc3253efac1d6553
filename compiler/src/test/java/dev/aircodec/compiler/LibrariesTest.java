package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
    private static final Options USER = Options.forPackage("user");
    private static final String BASE = """
            coding serial
            class | base.Serial
            bits  | 8
            number | 0-9

            ie Pair
            Count | 8
            repeat Items, Count times
                Item | Inner
            end

            ie Inner
            High | 4
            Low  | 4

            meaning Weight
            for Low
            unit kg
            else | 2 * x

            meaning Height
            for High
            else | x + 1

            ie Unused
            A | 4
            B | 4
            """;

    @TempDir
    private Path root;

    @BeforeEach
    void makeALibrary() throws IOException {
        Libraries.write(
                root,
                "base",
                Specs.of(Map.of("base.ie", BASE, "m.asn", "M DEFINITIONS ::= BEGIN T ::= SEQUENCE { a BOOLEAN } END")),
                Options.forPackage("base").withRoots(List.of("Pair", "T")));
    }

    @Test
    void aTypeIsLinkedAndNotGeneratedAgain() {
        Map<String, String> files = sources("library base\nie Own\nKind | 8\nPair | Pair");

        assertThat(files).containsOnlyKeys("Own.java", "SpecCatalog.java");
        assertThat(files.get("Own.java")).contains("import base.Pair;", "readLinked(reusePair(), in, \"Pair\")");
    }

    @Test
    void codingsAndAsn1TypesComeAlong() {
        assertThat(sources("library base\nie Own\nNumber | serial\nValue | ber T")
                        .get("Own.java"))
                .contains("import base.Serial;", "import base.T;");
    }

    @Test
    void meaningsHoldForOwnMembersIfTheyAreAskedFor() {
        String own = "\nie Own\nKind | 8\nLow | 8";

        assertThat(sources("library base" + own).get("Own.java")).doesNotContain("kg");
        assertThat(sources("library base with meanings" + own).get("Own.java")).contains("kg");
        assertThat(Trial.warnings(specs("library base with meanings" + own), USER))
                .isEmpty();
    }

    @Test
    void aLibraryPassesOnTheMeaningsThatItAskedFor() throws IOException {
        Libraries.write(
                root, "middle", specs("library base with meanings\nie Two\nA | 4\nB | 4"), Options.forPackage("m"));

        assertThat(sources("library middle with meanings\nie Own\nKind | 8\nLow | 8")
                        .get("Own.java"))
                .contains("kg");
    }

    @Test
    void anOwnNameHidesTheLibrarysWhichCanStillBeHad() {
        Map<String, String> files = sources("""
                library base
                ie Inner
                A | 8
                B | 8
                ie Own
                Mine   | Inner
                Theirs | base.Inner
                """);

        assertThat(files.get("Own.java")).contains("private Inner mine;", "private base.Inner theirs;");
    }

    @Test
    void variablesDoNotTakeTheLibrarysRegisters() {
        assertThat(sources("library base\nie Own\nMore | 8\nPair | Pair\nif More = 1\nLast | 8\nend")
                        .get("Own.java"))
                .contains("in.variables().set(1, ")
                .doesNotContain("set(0, ");
    }

    @Test
    void aLibraryBringsThoseThatItUses() throws IOException {
        Libraries.write(root, "middle", specs("library base\nie Two\nA | Pair\nB | Pair"), Options.forPackage("mid"));

        assertThat(sources("library middle\nie Own\nTwo | Two\nInner | Inner").get("Own.java"))
                .contains("import mid.Two;", "import base.Inner;");
    }

    @Test
    void aJarServesAsAFolderDoes() throws IOException {
        Path jar = root.resolve("packed.jar");
        try (FileSystem contents = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Libraries.write(contents.getPath("/"), "packed", specs(BASE), Options.forPackage("packed"));
        }
        Specs specs = specs("library packed\nie Own\nA | 8\nB | Inner")
                .withLibraries(
                        Libraries.on(() -> List.of(root.resolve("absent"), jar)).relocated(name -> "moved." + name));

        assertThat(Compilation.of(specs, USER).sources().files().get("Own.java"))
                .contains("import moved.packed.Inner;");
    }

    @Test
    void theClassPathIsLeftAloneUnlessALibraryIsNamed() {
        Specs specs = specs("ie Own\nA | 4\nB | 4").withLibraries(Libraries.on(() -> {
            throw new AssertionError("asked for");
        }));

        assertThat(Compilation.of(specs, USER).types()).hasSize(1);
    }

    @Test
    void theFingerprintFollowsTheLibrary() throws IOException {
        Specs specs = specs("library base\nie Own\nA | 8\nB | Inner");
        String before = specs.fingerprint(USER);
        Libraries.write(root, "base", specs(BASE), Options.forPackage("base"));

        assertThat(specs.fingerprint(USER)).isNotEqualTo(before);
        assertThat(root.resolve("META-INF/aircodec/base").toFile().list())
                .containsExactlyInAnyOrder("library.properties", "0-own.ie");
    }

    @Test
    void writingAgainTouchesNothing() throws IOException {
        Path index = root.resolve("META-INF/aircodec/base/library.properties");
        Files.setLastModifiedTime(index, FileTime.fromMillis(0));
        makeALibrary();

        assertThat(Files.getLastModifiedTime(index).toMillis()).isZero();
    }

    @Test
    void faultsAreNamed() throws IOException {
        Libraries.write(root, "ring", specs("library ring\nie A\nA | 8"), Options.forPackage("ring"));

        assertThatThrownBy(() -> sources("library bse\nie Own\nA | Pair"))
                .hasMessageContaining("own.ie:1:9: error: no library is called 'bse'")
                .hasMessageEndingWith("1 error");
        assertThatThrownBy(() -> sources("library ring\nie Own\nA | 8")).hasMessageContaining("'ring' uses itself");
        assertThatThrownBy(() -> sources("library base\nie Own\nA | Unused"))
                .hasMessageContaining("unknown definition 'Unused'");
        assertThatThrownBy(() -> Libraries.write(root, "../up", specs(BASE), USER))
                .hasMessageContaining("cannot be the name of a library");
    }

    @Test
    void aModuleThatALibraryHasIsRefused() {
        Specs specs = Specs.of(Map.of(
                        "own.ie", "library base", "m.asn", "M DEFINITIONS ::= BEGIN T ::= SEQUENCE { b NULL } END"))
                .withLibraries(Libraries.on(() -> List.of(root)));

        assertThatThrownBy(() -> Compilation.of(specs, USER)).hasMessageContaining("a library defines this too");
    }

    @Test
    void anotherVersionIsRefused() throws IOException {
        Path index = root.resolve("META-INF/aircodec/base/library.properties");
        Files.writeString(index, Files.readString(index).replaceFirst("version=.*", "version=0.0.9"));

        assertThatThrownBy(() -> sources("library base\nie Own\nA | 8"))
                .hasMessageContaining("the library base was generated by aircodec 0.0.9");
    }

    private Specs specs(String table) {
        return Specs.of(Map.of("own.ie", table)).withLibraries(Libraries.on(() -> List.of(root)));
    }

    private Map<String, String> sources(String table) {
        return Compilation.of(specs(table), USER).sources().files();
    }
}
