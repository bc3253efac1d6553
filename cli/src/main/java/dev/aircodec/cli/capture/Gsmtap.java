package dev.aircodec.cli.capture;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the signalling messages in packets of GSMTAP, and counts what it passes over. */
public final class Gsmtap {
    static final int UM = 1;
    static final int UPLINK = 0x4000;
    static final int SACCH = 0x80;

    /** The channels of the air interface by GSMTAP's subtypes. */
    static final List<String> CHANNELS = List.of(
            "", "BCCH", "CCCH", "RACH", "AGCH", "PCH", "SDCCH", "SDCCH/4", "SDCCH/8", "FACCH/F", "FACCH/H", "PACCH",
            "CBCH", "PDCH", "PTCCH", "CBCH");

    private static final int ABIS = 2;
    private static final int BLOCK = 23;

    /** SI 5, 5bis, 5ter, 6 and 14 and the extended measurement order, which have a pseudo length and no LAPDm length. */
    static final Set<Integer> FORMAT_B4 = Set.of(0x1d, 0x05, 0x06, 0x1e, 0x01, 0x37);

    private final SortedMap<String, Long> skipped = new TreeMap<>();
    private final Lapdm lapdm = new Lapdm(this::skip);

    /** A packet's header and what follows it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(Packet packet, ByteBuffer header, byte[] payload) {
        int subtype() {
            return header.get(12) & 0xff;
        }

        boolean uplink() {
            return (header.getShort(4) & UPLINK) != 0;
        }

        Optional<Captured> holds(String channel, Protocol protocol, String type, byte[] octets) {
            return Optional.of(new Captured(
                    packet,
                    channel,
                    uplink() || type.startsWith("UL-"),
                    header.getShort(4) & 0x3fff,
                    protocol,
                    type,
                    octets));
        }

        byte[] from(int start) {
            return Arrays.copyOfRange(payload, start, payload.length);
        }
    }

    /** Returns the message that a packet holds or completes. */
    public Optional<Captured> take(Packet packet) {
        try {
            Optional<ByteBuffer> datagram = packet.gsmtap().filter(octets -> octets.get(0) == 2 || octets.get(0) == 3);
            if (datagram.isEmpty()) {
                return skip("not GSMTAP");
            }
            ByteBuffer payload = datagram.get()
                    .slice(
                            4 * datagram.get().get(1),
                            datagram.get().limit() - 4 * datagram.get().get(1));
            byte[] octets = new byte[payload.limit()];
            payload.get(octets);
            return message(new Block(packet, datagram.get(), octets));
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            return skip("cut short or malformed");
        }
    }

    public Optional<Captured> skip(String what) {
        skipped.merge(what, 1L, Long::sum);
        return Optional.empty();
    }

    /** Ends the capture, and returns how many of each kind were skipped. */
    public SortedMap<String, Long> finish() {
        lapdm.finish();
        return skipped;
    }

    private Optional<Captured> message(Block block) {
        int type = block.header().get(2);
        for (Protocol rrc : List.of(Protocol.UMTS_RRC, Protocol.LTE_RRC)) {
            if (type == rrc.gsmtapType && block.subtype() < rrc.subtypes.size()) {
                String name = rrc.subtypes.get(block.subtype());
                return block.holds(name.replace("-Message", ""), rrc, name, block.payload());
            }
        }
        if (type == ABIS) {
            return block.holds("Abis", Protocol.LAYER_3, layer3(block.uplink()), block.payload());
        }
        String channel = type == UM && (block.subtype() & ~SACCH) < CHANNELS.size()
                ? CHANNELS.get(block.subtype() & ~SACCH)
                : "";
        return switch (channel) {
            case "BCCH", "CCCH", "AGCH", "PCH" ->
                block.payload()[1] == 0x2b || (block.payload()[0] == 3 && block.payload()[2] == 1)
                        ? skip("fill frames")
                        : block.holds(channel, Protocol.LAYER_3, "L3-Broadcast", block.payload());
            case "RACH" ->
                block.payload().length == 1
                        ? block.holds(channel, Protocol.LAYER_3, "CHANNEL REQUEST", block.payload())
                        : skip("of other channels");
            case "SDCCH", "SDCCH/4", "SDCCH/8", "FACCH/F", "FACCH/H" ->
                (block.subtype() & SACCH) != 0
                        ? dedicated(block, "SACCH", block.from(2))
                        : dedicated(block, channel, block.payload());
            case "PACCH", "PDCH", "PTCCH" -> control(block, channel);
            default -> skip("of other channels");
        };
    }

    private Optional<Captured> dedicated(Block block, String channel, byte[] frame) {
        if ((frame[0] & 3) == 0) {
            return block.holds(
                    channel, Protocol.LAYER_3, block.uplink() ? "RR short uplink" : "RR short downlink", frame);
        }
        if (channel.equals("SACCH")
                && !block.uplink()
                && frame[1] == Lapdm.UI
                && frame.length > 4
                && (frame[3] & 15) == 6
                && FORMAT_B4.contains((int) frame[4])) {
            return block.holds(channel, Protocol.LAYER_3, "L3-Broadcast", Arrays.copyOfRange(frame, 2, frame.length));
        }
        // The timeslot and ARFCN with its direction, the channel, and its subslot.
        long key = (block.header().getInt(2) & 0xff_ffffL) << 16
                | block.subtype() << 8
                | block.header().get(14) & 0xff;
        return lapdm.receive(key, frame)
                .flatMap(octets ->
                        block.holds(channel, Protocol.LAYER_3, layer3(block.uplink() || Lapdm.isEcho(frame)), octets));
    }

    /** TS 44.060 10.3: a downlink block may have one or two optional octets after its MAC header. */
    private Optional<Captured> control(Block block, String channel) {
        byte[] octets = block.payload();
        int payloadType = (octets[0] & 0xff) >>> 6;
        if (octets.length != BLOCK || payloadType == 0 || payloadType == 3 || (payloadType == 2 && block.uplink())) {
            return skip("RLC data blocks");
        }
        if (payloadType == 2 && (octets[1] & 0x82) != 0x02) {
            return skip("segments of RLC/MAC control messages");
        }
        return block.holds(
                channel,
                Protocol.RLC_MAC,
                (block.uplink() ? "Uplink" : "Downlink") + " RLC/MAC control message",
                block.from(payloadType == 1 ? 1 : 2 + (octets[1] & 1)));
    }

    private static String layer3(boolean uplink) {
        return uplink ? "L3-Uplink" : "L3-Downlink";
    }
}
