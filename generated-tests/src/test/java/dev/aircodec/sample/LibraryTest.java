package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.gsm.LocationAreaIdentification;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.linked.Sighting;
import dev.aircodec.sample.linked.SpecCatalog;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** A user's protocol that takes IEs from a library, which is a Maven dependency. */
class LibraryTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();

    @Test
    void theMembersHaveTheLibrarysClasses() {
        LocationAreaIdentification area =
                new LocationAreaIdentification().setMcc("001").setMnc("01").setLac(7);
        Sighting sighting = new Sighting().setArea(area).setNext(120);
        sighting.getMutableSubscriber().setTmsi(0x01020304);

        assertThat(HEX.formatHex(codec.encode(sighting))).isEqualTo("05f40102030400f11000072122");
        assertThat(new SpecCatalog().entries()).hasSize(1);
    }

    @Test
    void anErrorInsideALibrarysTypeHasItsWholePath() {
        assertThatThrownBy(() -> codec.decode(HEX.parseHex("05f40102030400f11000"), new Sighting()))
                .hasMessageContaining("Area.LAC");
    }
}
