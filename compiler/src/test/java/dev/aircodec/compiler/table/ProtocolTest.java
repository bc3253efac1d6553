package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    private static final String MESSAGES = "~message UP~message DOWN~message EITHER";

    /** TS 24.007 11.2.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            discriminator 6                        # uplink   # u4 0110 00000101
            discriminator 5~send sequence number   # uplink   # u4 0101 u2 000101
            discriminator 5~send sequence number   # downlink # u4 0101 spare=00 000101
            discriminator 3~transaction identifier # both     # 0/1 u3 0011 if(spare=1 u7)() 00000101
            type bits 3                            # uplink   # spare=00000 101
            """)
    void givesItsMessagesTheirHeader(String settings, String direction, String header) {
        Models models = Models.tables(
                "protocol P~" + settings + "~5 | " + direction + " | M~message M~Type | Message type | M | V | 1");

        assertThat(models.wire("M")).isEqualTo(header + " ies()");
    }

    @Test
    void aDispatchHasTheMessagesOfItsDirections() {
        Models models =
                Models.tables("protocol P~discriminator 3~transaction identifier~1 | uplink | UP~1 | downlink | DOWN"
                        + "~protocol Q~discriminator 5~send sequence number~2 | both | EITHER~dispatch D~P | uplink~Q | uplink"
                        + MESSAGES);

        assertThat(models.outline("D")).isEqualTo("<UP UP | EITHER EITHER>");
        assertThat(((Type.ChoiceType) models.type("D")).layout())
                .isEqualTo(new Layout.Dispatch(0, 1 << 3, 1 << 5, 0, List.of(0x301, 0x502)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $discriminator 16                                        # expected a number in 0..15
            $skip indicator                                          # expected the columns Type | Direction | Message
            $256 | uplink | UP                                       # expected a number in 0..255
            discriminator 5~send sequence number~$64 | uplink | UP   # a type of this protocol has 6 bits
            1 | uplink | $DWON                                       # unknown message 'DWON'; did you mean 'DOWN'?
            1 | uplink | UP~2 | uplink | $UP                         # this one is listed twice
            protocol $P                                              # the protocol 'P' is declared twice
            1 | uplink | UP~dispatch D~$Q | uplink                   # expected the name of a protocol and a direction
            1 | uplink | UP~dispatch $D~P | downlink                 # no message is sent in these directions
            1 | uplink | UP~$1 | both | EITHER~dispatch D~P | uplink # 'UP' has this type in D too
            1 | up | UP~protocol Q~discriminator 1~2 | up | DOWN~dispatch $D~P | up~Q | up # all a protocol discriminator or none
            """)
    void aFaultIsReportedAtItsPlace(String rows, String message) {
        Models.tables("protocol P~" + rows + MESSAGES).hasError(message);
    }
}
