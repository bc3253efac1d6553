package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriedMessagesTest {
    @TempDir
    static Path folder;

    private static String spec;

    @BeforeAll
    static void writeSpec() throws IOException {
        spec = Files.writeString(folder.resolve("m.asn"), """
                M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
                UplinkDirectTransfer ::= SEQUENCE { nas-Message OCTET STRING, other OCTET STRING }
                Bits ::= SEQUENCE { s BIT STRING (CONTAINING Digit) }
                Digit ::= SEQUENCE { n INTEGER (0..9) }
                Doll ::= SEQUENCE { body SEQUENCE { inner OCTET STRING (CONTAINING Doll) } }
                END
                """).toString();
    }

    private static Call decode(String type, String hex) {
        return Call.of(folder, "", "decode", "--spec", spec, "--nested", "--format", "json", "--type", type, hex);
    }

    @Test
    void anUplinkTransferCarriesUplinkLayer3InItsNasMessageAlone() {
        String confirmed = Call.of(folder, "", "decode", "--format", "json", "--type", "L3-Uplink", "8308")
                .out()
                .strip();

        assertThat(decode("UplinkDirectTransfer", "028308028308").out())
                .isEqualTo("{\"nas-Message\":{\"containing\":" + confirmed + "},\"other\":\"8308\"}\n");
    }

    @Test
    void aBitStringIsOpenedToo() {
        assertThat(decode("Bits", "0870").out()).isEqualTo("{\"s\":{\"containing\":{\"n\":7}}}\n");
    }

    @Test
    void whatCannotBeDecodedIsLeftWithAWarning() {
        Call call = decode("Bits", "08f0");

        assertThat(call.out()).doesNotContain("containing").containsIgnoringCase("f0");
        assertThat(call.err()).contains("warning: s is left as it is: ", "15 is outside 0..9");
        assertThat(call.status()).isZero();
    }

    /** A doll is a length and then a doll, so its octets count down. */
    @Test
    void stopsAfter32Levels() {
        StringBuilder dolls = new StringBuilder();
        for (byte length = 40; length >= 0; length--) {
            dolls.append(HexFormat.of().toHexDigits(length));
        }
        Call call = decode("Doll", dolls.toString());

        assertThat(call.out().split("containing", -1)).hasSize(33);
        assertThat(call.err()).contains("strings are nested more than 32 deep");
    }
}
