package dev.aircodec.runtime.internal.bits;

/** Lets the encodings at a string's storage. Public methods of {@link ByteStorage} would be those of every string. */
public final class Storage {
    private Storage() {}

    /** Returns the array, which is another after the string has grown. */
    public static byte[] array(ByteStorage string) {
        return string.data;
    }

    public static int bits(ByteStorage string) {
        return string.bitLength;
    }

    public static int octets(ByteStorage string) {
        return string.byteLength();
    }

    /** Sets the length and keeps the contents. New bits are the caller's to fill. */
    public static void resize(ByteStorage string, long bits) {
        string.resize(bits);
    }

    /** Shortens a string to whole octets. */
    public static void cut(ByteStorage string, int bits) {
        string.bitLength = bits;
    }

    public static void reserve(ByteStorage string, int octets) {
        string.reserve(octets);
    }

    public static void load(ByteStorage string, byte[] source, int offset, long bits) {
        string.load(source, offset, bits);
    }
}
