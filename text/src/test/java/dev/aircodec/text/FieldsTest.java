package dev.aircodec.text;

import static dev.aircodec.text.Samples.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class FieldsTest {
    static Fields fieldsOf(String type, String hex, Nesting nesting) {
        Message message = empty(type);
        FieldOffsets offsets = new FieldOffsets();
        Codec<Message> codec = Contents.codecOf(message);
        codec.recordOffsets(offsets);
        codec.decode(HexFormat.of().parseHex(hex), message);
        return Fields.of(message, offsets, nesting);
    }

    private static String field(String path, int offset, int width, Object value) {
        return "{\"path\":\"" + path + "\",\"offset\":" + offset + ",\"width\":" + width + ",\"value\":" + value + "}";
    }

    @Test
    void listsFieldsInTheOrderOfTheirBits() {
        assertThat(fieldsOf("Power", "51", Nesting.NONE).json())
                .isEqualTo(
                        "{\"fields\":[" + field("Power level", 0, 5, 10) + "," + field("TX/RX mode", 5, 3, 1) + "]}");
    }

    @Test
    void putsAGroupBeforeItsMembers() {
        // 01 count, 10 presence, 00000111 id, 0011 level.
        assertThat(fieldsOf("Cells", "6073", Nesting.NONE).json())
                .containsSubsequence(
                        field("[0]", 2, 14, "{\"id\":7,\"level\":3}"),
                        field("[0].id", 4, 8, 7),
                        field("[0].level", 12, 4, 3));
    }

    @Test
    void showsACountThatIsNoMember() {
        assertThat(fieldsOf("Counted", "a9", Nesting.NONE).json())
                .containsSubsequence(field("Count", 0, 2, 2), field("Slot[0]", 2, 3, 5), field("Slot[1]", 5, 3, 1));
    }

    @Test
    void showsAnUnknownIeInHex() {
        assertThat(fieldsOf("READING", "0e01073001ff", Nesting.NONE).json())
                .contains(field("UNKNOWN", 24, 24, "\"3001ff\""));
    }

    @Test
    void countsTheOffsetsOfACarriedValueFromTheOuterMessage() {
        // The id comes after 3 presence bits, a length octet and the cell's own 2 presence bits.
        assertThat(fieldsOf("Box", "80403800", Samples.OPEN_ALL).json()).contains(field("octets.id", 13, 8, 7));
        assertThat(fieldsOf("Box", "42003800", Samples.OPEN_ALL).json()).contains(field("bits.id", 13, 8, 7));
        assertThat(fieldsOf("Box", "80403800", Nesting.NONE).json()).doesNotContain("octets.id");
    }
}
