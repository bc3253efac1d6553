package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the manual's list of messages true. After a change to the specs, run with {@code -Dgolden.update}. */
class MessageListTest {
    private static final Path PAGE = Path.of("../../docs/gsm-messages.md");

    @Test
    void theManualListsEveryMessage() throws IOException {
        StringBuilder page = new StringBuilder("""
                # The messages of aircodec-gsm

                `MessageListTest` generates this page from `specs/gsm`. Each heading is a type that decodes any message under it.
                """);
        Catalog catalog = new SpecCatalog();
        for (String entryPoint : List.of(
                "L3-Uplink",
                "L3-Downlink",
                "L3-Broadcast",
                "RPDU",
                "RR short downlink",
                "RR short uplink",
                "EC-CCCH",
                "EC-BCCH",
                "Downlink RLC/MAC control message",
                "Uplink RLC/MAC control message")) {
            Descriptor entry = catalog.newMessage(entryPoint).descriptor();
            page.append("\n## ").append(entry.name()).append("\n\n| message | class |\n| --- | --- |\n");
            entry.members().stream()
                    .filter(message ->
                            !message.isEncodingDetail() && message.type().kind() == Kind.RECORD)
                    .sorted(Comparator.comparing(Member::name))
                    .forEach(message -> page.append("| ")
                            .append(message.name())
                            .append(" | `")
                            .append(message.type().newMessage().getClass().getSimpleName())
                            .append("` |\n"));
        }
        if (System.getProperty("golden.update") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).hasContent(page.toString());
    }
}
