package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.factory;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MutatorTest {
    private static List<String> faults(List<Mutation> mutations, Mutation.Fault fault) {
        return mutations.stream()
                .filter(mutation -> mutation.fault() == fault)
                .map(mutation -> mutation.error().getPath())
                .toList();
    }

    private static List<Mutation> uper(String type, String text) {
        return Mutator.mutationsOf((UperMessage) value(type, text), new UperCodec());
    }

    private static List<String> encodings(List<Mutation> mutations, Mutation.Fault fault) {
        return mutations.stream()
                .filter(mutation -> mutation.fault() == fault)
                .map(mutation -> HexFormat.of().formatHex(mutation.encoding()))
                .toList();
    }

    @Test
    void countsAnItemThatIsNotThere() {
        // The valid encoding is 40 08 00 80, with the count in the last 3 bits of its second octet.
        List<Mutation> mutations = uper("Report", "{ serving { id 1 }, others { { id 2 } } }");

        assertThat(encodings(mutations, Mutation.Fault.BAD_LENGTH)).containsExactly("40090080");
    }

    @Test
    void breaksAnEnumerationThatLeavesRoomInItsBits() {
        List<Mutation> mutations =
                uper("Strings", "{ mask '0000'B, bits '1'B, octets '1234'H, text \"a\", colour red }");

        assertThat(faults(mutations, Mutation.Fault.OUT_OF_RANGE)).containsExactly("colour");
        assertThat(faults(mutations, Mutation.Fault.MISSING_MANDATORY)).isEmpty();
    }

    @Test
    void leavesAloneNumbersThatMayTakeAnyValue() {
        List<Mutation> mutations = uper("Numbers", "{ negative -50, signed 0, gaps 1, wide 0, huge 0 }");

        assertThat(faults(mutations, Mutation.Fault.OUT_OF_RANGE))
                .contains("negative", "signed")
                .doesNotContain("wide", "huge");
    }

    @Test
    void breaksOnlyTheFirstTwoItemsOfAList() {
        List<Mutation> mutations = uper("Cells", "{ { id 1 }, { id 2 }, { id 3 } }");

        assertThat(faults(mutations, Mutation.Fault.OUT_OF_RANGE)).containsExactly("[0].id", "[1].id");
    }

    @Test
    void dropsABerElementAndShortensWhatEnclosesIt() {
        // The valid encoding is 30 08 a0 06 80 01 07 81 01 03.
        List<Mutation> mutations =
                Mutator.mutationsOf((BerMessage) value("Report", "{ serving { id 7, level 3 } }"), new BerCodec());

        assertThat(encodings(mutations, Mutation.Fault.MISSING_MANDATORY)).containsExactly("3000", "3005a003810103");
        assertThat(encodings(mutations, Mutation.Fault.TRUNCATED)).containsExactly("3008a0068001078101");
    }

    @Test
    void stepsOverLongTagsAndLengths() {
        String octets = "00".repeat(130);
        List<Mutation> mutations = Mutator.mutationsOf(
                (BerMessage) value("Long", "{ first '" + octets + "'H, second TRUE }"), new BerCodec());

        assertThat(encodings(mutations, Mutation.Fault.MISSING_MANDATORY)).contains("3081869f288182" + octets);
    }

    @Test
    void dropsMandatoryIesButNotOptionalOnes() {
        GsmMessage reading =
                (GsmMessage) value("Meter-Uplink", "READING : { Kind 7, Unit 8, Serial 'AA'H, Interval 5 }");
        List<Mutation> mutations = Mutator.mutationsOf(reading, new GsmCodec());

        assertThat(encodings(mutations, Mutation.Fault.MISSING_MANDATORY))
                .containsExactlyInAnyOrder("0e01", "0e0107", "0e0107082105");
        assertThat(mutations)
                .filteredOn(mutation -> mutation.fault() == Mutation.Fault.MISSING_MANDATORY)
                .allSatisfy(mutation ->
                        assertThat(mutation.error().getProtocolCause()).hasValue(96));
    }

    @Test
    void aMutationNamesItsFaultAndGuardsItsOctets() {
        Mutation mutation = uper("Level", "3").get(0);
        mutation.encoding()[0] = 0;

        assertThat((mutation.encoding()[0] >> 4) & 15).isGreaterThan(9);
        assertThat(mutation).hasToString("out of range: " + mutation.error().getMessage());
    }

    @Provide
    Arbitrary<Message> reports() {
        return Messages.of(factory("Report"));
    }

    @Property(tries = 30)
    void theDecoderRefusesEveryMutationAndTheMessageStays(@ForAll("reports") Message report) {
        AperCodec codec = new AperCodec();
        String before = Json.write(report);

        assertThat(Mutator.mutationsOf((AperMessage) report, codec))
                .isNotEmpty()
                .noneMatch(mutation -> codec.tryDecode(mutation.encoding(), (AperMessage) empty("Report")));
        assertThat(Json.write(report)).isEqualTo(before);
    }
}
