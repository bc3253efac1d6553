package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.rrc.RrcReconfiguration;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.testkit.Allocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class RealMessageTest {
    @Test
    void decodesWithoutAllocating() throws IOException {
        byte[] octets = HexFormat.of().parseHex(Files.readString(Path.of("real.hex")));
        UperCodec codec = new UperCodec();
        RrcReconfiguration message = new RrcReconfiguration();

        assertEquals(0, Allocation.whenWarm(() -> codec.decode(octets, message)));
        assertTrue(message.getCriticalExtensions().hasRrcReconfiguration());
        assertArrayEquals(octets, codec.encode(message));
    }
}
