package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListCommandTest {
    @TempDir
    Path folder;

    private static List<String> names(Call call) {
        return call.out()
                .lines()
                .map(line -> line.substring(0, line.indexOf('\t')))
                .toList();
    }

    @Test
    void everyWordMustBeInTheNameWhateverItsCaseAndPunctuation() {
        assertThat(names(Call.of(folder, "", "list", "LINK", "l3_down")))
                .contains("L3-Downlink")
                .doesNotContain("L3-Uplink");
    }

    @Test
    void theRootsOfTheLibraryAreItsEntryPoints() {
        Call call = Call.of(folder, "", "list", "--roots");

        assertThat(names(call))
                .contains("L3-Broadcast", "L3-Downlink", "L3-Uplink", "CHANNEL REQUEST")
                .doesNotContain("Network name")
                .isSortedAccordingTo(String.CASE_INSENSITIVE_ORDER);
        assertThat(call.out().lines()).allMatch(line -> line.endsWith("\troot"));
    }

    @Test
    void warnsIfNothingIsFound() {
        Call call = Call.of(folder, "", "list", "zebra");

        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("warning: no type has such a name");
        assertThat(call.status()).isZero();
    }

    @Test
    void leavesOutAFaultyTypeAndSaysSo() throws IOException {
        Path spec = Files.writeString(
                folder.resolve("m.asn"),
                "M DEFINITIONS ::= BEGIN Top ::= SEQUENCE { a Inner } Inner ::= SEQUENCE { b BOOLEAN } Bad ::= Gone END");
        Call call = Call.of(folder, "", "list", "--spec", spec.toString());

        assertThat(call.out()).isEqualTo("Inner\tM\nTop\tM\troot\n");
        assertThat(call.err()).contains("the specs have faults");
    }
}
