package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SystemInformationType3Test {
    /** Cell 0x1234 in 262-01 and area 0x0102. Its rest octets are L L L H L H 010 1 L L L, and padding. */
    private static final byte[] BLOCK =
            HexFormat.ofDelimiter(" ").parseHex("49 06 1b 12 34 62 f2 10 01 02 49 03 05 27 45 40 e5 04 00 3d 6b 2b 2b");

    private final GsmCodec codec = new GsmCodec();

    @Test
    void decodesTheTableAndItsRestOctets() {
        L3Broadcast broadcast = new L3Broadcast();
        codec.decode(BLOCK, broadcast);
        SystemInformationType3 message = broadcast.getSystemInformationType3();
        assertThat(message.getCellIdentity().getCi()).isEqualTo(0x1234);
        assertThat(message.getLocationAreaIdentification().getLac()).isEqualTo(0x0102);
        assertThat(message.getControlChannelDescription().getT3212()).isEqualTo(5);
        assertThat(message.getSi3RestOctets().getEarlyClassmarkSending()).isTrue();
        assertThat(message.getSi3RestOctets().getGprsIndicator().getRaColour()).isEqualTo(2);
        assertThat(codec.encode(broadcast)).isEqualTo(BLOCK);
    }

    @Test
    void keepsOddSpareBitsAndPadding() {
        byte[] odd = BLOCK.clone();
        odd[0] = 0x01;
        odd[11] |= 0x18;
        odd[22] = 0;
        L3Broadcast broadcast = new L3Broadcast();
        codec.decode(odd, broadcast);
        assertThat(codec.encode(Json.read(Json.write(broadcast), new L3Broadcast())))
                .isEqualTo(odd);
    }
}
