package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.example.clock.LocalTime;
import com.example.clock.Zones;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.testkit.Allocation;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class TimeZoneTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();

    @Test
    void worksInATableAndInCsn1() {
        LocalTime time = new LocalTime().setHour(9).setOffset(-210);

        assertEquals("0949", HEX.formatHex(codec.encode(time)));
        assertEquals("{\"Hour\":9,\"Offset\":-210}", Json.write(time));

        assertEquals(
                "40a480", HEX.formatHex(codec.encode(new Zones().setHome(60).setVisited(-210))));
    }

    @Test
    void keepsUnusualBitsUntilTheValueChanges() {
        LocalTime time = new LocalTime();
        codec.decode(HEX.parseHex("0908"), time);

        assertEquals("0908", HEX.formatHex(codec.encode(Json.read(Json.write(time), new LocalTime()))));
        assertEquals("0940", HEX.formatHex(codec.encode(time.setOffset(60))));
    }

    @Test
    void anErrorHasItsPlace() {
        DecodeException error =
                assertThrows(DecodeException.class, () -> codec.decode(HEX.parseHex("09a0"), new LocalTime()));

        assertEquals(
                "Offset at 8: 10 is no digit",
                error.getPath() + " at " + error.getBitOffset() + ": " + error.getReason());
    }

    @Test
    void allocatesNothing() {
        LocalTime time = new LocalTime();
        byte[] octets = HEX.parseHex("0908");

        assertEquals(0, Allocation.whenWarm(() -> {
            codec.decode(octets, time);
            codec.encode(time, octets, 0);
        }));
    }
}
