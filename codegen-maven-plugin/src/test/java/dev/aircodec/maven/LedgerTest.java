package dev.aircodec.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
    private static final String OUTPUT = "target/generated";

    @TempDir
    Path folder;

    /** Runs what the goal does for the first of the executions that a project declares. */
    private static void build(Path project, Path root, String packageName, String type, String... ids)
            throws IOException {
        Plugin plugin = new Plugin();
        for (String id : ids) {
            PluginExecution declared = new PluginExecution();
            declared.setId(id);
            declared.addGoal("generate");
            plugin.addExecution(declared);
        }
        MavenProject model = new MavenProject();
        model.getBuild().addPlugin(plugin);
        Executions executions = new Executions(model, new MojoExecution(plugin, "generate", ids[0]), new Properties());
        Ledger ledger = new Ledger(project, project.resolve("target/aircodec"), executions);
        Sources sources = Compilation.of(
                        Specs.of(Map.of("m.asn", "M DEFINITIONS ::= BEGIN " + type + " ::= NULL END")),
                        Options.forPackage(packageName))
                .sources();
        sources.writeTo(root, ledger.writtenTo(sources.folderIn(root))::contains);
        ledger.record(type, sources.folderIn(root), sources);
    }

    private Path copyOf(Path project) throws IOException {
        Path copy = folder.resolve("copy");
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(project.relativize(file)));
            }
        }
        return copy;
    }

    @Test
    void aCopyOfAProjectLeavesTheOriginalAlone() throws IOException {
        Path original = folder.resolve("original");
        build(original, original.resolve(OUTPUT), "inside", "A", "one", "two");
        build(original, folder.resolve("elsewhere"), "outside", "A", "two", "one");
        Path copy = copyOf(original);
        build(copy, copy.resolve(OUTPUT), "moved", "A", "one");

        assertThat(original.resolve(OUTPUT + "/inside/A.java")).exists();
        assertThat(folder.resolve("elsewhere/outside/A.java")).exists();
        assertThat(copy.resolve(OUTPUT + "/inside")).isEmptyDirectory();
    }

    @Test
    void anEntryWithAnAbsoluteFolderCountsOnlyInItsOwnProject() throws IOException {
        Path original = folder.resolve("original");
        build(original, original.resolve(OUTPUT), "first", "A", "one");
        Files.write(
                original.resolve("target/aircodec/generate-one"),
                List.of("0", original.resolve(OUTPUT + "/first").toString(), "A.java"));
        Path copy = copyOf(original);

        build(copy, copy.resolve(OUTPUT), "second", "A", "one");
        assertThat(original.resolve(OUTPUT + "/first/A.java")).exists();
        build(original, original.resolve(OUTPUT), "second", "A", "one");
        assertThat(original.resolve(OUTPUT + "/first/A.java")).doesNotExist();
    }

    @Test
    void aRenamedExecutionRemovesOnlyWhatStillBearsTheHeader() throws IOException {
        Path root = folder.resolve(OUTPUT);
        build(folder, root, "before", "A", "old");
        Files.writeString(root.resolve("before/A.java"), "// Mine now.");
        build(folder, root, "after", "A", "new");

        assertThat(root.resolve("before").toFile().list()).containsExactly("A.java");
    }

    @Test
    void aGeneratedFileThatThisBuildDidNotWriteStays() throws IOException {
        Path root = folder.resolve(OUTPUT);
        build(folder, root, "p", "A", "one");
        Files.copy(root.resolve("p/A.java"), root.resolve("p/Kept.java"));
        build(folder, root, "p", "B", "one");

        assertThat(root.resolve("p").toFile().list())
                .containsExactlyInAnyOrder("B.java", "Kept.java", "SpecCatalog.java");
    }

    @Test
    void twoExecutionsCanSwapTheirPackages() throws IOException {
        Path root = folder.resolve(OUTPUT);
        build(folder, root, "p", "A", "one", "two");
        build(folder, root, "q", "B", "two", "one");
        build(folder, root, "q", "A", "one", "two");
        build(folder, root, "p", "B", "two", "one");

        assertThat(root.resolve("p").toFile().list()).containsExactlyInAnyOrder("B.java", "SpecCatalog.java");
        assertThat(root.resolve("q").toFile().list()).containsExactlyInAnyOrder("A.java", "SpecCatalog.java");
    }
}
