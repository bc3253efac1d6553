package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.corpus.nrrrc.DlDcchMessage;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.testkit.RandomMessages;
import dev.aircodec.text.SavedText;
import dev.aircodec.text.bitfield.BitFieldScript;
import dev.aircodec.text.notation.ValueNotation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TestKitTest {
    private static final Path CORPUS = Path.of(System.getProperty("aircodec.corpus"));

    @TestFactory
    Stream<DynamicTest> conformanceMessagesEncodeFromTheirText() {
        return Vector.in("conformance-rrc")
                .filter(vector -> vector.has("text"))
                .map(vector -> DynamicTest.dynamicTest(vector.text("id"), () -> {
                    UperMessage message = ValueNotation.read(
                            SavedText.read(CORPUS.resolve(vector.text("text"))), (UperMessage) vector.newMessage());
                    assertThat(new UperCodec().encode(message)).isEqualTo(vector.octets("hex"));
                }));
    }

    @Test
    void aBitFieldScriptGivesItsOctetsAndMasks() throws IOException {
        HexFormat hex = HexFormat.of();

        assertThat(BitFieldScript.read(CORPUS.resolve("values/bitfield/sample.bf"))
                        .messages())
                .<Object>map(message -> Map.of(
                        "name",
                        message.name(),
                        "hex",
                        hex.formatHex(message.octets()),
                        "mask",
                        hex.formatHex(message.mask())))
                .isEqualTo(Files.readAllLines(CORPUS.resolve("values/bitfield/sample.jsonl")).stream()
                        .map(JsonTree::parse)
                        .toList());
    }

    @Test
    void randomMessagesCoverNrRrc() {
        RandomMessages<DlDcchMessage> messages = new RandomMessages<>(DlDcchMessage::new, new UperCodec(), 1, 1024);
        Stream.generate(messages::next).limit(20_000).forEach(message -> {});

        assertThat(messages.coverage().covered())
                .isGreaterThanOrEqualTo(messages.coverage().total() * 95 / 100 + 1);
    }
}
