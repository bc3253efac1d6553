package dev.aircodec.nas.sms;

import dev.aircodec.gsm.Rpdu;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.OctetString;
import org.jspecify.annotations.NullMarked;

/**
 * The typed view of the TPDU that an RP-DATA, RP-ACK or RP-ERROR holds as octets (TS 24.011 8.2.5.3). A warm one allocates
 * nothing. Use one for each thread.
 */
@NullMarked
public final class TpduView {
    /** What the RP layer's length of one octet can count. */
    private static final int MAX_OCTETS = 255;

    private static final int TYPE_BITS = 3;
    private static final byte UNSPECIFIED_CAUSE = (byte) SmsDeliverReport.FAILURE_CAUSE_UNSPECIFIED;

    private final GsmCodec codec = new GsmCodec();
    private final SmsUplink uplink = new SmsUplink();
    private final SmsDownlink downlink = new SmsDownlink();
    private byte[] octets = new byte[MAX_OCTETS + 1];
    private boolean fromMobile;

    /** The RP messages that hold a TPDU, in either direction. */
    private enum Carrier {
        DATA,
        ACK,
        ERROR
    }

    public TpduView() {}

    /**
     * Decodes the TPDU of an RP message in place of the last one, and tells whether there is one. The RP message says
     * whether a report has a failure cause; a reserved one, below 0x80, reads as unspecified.
     *
     * @throws DecodeException if the TPDU is not valid
     */
    public boolean decode(Rpdu source) {
        uplink.clear();
        downlink.clear();
        fromMobile = source.hasRpData() || source.hasRpAck() || source.hasRpError() || source.hasRpSmma();
        if (source.hasRpData()) {
            return source.getRpData().hasTpdu() && decode(source.getRpData().getTpdu(), Carrier.DATA);
        }
        if (source.hasRpData2()) {
            return source.getRpData2().hasTpdu() && decode(source.getRpData2().getTpdu(), Carrier.DATA);
        }
        if (source.hasRpAck()) {
            return source.getRpAck().hasTpdu() && decode(source.getRpAck().getTpdu(), Carrier.ACK);
        }
        if (source.hasRpAck2()) {
            return source.getRpAck2().hasTpdu() && decode(source.getRpAck2().getTpdu(), Carrier.ACK);
        }
        if (source.hasRpError()) {
            return source.getRpError().hasTpdu() && decode(source.getRpError().getTpdu(), Carrier.ERROR);
        }
        return source.hasRpError2()
                && source.getRpError2().hasTpdu()
                && decode(source.getRpError2().getTpdu(), Carrier.ERROR);
    }

    /** Tells whether the last RP message came from the mobile station. */
    public boolean isUplink() {
        return fromMobile;
    }

    /** Returns the last TPDU if it came from the mobile station, and else a choice with nothing in it. It is reused. */
    public SmsUplink getUplink() {
        return uplink;
    }

    /** Returns the last TPDU if it went to the mobile station, and else a choice with nothing in it. It is reused. */
    public SmsDownlink getDownlink() {
        return downlink;
    }

    /**
     * Puts a TPDU into the RP message from the mobile station that it belongs in: a report into an RP-ERROR if it has a
     * failure cause and else into an RP-ACK, and any other into an RP-DATA. If the target is that message already, its
     * other members stay.
     *
     * @throws EncodeException if the TPDU is not valid, before the target is changed
     */
    public void encode(SmsUplink tpdu, Rpdu target) {
        int length = encode(tpdu);
        OctetString place = !tpdu.hasSmsDeliverReport()
                ? target.getMutableRpData().getMutableTpdu()
                : tpdu.getSmsDeliverReport().hasFailureCause()
                        ? target.getMutableRpError().getMutableTpdu()
                        : target.getMutableRpAck().getMutableTpdu();
        place.set(octets, 0, length);
    }

    /** The same for a TPDU to the mobile station. */
    public void encode(SmsDownlink tpdu, Rpdu target) {
        int length = encode(tpdu);
        OctetString place = !tpdu.hasSmsSubmitReport()
                ? target.getMutableRpData2().getMutableTpdu()
                : tpdu.getSmsSubmitReport().hasFailureCause()
                        ? target.getMutableRpError2().getMutableTpdu()
                        : target.getMutableRpAck2().getMutableTpdu();
        place.set(octets, 0, length);
    }

    private int encode(GsmMessage tpdu) {
        return codec.encode(tpdu, octets, 0, MAX_OCTETS);
    }

    /** The tables take a report's second octet for a cause if its top bit is set, so that is made to agree with RP. */
    private boolean decode(OctetString tpdu, Carrier carrier) {
        if (tpdu.length() == 0) {
            return false;
        }
        if (tpdu.length() >= octets.length) {
            octets = new byte[tpdu.length() + 1];
        }
        int length = tpdu.copyTo(octets, 0);
        boolean report = length > 1 && (octets[0] & TYPE_BITS) == (fromMobile ? 0 : 1);
        boolean standIn = report && carrier == Carrier.ACK && octets[1] < 0;
        if (standIn) {
            System.arraycopy(octets, 1, octets, 2, length - 1);
            length++;
        }
        if (standIn || (report && carrier == Carrier.ERROR && octets[1] >= 0)) {
            octets[1] = UNSPECIFIED_CAUSE;
        }
        codec.decode(octets, 0, length, fromMobile ? uplink : downlink);
        if (standIn && fromMobile) {
            uplink.getMutableSmsDeliverReport().clearFailureCause();
        } else if (standIn) {
            downlink.getMutableSmsSubmitReport().clearFailureCause();
        }
        return true;
    }
}
