package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's example of a small GPRS cell. The octets are worked out from TS 44.018 and TS 44.060. */
class CellTest {
    private static SystemInformationType3 si3() {
        var si3 = new SystemInformationType3().setCellIdentity(1);
        si3.getMutableLocationAreaIdentification().setMcc("001").setMnc("01").setLac(1);
        si3.getMutableControlChannelDescription()
                .setMscr(true)
                .setAtt(true)
                .setBsAgBlksRes(1)
                .setCcchConf(1)
                .setSi22Ind(false)
                .setCbq3(0)
                .setBsPaMfrms(3)
                .setT3212(1800);
        si3.getMutableCellOptions().setDnInd(false).setPwrc(false).setDtx(2).setRadioLinkTimeout(7);
        si3.getMutableCellSelectionParameters()
                .setCellReselectHysteresis(2)
                .setMsTxpwrMaxCch(7)
                .setAcs(false)
                .setNeci(true)
                .setRxlevAccessMin(0);
        si3.getMutableRachControlParameters()
                .setMaxRetrans(3)
                .setTxInteger(9)
                .setCellBarAccess(false)
                .setNoReEstablishment(true)
                .setAc(0x0400);
        si3.getMutableRestOctets().getMutableGprsIndicator().setRaColour(1).setSi13Position(0);
        return si3;
    }

    private static SystemInformationType13 si13() {
        var si13 = new SystemInformationType13();
        var cell = si13.getMutableRestOctets()
                .setBcchChangeMark(1)
                .setSiChangeField(0)
                .getMutableAccess()
                .getMutableOnCcch();
        cell.setRac(1).setSpgcCcchSup(0).setPriorityAccessThr(6).setNetworkControlOrder(0);
        cell.getMutableGprsCellOptions()
                .setNmo(1)
                .setT3168(3)
                .setT3192(0)
                .setDrxTimerMax(3)
                .setAccessBurstType(0)
                .setControlAckType(1)
                .setBsCvMax(15);
        cell.getMutableGprsPowerControlParameters()
                .setAlpha(0)
                .setTAvgW(16)
                .setTAvgT(16)
                .setPcMeasChan(0)
                .setNAvgI(8);
        return si13;
    }

    private static ImmediateAssignment assignment() {
        var assignment = new ImmediateAssignment().setTimingAdvance(0);
        assignment.getMutablePageMode().setMode(PageMode.MODE_NORMAL);
        assignment.getMutableDedicatedModeOrTbf().setAssignsTbf(true);
        assignment
                .getMutablePacketChannelDescription()
                .setChannelType(1)
                .setTn(6)
                .setTsc(7)
                .getMutableCarrier()
                .getMutableSingle()
                .setArfcn(20);
        assignment
                .getMutableRequestReference()
                .setRa(0x70)
                .setT1Prime(0)
                .setT3(0)
                .setT2(0);
        var uplink = assignment
                .getMutableRestOctets()
                .getMutableContents()
                .getMutableGprs()
                .getMutableAssignment()
                .getMutableUplink();
        uplink.getMutableAllocation().getMutableSingleBlock().setGamma(0).setTbfStartingTime(0x1234);
        return assignment;
    }

    private static PacketUplinkAssignment resources() {
        var resources = new PacketUplinkAssignment().setPageMode(0);
        resources.getMutableAddress().setTlli(0xC0010203);
        var tbf = resources
                .getMutableMode()
                .getMutableGprs()
                .setChannelCodingCommand(1)
                .setTlliBlockChannelCoding(1);
        tbf.getMutablePacketTimingAdvance().setValue(3);
        var dynamic = tbf.getMutableAllocation()
                .getMutableDynamic()
                .setExtendedDynamicAllocation(false)
                .setUsfGranularity(0);
        dynamic.setUplinkTfiAssignment(5)
                .getMutableTimeslots()
                .getMutablePlain()
                .setUsfTn6(2);
        return resources;
    }

    @Test
    void broadcastsAndAssigns() {
        var si3 = si3();
        var resources = resources();

        GsmCodec codec = new GsmCodec();
        byte[] broadcast = codec.encode(si3);
        byte[] block = new byte[22];
        codec.encodeFrame(resources, block, 0, block.length);

        assertThat(List.of(broadcast, codec.encode(si13()), codec.encode(assignment()), block))
                .map(HexFormat.of()::formatHex)
                .containsExactly(
                        "49061b000100f1100001c90305274740e504002cab2b2b",
                        "010600900058586f810823" + "2b".repeat(12),
                        "2d063f100ee0147000000000c00891a3" + "2b".repeat(7),
                        "2858002040670c44a00a" + "2b".repeat(12));
    }
}
