package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control messages of TS 44.060 11.2. The bits are written field by field, up to the 0 before the padding. */
class RlcMacTest {
    private static final long TLLI = 0xc0010203L;
    private static final String TLLI_BITS = " 11000000 00000001 00000010 00000011 ";

    private final GsmCodec codec = new GsmCodec();

    @Test
    void aBlockMayEndInsideAPlmn() {
        var message = new DownlinkRlcMacControlMessage();
        codec.decode(HexFormat.of().parseHex("c8008078"), message);

        assertThat(message.getPacketSystemInformationType2()
                        .getCellIdentification()
                        .getLai()
                        .getMnc())
                .hasToString("00");
        assertThat(codec.encode(message)).asHexString().isEqualTo("C8008078");
    }

    @Test
    void uplinkAssignment() {
        var message = new PacketUplinkAssignment().setPageMode(0);
        message.getMutableAddress().setTlli(TLLI);
        var tbf = message.getMutableMode()
                .getMutableGprs()
                .setChannelCodingCommand(1)
                .setTlliBlockChannelCoding(1);
        tbf.getMutablePacketTimingAdvance().setValue(3);
        tbf.getMutableFrequencyParameters().setTsc(7).getMutableCarrier().setArfcn(871);
        var dynamic = tbf.getMutableAllocation()
                .getMutableDynamic()
                .setExtendedDynamicAllocation(false)
                .setUsfGranularity(0);
        dynamic.setUplinkTfiAssignment(5)
                .getMutableTimeslots()
                .getMutablePlain()
                .setUsfTn6(2);

        var read = downlink(
                        message,
                        "001010 00 0 10" + TLLI_BITS
                                + "0 01 1 1 000011 0 1 111 00 1101100111 01 0 0 0 1 00101 0 0 0 000000 1 010 0 0")
                .getPacketUplinkAssignment();

        assertThat(read).isEqualTo(message);
        assertThat(read.getMode().getGprs().getAllocation().getDynamic().getUplinkTfiAssignment())
                .isEqualTo(5);
    }

    @Test
    void egprsDownlinkAssignment() {
        var message = new PacketDownlinkAssignment().setPageMode(0);
        message.getMutableAddress().getMutableGlobalTfi().setUplinkTfi(5);
        var tbf = message.getMutableMode()
                .getMutableGprsOrEgprs()
                .setMacMode(0)
                .setRlcMode(0)
                .setControlAck(true);
        tbf.setTimeslotAllocation(0x0c).setDownlinkTfiAssignment(9).getMutablePacketTimingAdvance();
        tbf.getMutableEgprs().setEgprsWindowSize(4).setLinkQualityMeasurementMode(2);

        var read = downlink(
                        message, "000010 00 0 0 0 00101 0 00 0 1 00001100 0 0 0 0 1 01001 0 0 0 1 1 00100 10 0 0 0 0")
                .getPacketDownlinkAssignment();

        assertThat(read).isEqualTo(message);
    }

    @Test
    void uplinkAckNack() {
        var message = new PacketUplinkAckNack().setPageMode(0).setUplinkTfi(5);
        var gprs = message.getMutableMode()
                .getMutableGprs()
                .setChannelCodingCommand(1)
                .setContentionResolutionTlli(TLLI);
        gprs.getMutableAckNackDescription()
                .setFinalAckIndication(true)
                .setStartingSequenceNumber(3)
                .setReceivedBlockBitmap(new byte[] {0, 0, 0, 0, 0, 0, 0, 7});

        var read = downlink(
                        message,
                        "001001 00 00 00101 0 01 1 0000011" + "0".repeat(61) + "111 1" + TLLI_BITS + "0 0 0 0 0")
                .getPacketUplinkAckNack();

        assertThat(read).isEqualTo(message);
    }

    @Test
    void pagingRequest() {
        var message = new PacketPagingRequest().setPageMode(0);
        message.getMutablePages().add().getMutablePurpose().getMutableTbf().setPtmsi(TLLI);
        var call = message.getMutablePages()
                .add()
                .getMutablePurpose()
                .getMutableRrConnection()
                .setChannelNeeded(2);
        call.getMutableIdentity().getMutableMobileIdentity().getMutableValue().setImsi("0010112");

        var read = downlink(
                        message,
                        "100010 00 0 0 1 0 0" + TLLI_BITS
                                + "1 1 1 0100 0000 1 001 0001 0000 0001 0000 0010 0001 10 0 0 0")
                .getPacketPagingRequest();

        assertThat(read.getPages()).isEqualTo(message.getPages());
    }

    @Test
    void accessReject() {
        var message = new PacketAccessReject().setPageMode(0);
        var reject = message.getMutableReject().setWaitIndication(20).setWaitIndicationSize(0);
        var reference = reject.getMutableAddress().getMutableRequestReference().setRandomAccessInformation(0x7b);
        reference.getMutableFrameNumber().setT1Prime(1).setT3(2).setT2(3);

        var read = downlink(message, "100001 00 10 00001111011 00001 000010 00011 1 00010100 0 0 0")
                .getPacketAccessReject();

        assertThat(read.getReject()).isEqualTo(reject);
    }

    @Test
    void tbfRelease() {
        var message = new PacketTbfRelease()
                .setPageMode(0)
                .setUplinkRelease(false)
                .setDownlinkRelease(true)
                .setTbfReleaseCause(2);
        message.getMutableGlobalTfi().setDownlinkTfi(9);

        assertThat(downlink(message, "001000 00 0 1 01001 0 1 0010 0").getPacketTbfRelease())
                .isEqualTo(message);
    }

    @Test
    void controlAcknowledgement() {
        var message = new PacketControlAcknowledgement().setTlli(TLLI).setCtrlAck(3);

        assertThat(uplink(message, "000001" + TLLI_BITS + "11 0").getPacketControlAcknowledgement())
                .isEqualTo(message);
    }

    @Test
    void resourceRequest() {
        var message = new PacketResourceRequest().setAccessType(0).setCValue(40);
        message.getMutableAddress().setTlli(TLLI);
        message.getMutableChannelRequest()
                .setPeakThroughputClass(6)
                .setRadioPriority(3)
                .setRlcMode(0)
                .setLlcPduType(1)
                .setRlcOctetCount(300);
        message.getMutableInterferenceLevels().setILevelTn1(9);

        var read = uplink(
                        message,
                        "000101 1 00 1" + TLLI_BITS + "0 0110 11 0 1 0000000100101100 0 101000 0 0 1 1001 000000 0")
                .getPacketResourceRequest();

        assertThat(read).isEqualTo(message);
    }

    @Test
    void everyContainerOfCellDataHasItsProtocol() {
        var read = new DownlinkRlcMacControlMessage();
        codec.decode(block("001101 00 0 0 00101 0000 00000 000 00001 10101010 001 00001 11001100 000 00000 0"), read);

        var containers = read.getPacketServingCellData().getContainers();
        assertThat(containers.size()).isEqualTo(2);
        assertThat(containers.get(0).getFinalSegment().getPd()).isZero();
        assertThat(containers.get(1).getFinalSegment().getPd()).isOne();
    }

    @Test
    void aContinuedContainerFillsTheBlock() {
        var message = new PacketServingCellData().setPageMode(0).setContainerIndex(1);
        message.getMutableGlobalTfi().setUplinkTfi(5);
        message.getMutableContainers()
                .add()
                .getMutableContinuedSegment()
                .setPd(0)
                .setContainerData(new byte[18]);

        var read = downlink(message, "001101 00 0 0 00101 0000 00001 000 11111" + "0".repeat(18 * 8));

        assertThat(read.getPacketServingCellData()).isEqualTo(message);
    }

    /** What came before the fault stays valid (TS 44.060 11.1.3). */
    @ParameterizedTest
    @CsvSource({
        "111111 10, Unknown message type",
        "000100 10 111, Address information part error",
        "001010 10 0 0 0 00101 0 00 0 0 0 0 11, Non-distribution part error",
        "001010 10 0 0 0 00101 111, Message escape"
    })
    void aFaultTakesItsErrorBranch(String bits, String branch) {
        var read = new DownlinkRlcMacControlMessage();
        codec.decode(block(bits), read);

        assertThat(read.getFrame().getErrorBranch()).isEqualTo(branch);
        assertThat(Json.write(read)).containsPattern("\"PAGE_MODE\": ?2");
        assertThat(codec.encode(read)).isEqualTo(block(bits));
    }

    @Test
    void aMessageThatIsNotStatedKeepsItsBits() {
        var read = new DownlinkRlcMacControlMessage();
        codec.decode(block("110011 00 1011"), read);

        assertThat(read.getKind()).isEqualTo(DownlinkRlcMacControlMessage.Kind.PACKET_SYSTEM_INFORMATION_TYPE_3);
        assertThat(codec.encode(read)).isEqualTo(block("110011 00 1011"));
    }

    private DownlinkRlcMacControlMessage downlink(GsmMessage message, String bits) {
        return sent(message, bits, new DownlinkRlcMacControlMessage());
    }

    private UplinkRlcMacControlMessage uplink(GsmMessage message, String bits) {
        return sent(message, bits, new UplinkRlcMacControlMessage());
    }

    private <T extends GsmMessage> T sent(GsmMessage message, String bits, T entry) {
        byte[] expected = block(bits);
        byte[] block = new byte[expected.length];
        codec.encodeFrame(message, block, 0, block.length);
        assertThat(HexFormat.of().formatHex(block)).isEqualTo(HexFormat.of().formatHex(expected));
        codec.decode(expected, entry);
        assertThat(entry.tookErrorBranch()).isFalse();
        return entry;
    }

    /** Returns the 22 octets of a control block that starts with these bits. */
    private static byte[] block(String spaced) {
        byte[] block = new byte[22];
        Arrays.fill(block, (byte) 0x2b);
        String bits = spaced.replace(" ", "");
        for (int i = 0; i < bits.length(); i++) {
            int mask = 0x80 >> i % 8;
            block[i / 8] = (byte) (bits.charAt(i) == '1' ? block[i / 8] | mask : block[i / 8] & ~mask);
        }
        return block;
    }
}
