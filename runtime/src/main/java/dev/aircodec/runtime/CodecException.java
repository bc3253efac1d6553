package dev.aircodec.runtime;

/** A message could not be decoded or encoded. */
public abstract class CodecException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String path;
    private final int bitOffset;

    CodecException(String type, String reason, String path, int bitOffset) {
        super(type + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path + " at bit " + bitOffset + ": "
                + reason);
        this.reason = reason;
        this.path = path;
        this.bitOffset = bitOffset;
    }

    /** Returns the cause in words, without the place. */
    public final String getReason() {
        return reason;
    }

    /** Returns the field's path in the spec's names, such as {@code neighbours[2].cell-Id}; empty for the root. */
    public final String getPath() {
        return path;
    }

    /** Returns where the field starts, in bits from the start of the message. */
    public final int getBitOffset() {
        return bitOffset;
    }
}
