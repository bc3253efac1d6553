package dev.aircodec.runtime;

/** What a codec takes from its input. Past a limit, decoding fails at once with an error that names it. Instances are immutable. */
public final class Limits {
    /** Far above real traffic: 16 MiB, 500 levels, 2^20 items and 32 MiB. */
    public static final Limits DEFAULT = new Limits(16 << 20, 500, 1 << 20, 32 << 20);

    private final int maxMessageOctets;
    private final int maxDepth;
    private final int maxListItems;
    private final int maxKeptBytes;

    private Limits(int maxMessageOctets, int maxDepth, int maxListItems, int maxKeptBytes) {
        this.maxMessageOctets = within(maxMessageOctets, 128 << 20, "size of a message");
        this.maxDepth = within(maxDepth, 1 << 20, "depth");
        this.maxListItems = within(maxListItems, 1 << 30, "number of items");
        this.maxKeptBytes = within(maxKeptBytes, 1 << 30, "memory that is kept");
    }

    /** Limits the range that a decode is given, to at most 128 MiB. */
    public Limits withMaxMessageOctets(int octets) {
        return new Limits(octets, maxDepth, maxListItems, maxKeptBytes);
    }

    /** Limits how deep values of recursive types, and BER's constructed elements, lie in one another. A high limit needs a large stack. */
    public Limits withMaxDepth(int levels) {
        return new Limits(maxMessageOctets, levels, maxListItems, maxKeptBytes);
    }

    /** Limits the items of each list, and those of a whole message that take no bits. */
    public Limits withMaxListItems(int items) {
        return new Limits(maxMessageOctets, maxDepth, items, maxKeptBytes);
    }

    /** Limits the storage that a reused message gathers. One that has more lets go of it all before the next decode. */
    public Limits withMaxKeptBytes(int bytes) {
        return new Limits(maxMessageOctets, maxDepth, maxListItems, bytes);
    }

    public int maxMessageOctets() {
        return maxMessageOctets;
    }

    public int maxDepth() {
        return maxDepth;
    }

    public int maxListItems() {
        return maxListItems;
    }

    public int maxKeptBytes() {
        return maxKeptBytes;
    }

    private static int within(int value, int max, String what) {
        if (value < 1 || value > max) {
            throw new IllegalArgumentException("the limit on the " + what + " must be in 1.." + max + ", not " + value);
        }
        return value;
    }
}
