package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledCatalogTest {
    private static final String OWN = """
            library aircodec-5gs
            ie Own
            Area  | Location area identification
            Slice | S-NSSAI
            """;

    private final Catalog catalog = new BundledCatalog();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "ATTACH REQUEST, gsm",
        "attach request, gsm",
        "eps.ATTACH REQUEST, nas.eps",
        "EPS attach request, nas.eps",
        "REGISTRATION REQUEST, nas.fivegs",
        "5gs.REGISTRATION REQUEST, nas.fivegs",
        "5gs.SERVICE REQUEST, nas.fivegs",
        "5GS-Uplink, nas.fivegs",
        "SMS-Downlink, nas.sms"
    })
    void aNameIsThatOfTheFirstLibraryUnlessItSaysAnother(String name, String library) {
        assertThat(catalog.newMessage(name).getClass().getPackageName()).isEqualTo("dev.aircodec.cli." + library);
    }

    @Test
    void aTemplateOfAHiddenTypeIsEncodedAsThat() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tpl"), "reject eps.ATTACH-REJECT ::= { EMM-cause 7 }\n");

        assertThat(Call.of(folder, "", "encode", "--input", file.toString(), "--template", "reject")
                        .out())
                .isEqualTo("074407\n");
    }

    @Test
    void aSpecUsesTheLibrariesWithTheirOffsets() throws IOException {
        Path spec = Files.writeString(folder.resolve("own.ie"), OWN);

        assertThat(Call.of(folder, "", "decode", "--spec", spec.toString(), "--type", "Own", "00f110000701")
                        .out())
                .containsPattern("24 .* LAC: 7")
                .containsPattern("40 .* SST: 1");
    }

    @Test
    void generatedSourceLinksToThePublishedClasses() throws IOException {
        Path spec = Files.writeString(folder.resolve("own.ie"), OWN);
        Call.of(folder, "", "generate", "--spec", spec.toString(), "--package", "p", "--out", folder.toString());

        assertThat(folder.resolve("p/Own.java"))
                .content()
                .contains("import dev.aircodec.gsm.LocationAreaIdentification;", "import dev.aircodec.nas.fivegs.");
    }
}
