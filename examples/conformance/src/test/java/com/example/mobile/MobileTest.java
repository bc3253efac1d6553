package com.example.mobile;

import static dev.aircodec.testkit.TemplateAssertions.assertMatches;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.gsm.L3Downlink;
import dev.aircodec.gsm.L3Uplink;
import dev.aircodec.gsm.SpecCatalog;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.testkit.Mutation;
import dev.aircodec.testkit.Mutator;
import dev.aircodec.text.bitfield.BitFieldScript;
import dev.aircodec.text.bitfield.BitTemplate;
import dev.aircodec.text.notation.Templates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class MobileTest {
    private final GsmCodec codec = new GsmCodec();
    private final Mobile mobile = new Mobile("001010123456063");
    private final Templates cell;

    MobileTest() throws IOException {
        cell = Templates.read(Path.of("src/test/resources/cell.tpl"), new SpecCatalog());
    }

    private L3Uplink send(String template) {
        L3Uplink answer = new L3Uplink();
        codec.decode(mobile.answer(codec.encode(cell.get(template).fill(new L3Downlink()))), answer);
        return answer;
    }

    @Test
    void givesItsImsi() {
        assertMatches(cell.get("identity", "001010123456063"), send("identityRequest"));
    }

    @Test
    void takesACallAndClearsIt() {
        assertMatches(cell.get("confirmed(3)"), send("anonymousSetup"));
        assertMatches(cell.get("release"), send("clearing(3)"));
    }

    @Test
    void answersABrokenMessageWithItsCause() throws IOException {
        BitTemplate status = BitFieldScript.read(Path.of("src/test/resources/script.bf"))
                .message("status_96")
                .orElseThrow();
        List<Mutation> mutations = Mutator.mutationsOf(cell.get("clearing(0)").fill(new L3Downlink()), codec);

        assertThat(mutations)
                .isNotEmpty()
                .allSatisfy(mutation -> assertMatches(status, mobile.answer(mutation.encoding())));
    }
}
