package dev.aircodec.cli.capture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the messages out of LAPDm frames (TS 44.006), and joins their segments. */
final class Lapdm {
    static final int UI = 0x03;

    private static final int SABM = 0x2f;
    private static final int UA = 0x63;
    private static final int POLL = 0x10;
    private static final int MAX_LINKS = 4096;
    private static final int MAX_MESSAGE = 4096;

    /** One direction of a data link. */
    private static final class Link {
        final ByteArrayOutputStream segments = new ByteArrayOutputStream();
        byte[] last = {};
        int sequence = -1;
        boolean broken;
    }

    private final Map<Long, Link> links = new LinkedHashMap<>(16, 0.75f, true);
    private final Consumer<String> skipped;

    Lapdm(Consumer<String> skipped) {
        this.skipped = skipped;
    }

    /** Tells whether a frame acknowledges a SABM, and so repeats the mobile's first message. */
    static boolean isEcho(byte[] frame) {
        return (frame[1] & ~POLL) == UA;
    }

    /** Returns the message that a frame completes. The channel is any number that tells channels and directions apart. */
    Optional<byte[]> receive(long channel, byte[] frame) {
        int control = frame[1] & 0xff;
        int length = (frame[2] & 0xff) >>> 2;
        long key = channel << 3 | (frame[0] >>> 2 & 7);
        if (3 + length > frame.length) {
            return skip("cut short or malformed");
        }
        byte[] information = Arrays.copyOfRange(frame, 3, 3 + length);
        if ((control & 1) == 0) {
            return segment(link(key), control >>> 1 & 7, information, (frame[2] & 2) != 0);
        }
        if ((control & ~POLL) == SABM || isEcho(frame)) {
            drop(links.remove(key));
        }
        return length == 0 || (control & 3) == 1
                ? skip(control == UI ? "fill frames" : "LAPDm frames without a message")
                : Optional.of(information);
    }

    /** Counts the messages whose last segment never came. */
    void finish() {
        links.values().forEach(this::drop);
    }

    private Optional<byte[]> segment(Link link, int sequence, byte[] information, boolean more) {
        if (sequence == link.sequence && Arrays.equals(information, link.last)) {
            return skip("LAPDm retransmissions");
        }
        link.broken |=
                link.segments.size() > MAX_MESSAGE || (link.segments.size() > 0 && sequence != (link.sequence + 1) % 8);
        link.sequence = sequence;
        link.last = information;
        link.segments.writeBytes(link.broken ? new byte[0] : information);
        if (more) {
            return Optional.empty();
        }
        Optional<byte[]> message =
                link.broken ? skip("messages that lack a segment") : Optional.of(link.segments.toByteArray());
        link.segments.reset();
        link.broken = false;
        return message;
    }

    private Link link(long key) {
        if (links.size() > MAX_LINKS) {
            drop(links.remove(links.keySet().iterator().next()));
        }
        return links.computeIfAbsent(key, unused -> new Link());
    }

    private void drop(@Nullable Link link) {
        if (link != null && link.segments.size() > 0) {
            skipped.accept("messages that lack a segment");
        }
    }

    private Optional<byte[]> skip(String what) {
        skipped.accept(what);
        return Optional.empty();
    }
}
