package dev.aircodec.cli.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes pcapng: GSMTAP where that has a channel for the type, and else a PDU that names Wireshark's dissector. */
public final class CaptureWriter {
    private static final int EXPORTED_PDU = 252;
    private static final int BLOCK = 23;
    private static final int SEGMENT = 20;
    private static final int MAX_DATAGRAM = 65000;
    private static final int MICROSECONDS_APART = 10_000;

    private final OutputStream out;
    private final int[] sequences = new int[2];
    private int frames;

    public CaptureWriter(OutputStream out) throws IOException {
        this.out = out;
        block(
                CaptureReader.SECTION,
                ByteBuffer.allocate(16)
                        .putInt(CaptureReader.BYTE_ORDER)
                        .putInt(1 << 16)
                        .putLong(-1)
                        .array());
        for (int linkType : List.of(Packet.RAW_IP, EXPORTED_PDU)) {
            block(
                    CaptureReader.INTERFACE,
                    ByteBuffer.allocate(8).putShort((short) linkType).array());
        }
    }

    /** Takes the type's module and name, which for a message of layer 3 is its entry point. */
    public void write(String module, String type, byte[] message) throws IOException {
        Optional<Protocol> rrc = Stream.of(Protocol.LTE_RRC, Protocol.UMTS_RRC)
                .filter(one -> one.owns(module) && one.subtypes.contains(type))
                .findFirst();
        boolean uplink = type.matches("UL-.*|.*Uplink.*");
        if (rrc.isPresent() && message.length <= MAX_DATAGRAM) {
            gsmtap(rrc.get().gsmtapType, rrc.get().subtypes.indexOf(type), uplink, message);
        } else if (type.equals("L3-Uplink") || type.equals("L3-Downlink")) {
            segments(uplink, message);
        } else if (type.equals("L3-Broadcast")) {
            broadcast(message);
        } else if (type.equals("CHANNEL REQUEST")) {
            gsmtap(Gsmtap.UM, Gsmtap.CHANNELS.indexOf("RACH"), true, message);
        } else if (type.endsWith("link RLC/MAC control message") && message.length < BLOCK) {
            gsmtap(Gsmtap.UM, Gsmtap.CHANNELS.indexOf("PACCH"), uplink, padded(message, 0x40));
        } else {
            String name = type.toLowerCase(Locale.ROOT).replaceFirst("-(pdu|message)$", "");
            byte[] dissector = (module.startsWith("NR-RRC")
                            ? "nr-rrc." + name.replace('-', '.')
                            : type.matches("\\w+-PDU|LPP-Message") ? name : "data")
                    .getBytes(StandardCharsets.US_ASCII);
            int length = dissector.length + 4 & ~3;
            packet(
                    1,
                    ByteBuffer.allocate(8 + length + message.length)
                            .putShort((short) 12)
                            .putShort((short) length)
                            .put(dissector)
                            .position(8 + length)
                            .put(message)
                            .array());
        }
    }

    private void broadcast(byte[] message) throws IOException {
        if (message.length == BLOCK - 4 && Gsmtap.FORMAT_B4.contains((int) message[2])) {
            gsmtap(
                    Gsmtap.UM,
                    Gsmtap.SACCH | Gsmtap.CHANNELS.indexOf("SDCCH/8"),
                    false,
                    padded(message, 0, 0, 3, Lapdm.UI));
        } else {
            boolean common =
                    Set.of(0x20, 0x21, 0x22, 0x24, 0x39, 0x3a, 0x3f, 0x69, 0x6a).contains((int) message[2]);
            gsmtap(Gsmtap.UM, Gsmtap.CHANNELS.indexOf(common ? "CCCH" : "BCCH"), false, padded(message));
        }
    }

    private void segments(boolean uplink, byte[] message) throws IOException {
        for (int start = 0; start < message.length; start += SEGMENT) {
            int end = Math.min(message.length, start + SEGMENT);
            int control = sequences[uplink ? 0 : 1] % 8 << 5 | sequences[uplink ? 1 : 0]++ % 8 << 1;
            gsmtap(
                    Gsmtap.UM,
                    Gsmtap.CHANNELS.indexOf("SDCCH/8"),
                    uplink,
                    padded(
                            Arrays.copyOfRange(message, start, end),
                            uplink ? 1 : 3,
                            control,
                            (end - start) << 2 | (end < message.length ? 3 : 1)));
        }
    }

    private static byte[] padded(byte[] message, int... header) {
        byte[] block = new byte[Math.max(BLOCK, header.length + message.length)];
        Arrays.fill(block, (byte) 0x2b);
        for (int i = 0; i < header.length; i++) {
            block[i] = (byte) header[i];
        }
        System.arraycopy(message, 0, block, header.length, message.length);
        return block;
    }

    /** Sends it in UDP from 127.0.0.1 to itself. */
    private void gsmtap(int type, int subtype, boolean uplink, byte[] payload) throws IOException {
        ByteBuffer ip = ByteBuffer.allocate(44 + payload.length);
        ip.putInt(0x4500_0000 | ip.limit())
                .putInt(0)
                .putInt(0x4011_0000)
                .putInt(0x7f00_0001)
                .putInt(0x7f00_0001);
        int sum = IntStream.range(0, 10).map(i -> ip.getShort(2 * i) & 0xffff).sum();
        ip.putShort(10, (short) ~(sum % 0xffff));
        ip.putInt(Packet.GSMTAP_PORT << 16 | Packet.GSMTAP_PORT).putInt(ip.limit() - 20 << 16);
        ip.putInt(0x0204_0000 | type << 8)
                .putInt(uplink ? Gsmtap.UPLINK << 16 : 0)
                .putInt(frames)
                .putInt(subtype << 24)
                .put(payload);
        packet(0, ip.array());
    }

    private void packet(int link, byte[] octets) throws IOException {
        block(
                CaptureReader.ENHANCED_PACKET,
                ByteBuffer.allocate(20 + (octets.length + 3 & ~3))
                        .putInt(link)
                        .putLong((long) frames++ * MICROSECONDS_APART)
                        .putInt(octets.length)
                        .putInt(octets.length)
                        .put(octets)
                        .array());
    }

    private void block(int type, byte[] body) throws IOException {
        out.write(ByteBuffer.allocate(12 + body.length)
                .putInt(type)
                .putInt(12 + body.length)
                .put(body)
                .putInt(12 + body.length)
                .array());
    }
}
