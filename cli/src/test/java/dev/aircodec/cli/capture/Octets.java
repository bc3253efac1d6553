package dev.aircodec.cli.capture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Hex with blanks between its fields. */
final class Octets {
    private Octets() {}

    static byte[] of(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static String hex(byte[] octets) {
        return HexFormat.of().formatHex(octets);
    }

    static String hex(ByteBuffer buffer) {
        byte[] octets = new byte[buffer.limit()];
        buffer.get(0, octets);
        return hex(octets);
    }

    static Packet packet(int linkType, String hex) {
        return new Packet(1, Instant.EPOCH, linkType, ByteBuffer.wrap(of(hex)));
    }

    static List<Packet> packets(byte[] capture) throws IOException {
        CaptureReader reader = new CaptureReader(new ByteArrayInputStream(capture));
        List<Packet> packets = new ArrayList<>();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            packets.add(packet);
        }
        return packets;
    }
}
