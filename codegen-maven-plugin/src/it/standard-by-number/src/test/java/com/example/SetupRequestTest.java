package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.rrc.EstablishmentCause;
import com.example.rrc.UlCcchMessage;
import dev.aircodec.runtime.UperCodec;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SetupRequestTest {
    @Test
    void asksForData() {
        UlCcchMessage message = new UlCcchMessage();
        new UperCodec().decode(HexFormat.of().parseHex("100000000028"), message);

        var request = message.getMessage().getC1().getRrcSetupRequest().getRrcSetupRequest();
        assertEquals(EstablishmentCause.MO_DATA, request.getEstablishmentCause());
        assertEquals(1, request.getUeIdentity().getRandomValue());
    }
}
