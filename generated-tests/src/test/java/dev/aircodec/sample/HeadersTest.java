package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.tables.SessionMessage;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest {
    private final GsmCodec codec = new GsmCodec();
    private final SessionMessage message = new SessionMessage();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    5209c10119       | { OPEN : { Bearer 5, Procedure 9, Peer { Short 3 } } }
    0200c1020207     | { OPEN : { Bearer 0, Procedure 0, Peer { Long { Number 7 } } } }
    17abcd0200c22105 | { PROTECTED-MESSAGE : { Security-header-type 1, MAC 43981, Body Plain : CLOSE : { Reason 5 } } }
    27abcd0200c2     | { PROTECTED-MESSAGE : { Security-header-type 2, MAC 43981, Body Plain : CLOSE : {} } }
    27abcd0200c1ff   | { PROTECTED-MESSAGE : { Security-header-type 2, MAC 43981, Body Ciphered : '0200C1FF'H } }
    27abcd0200c23005aa | { PROTECTED-MESSAGE : { Security-header-type 2, MAC 43981, Body Ciphered : '0200C23005AA'H } }
    """)
    void fixedBitsChooseTheMessage(String hex, String value) {
        codec.decode(HexFormat.of().parseHex(hex), message);

        assertThat(message).isEqualTo(ValueNotation.read(value, new SessionMessage()));
        assertThat(codec.encode(message)).asHexString().isEqualToIgnoringCase(hex);
    }

    @ParameterizedTest
    @CsvSource({"0200c3, 97", "37abcd00, 97", "0200c1, 96", "17abcd0200c1ff, 96", "17abcd0200c3, 97"})
    void anErrorHasTheCauseToAnswerWith(String hex, int cause) {
        assertThat(codec.tryDecode(HexFormat.of().parseHex(hex), message)).isFalse();
        assertThat(codec.lastError().getProtocolCause()).hasValue(cause);
    }

    @Test
    void onlyACipheredMessageMayBeOctets() {
        message.getMutableProtectedMessage()
                .setSecurityHeaderType(1)
                .setMac(0)
                .getMutableBody()
                .setCiphered(new byte[1]);

        assertThatThrownBy(() -> codec.encode(message)).hasMessageContaining("this alternative is not sent");
    }

    @Test
    void aProtocolSaysWhichUnknownIesHaveALongLength() {
        codec.decode(HexFormat.of().parseHex("0200c27f000221012105"), message);

        assertThat(message.getClose().getReason()).isEqualTo(5);
        assertThat(message.getClose().getFrame().getIrregularIe(0).getOctets().toHex())
                .isEqualTo("7f00022101");
    }
}
