package dev.aircodec.compiler.csn1;

import static dev.aircodec.compiler.Trial.UPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A built-in rename that does not fit is skipped in silence, so this looks at what the published grammars give. */
@EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
class SupplementNamesTest {
    /** A class, and what has a better name in it or in the classes inside it. */
    private static final String BETTER_NAMES = """
            PacketUplinkAssignmentMessageContent Address Mode Gprs Escaped Egprs Evolved Multicarrier Allocation Emst
            PacketUplinkAssignmentMessageContentDynamicAllocationStruct Timeslots Plain PowerControlled
            PacketUplinkAssignmentMessageContentDynamicAllocation2Struct Timeslots Plain PowerControlled Btti Rtti
            PacketDownlinkAssignmentMessageContent Address Mode GprsOrEgprs Evolved Multicarrier Tti Btti Frequencies
            PacketTimeslotReconfigureMessageContent Mode Gprs Egprs Evolved Multicarrier Rtti Carriers
            PacketTimeslotReconfigureMessageContentDynamicAllocationStruct Timeslots Plain PowerControlled
            PacketTimeslotReconfigureMessageContentDynamicAllocation2Struct Timeslots Plain PowerControlled Btti Rtti
            PacketUplinkAckNackMessageContent Mode Gprs Egprs
            EgprsAckNackDescriptionIe Filling Sized
            PacketAccessRejectMessageContent
            RejectStruct Address
            RepeatedPageInfoStruct TbfByPtmsi TbfByIdentity RrConnection Identity
            PacketPollingRequestMessageContent Address
            PacketPowerControlTimingAdvanceMessageContent Update Both
            PacketTbfReleaseMessageContent
            PacketResourceRequestMessageContent Address
            PacketCellChangeOrderMessageContent Address Target Gsm InterRat
            FrequencyParametersIe Carrier
            GprsMobileAllocationIe Frequencies ByIndex
            GlobalTfiIe
            IaRestOctets Plain Egprs FrequenciesBeforeTime Gprs Assignment
            EgprsPacketUplinkAssignment Allocation Dynamic MultiBlock Btti Rtti
            PacketUplinkAssignment Allocation Dynamic SingleBlock
            PacketDownlinkAssignment Tti Btti Rtti
            Si13RestOctets Access OnCcch OnPbcch
            """;

    private static final List<String> ROOTS = Stream.concat(
                    Stream.of("IA Rest Octets", "SI 13 Rest Octets"),
                    Stream.of(
                                    "Uplink Assignment",
                                    "Downlink Assignment",
                                    "Timeslot Reconfigure",
                                    "Uplink Ack/Nack",
                                    "Access Reject",
                                    "Paging Request",
                                    "Polling Request",
                                    "Power Control/Timing Advance",
                                    "TBF Release",
                                    "Resource Request",
                                    "Cell Change Order")
                            .map(name -> "Packet " + name + " message content"))
            .toList();

    private static final Pattern MADE_UP_AND_CURRENT = Pattern.compile(
            "(?<!@Deprecated\\s{1,40})public [\\w.]+ (get|set)(With[A-Z]\\w*|\\w+Choice\\d*|Bits[01]+)\\(");

    @ParameterizedTest
    @ValueSource(strings = {"documents/csn1", "specs/csn1"})
    void theMostUsedMessagesHaveNoNameThatIsOnlyMadeUp(String folder) {
        Specs specs = Specs.read(List.of(Path.of(System.getProperty("aircodec.corpus"), folder)));
        Map<String, String> files =
                Compilation.of(specs, UPER.withRoots(ROOTS)).sources().files();

        BETTER_NAMES.lines().map(line -> List.of(line.split(" "))).forEach(names -> {
            String type = names.get(0);
            assertThat(files.keySet()).contains(type + ".java");
            String code = files.get(type + ".java");
            assertThat(names.subList(1, names.size())).as(type).allMatch(name -> code.contains(" get" + name + "()"));
            assertThat(MADE_UP_AND_CURRENT.matcher(code).results().map(found -> found.group(2)))
                    .as(type)
                    .isEmpty();
        });
    }
}
