package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Shows reviewers the generated code. After a deliberate change, run with {@code -Dgolden.update}. */
class GoldenTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @Test
    void generatedCodeIsAsReviewed() throws IOException {
        Sources sources = Compilation.of(Specs.read(List.of(GOLDEN)), Options.forPackage("example"))
                .sources();
        if (System.getProperty("golden.update") != null) {
            sources.writeTo(GOLDEN);
        }
        Path folder = sources.folderIn(GOLDEN);
        assertThat(folder.toFile().list())
                .containsOnlyOnceElementsOf(sources.files().keySet())
                .hasSize(sources.files().size());
        sources.files().forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
    }
}
