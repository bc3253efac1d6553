package dev.aircodec.nas;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says where the octets lie that NAS security works on, in an encoded EPS or 5GS message (TS 24.301 9.1, TS 24.501
 * 9.1.1). It reads and writes the caller's own buffer, so that a stack can verify, cipher and decipher in place. Use one
 * for each thread; it allocates nothing.
 *
 * <p>Only {@link #getType} may be called for a plain message. Offsets are indexes of the buffer.
 */
public final class SecurityHeader {
    private static final int EMM = 0x7;
    private static final int FIVE_GMM = 0x7e;
    private static final int MAC_OCTETS = 4;

    /** An EPS SERVICE REQUEST has this type or a higher one, and its own layout (TS 24.301 8.2.25). */
    private static final int SERVICE_REQUEST = 12;

    private static final int SHORT_MAC_OCTETS = 2;

    private byte[] array = {};
    private @Nullable ByteBuffer buffer;
    private int start;
    private int end;
    private int type;
    private int macOffset;

    public SecurityHeader() {}

    /** Looks at a message, and tells whether it has a whole security header. */
    public boolean wrap(byte[] message, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, message.length);
        array = message;
        buffer = null;
        return locate(offset, length);
    }

    /** The same for a message at an index of a buffer, whose position stays. */
    public boolean wrap(ByteBuffer message, int index, int length) {
        Objects.checkFromIndexSize(index, length, message.limit());
        buffer = message;
        return locate(index, length);
    }

    /** Returns the security header type, which is 0 for a plain message. */
    public int getType() {
        return type;
    }

    /** Tells whether the header says that the whole body is ciphered, as the types 2 and 4 do. */
    public boolean isCiphered() {
        requireHeader();
        return type == 2 || type == 4;
    }

    /** Returns the eight lowest bits of the NAS COUNT, or five for an EPS SERVICE REQUEST. */
    public int getSequenceNumber() {
        return isShort() ? octet(start + 1) & 0x1f : octet(macOffset + MAC_OCTETS);
    }

    /** Returns where the octets start that the MAC is worked out from. */
    public int getIntegrityOffset() {
        return isShort() ? start : macOffset + MAC_OCTETS;
    }

    /** Counts those octets: the sequence number and the body, or the first two of an EPS SERVICE REQUEST. */
    public int getIntegrityLength() {
        return (isShort() ? macOffset : end) - getIntegrityOffset();
    }

    /** Returns where the body starts: the octets to cipher, and once they are deciphered, a plain message. */
    public int getBodyOffset() {
        return isShort() ? end : macOffset + MAC_OCTETS + 1;
    }

    public int getBodyLength() {
        return end - getBodyOffset();
    }

    /** Tells whether the message has a MAC that was worked out, or as a short MAC its two lowest octets. */
    public boolean hasMac(int mac) {
        int difference = 0;
        for (int i = 0; i < macOctets(); i++) {
            difference |= octet(macOffset + i) ^ macOctet(mac, i) & 0xff;
        }
        return difference == 0;
    }

    /** Writes a MAC into the message, or as a short MAC its two lowest octets. */
    public void setMac(int mac) {
        for (int i = 0; i < macOctets(); i++) {
            if (buffer == null) {
                array[macOffset + i] = macOctet(mac, i);
            } else {
                buffer.put(macOffset + i, macOctet(mac, i));
            }
        }
    }

    private boolean locate(int offset, int length) {
        start = offset;
        end = offset + length;
        int first = length > 1 ? octet(offset) : 0;
        boolean fiveGs = first == FIVE_GMM;
        type = fiveGs ? octet(offset + 1) & 15 : (first & 15) == EMM ? first >>> 4 : 0;
        boolean request = !fiveGs && type >= SERVICE_REQUEST;
        boolean known = type >= 1 && (fiveGs ? type <= 4 : type <= 5 || type >= 11);
        int mac = offset + (fiveGs || request ? 2 : 1);
        macOffset = known && mac + (request ? SHORT_MAC_OCTETS : MAC_OCTETS + 1) <= end ? mac : -1;
        return macOffset >= 0;
    }

    private boolean isShort() {
        requireHeader();
        return type >= SERVICE_REQUEST;
    }

    private int macOctets() {
        return isShort() ? SHORT_MAC_OCTETS : MAC_OCTETS;
    }

    private byte macOctet(int mac, int index) {
        return (byte) (mac >>> Byte.SIZE * (macOctets() - 1 - index));
    }

    private void requireHeader() {
        if (macOffset <= 0) {
            throw new IllegalStateException("the message has no security header, or only a part of one");
        }
    }

    private int octet(int index) {
        return (buffer == null ? array[index] : buffer.get(index)) & 0xff;
    }
}
