package dev.aircodec.nas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Reflection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the manual's list of messages true. After a change to the specs, run with {@code -Dgolden.update}. */
class MessageListTest {
    private static final Path PAGE = Path.of("../../docs/nas-messages.md");

    @Test
    void theManualListsEveryMessage() throws IOException {
        String page = """
                # The messages of aircodec-nas

                `MessageListTest` generates this page from `specs/nas`. Each heading is a class that decodes any message under it.
                """
                + EntryPoints.all()
                        .map(entry -> "\n## " + entry.getClass().getName() + "\n\n| message | class |\n| --- | --- |\n"
                                + entry.descriptor().members().stream()
                                        .sorted(Comparator.comparing(Member::name))
                                        .map(message -> "| " + message.name() + " | `"
                                                + Reflection.initPart(entry, message.slot())
                                                        .getClass()
                                                        .getSimpleName()
                                                + "` |\n")
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining());
        if (System.getProperty("golden.update") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).hasContent(page);
    }
}
