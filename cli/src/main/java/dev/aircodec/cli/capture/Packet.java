package dev.aircodec.cli.capture;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;

/** A frame of a capture, whose number counts from 1 as Wireshark's does. */
public record Packet(long number, Instant time, int linkType, ByteBuffer octets) {
    static final int RAW_IP = 101;
    static final int GSMTAP_PORT = 4729;

    private static final int GSMTAP = 217;
    private static final int UDP = 17;

    /** Returns what a UDP datagram to or from GSMTAP's port carries. */
    Optional<ByteBuffer> gsmtap() {
        if (linkType == GSMTAP) {
            return Optional.of(octets);
        }
        int ip = ipOffset();
        int version = ip < 0 ? 0 : (octets.get(ip) & 0xff) >>> 4;
        boolean udp = version == 4
                ? octets.get(ip + 9) == UDP && (unsigned(ip + 6) & 0x3fff) == 0
                : version == 6 && octets.get(ip + 6) == UDP;
        int header = ip + (version == 4 ? 4 * (octets.get(ip) & 15) : 40);
        return udp && (unsigned(header) == GSMTAP_PORT || unsigned(header + 2) == GSMTAP_PORT)
                ? Optional.of(octets.slice(header + 8, unsigned(header + 4) - 8))
                : Optional.empty();
    }

    private int ipOffset() {
        return switch (linkType) {
            case 0, 108 -> 4; // loopback
            case 1 -> afterEtherType(12);
            case 113 -> afterEtherType(14); // Linux's "any"
            case 276 -> isIp(0) ? 20 : -1; // its second version
            case 12, 14, RAW_IP, 228, 229 -> 0;
            default -> -1;
        };
    }

    private int afterEtherType(int first) {
        int at = first;
        while (unsigned(at) == 0x8100 || unsigned(at) == 0x88a8) {
            at += 4;
        }
        return isIp(at) ? at + 2 : -1;
    }

    private boolean isIp(int etherType) {
        return unsigned(etherType) == 0x0800 || unsigned(etherType) == 0x86dd;
    }

    private int unsigned(int at) {
        return octets.getShort(at) & 0xffff;
    }
}
