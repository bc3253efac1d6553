package dev.aircodec.cli.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads pcap and pcapng a packet at a time. */
public final class CaptureReader {
    static final int SECTION = 0x0a0d0d0a;
    static final int BYTE_ORDER = 0x1a2b3c4d;
    static final int INTERFACE = 1;
    static final int ENHANCED_PACKET = 6;

    private static final int OLD_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int TIME_RESOLUTION = 9;
    private static final int MAX_BLOCK = 16 << 20;
    private static final int MAX_INTERFACES = 1 << 16;

    /** Where packets were captured. */
    private record Link(int type, long ticksPerSecond) {}

    private final InputStream in;
    private final List<Link> links = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private boolean classic;
    private long frames;

    public CaptureReader(InputStream in) {
        this.in = in;
    }

    /**
     * Returns the next packet, or null at the end.
     *
     * @throws EOFException if the file is cut short or damaged from here on
     */
    public @Nullable Packet next() throws IOException {
        try {
            for (byte[] first = in.readNBytes(4); first.length > 0; first = in.readNBytes(4)) {
                int word = whole(first, 4).getInt();
                Packet packet = classic
                        ? record(word)
                        : links.isEmpty() && frames == 0 && isClassic(word) ? header(word) : block(word);
                if (packet != null) {
                    return packet;
                }
            }
            return null;
        } catch (IndexOutOfBoundsException | ZipException e) {
            throw damaged();
        } catch (EOFException e) {
            throw String.valueOf(e.getMessage()).startsWith("the capture") ? e : cut();
        }
    }

    private static boolean isClassic(int magic) {
        return magic >>> 16 == 0xa1b2 || (magic & 0xffff) == 0xb2a1;
    }

    private @Nullable Packet header(int magic) throws IOException {
        order = magic >>> 16 == 0xa1b2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        classic = true;
        links.add(new Link(
                read(20).getInt(16) & 0xffff, magic == 0xa1b23c4d || magic == 0x4d3cb2a1 ? 1_000_000_000 : 1_000_000));
        return null;
    }

    private Packet record(int seconds) throws IOException {
        ByteBuffer header = read(12);
        Link link = links.get(0);
        return packet(
                link,
                Integer.toUnsignedLong(seconds) * link.ticksPerSecond() + Integer.toUnsignedLong(header.getInt(0)),
                read(header.getInt(4)));
    }

    private @Nullable Packet block(int type) throws IOException {
        int length = read(4).getInt();
        if (type == SECTION) {
            if (read(4).getInt() != BYTE_ORDER) {
                order = order.equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
                length = Integer.reverseBytes(length);
            }
            links.clear();
        }
        ByteBuffer body = read(length - (type == SECTION ? 12 : 8));
        if (body.getInt(body.limit() - 4) != length || links.size() == MAX_INTERFACES) {
            throw damaged();
        }
        if (type == INTERFACE) {
            links.add(new Link(body.getShort(0) & 0xffff, resolution(body)));
        } else if (type == SIMPLE_PACKET) {
            return packet(links.get(0), 0, body.slice(4, Math.min(body.getInt(0), body.limit() - 8)));
        } else if (type == ENHANCED_PACKET || type == OLD_PACKET) {
            return packet(
                    links.get(type == OLD_PACKET ? body.getShort(0) : body.getInt(0)),
                    (long) body.getInt(4) << 32 | Integer.toUnsignedLong(body.getInt(8)),
                    body.slice(20, body.getInt(12)));
        }
        return null;
    }

    private static long resolution(ByteBuffer description) {
        for (int at = 8; at + 8 < description.limit(); at += 4 + ((description.getShort(at + 2) & 0xffff) + 3 & ~3)) {
            if (description.getShort(at) == TIME_RESOLUTION) {
                int exponent = description.get(at + 4);
                return (long) Math.pow(exponent < 0 ? 2 : 10, exponent & 0x7f);
            }
        }
        return 1_000_000;
    }

    private Packet packet(Link link, long ticks, ByteBuffer octets) {
        long seconds = Math.max(0, Math.min(ticks / link.ticksPerSecond(), 1L << 40));
        Instant time = Instant.ofEpochSecond(
                seconds, Math.round(ticks % link.ticksPerSecond() * (1e9 / link.ticksPerSecond())));
        return new Packet(++frames, time, link.type(), octets.order(ByteOrder.BIG_ENDIAN));
    }

    private ByteBuffer read(int length) throws IOException {
        if (length < 0 || length > MAX_BLOCK) {
            throw damaged();
        }
        return whole(in.readNBytes(length), length);
    }

    private ByteBuffer whole(byte[] octets, int length) throws EOFException {
        if (octets.length < length) {
            throw cut();
        }
        return ByteBuffer.wrap(octets).order(order);
    }

    private EOFException cut() {
        return new EOFException("the capture is cut short after frame " + frames);
    }

    private EOFException damaged() {
        return new EOFException("the capture is damaged after frame " + frames);
    }
}
