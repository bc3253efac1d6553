package dev.aircodec.compiler.source;

/** What is taken from specs, far above the largest standards. Each is read from a system property. */
public final class SpecLimits {
    private SpecLimits() {}

    /** Returns the most that a spec file, or the text of a document, may have. */
    public static int maxOctets() {
        return Integer.getInteger("aircodec.spec.maxOctets", 64 << 20);
    }

    /** Returns the most that an archive may unpack to. */
    public static long maxArchiveOctets() {
        return Long.getLong("aircodec.spec.maxArchiveOctets", 512 << 20);
    }

    /** Returns how deep a definition may be nested. A high limit needs a large stack. */
    public static int maxDepth() {
        return Integer.getInteger("aircodec.spec.maxDepth", 100);
    }
}
