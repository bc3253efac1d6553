package dev.aircodec.text;

/** A text is not a value of the type that it was read as. */
public final class TextException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String path;

    TextException(String reason, String path, int line, int column) {
        super("line " + line + ", column " + column + ": " + (path.isEmpty() ? "" : path + ": ") + reason);
        this.reason = reason;
        this.path = path;
    }

    /** Returns the cause in words, without the place. */
    public String getReason() {
        return reason;
    }

    /** Returns the field's path in the spec's names, such as {@code neighbours[2].cell-Id}; empty for the root. */
    public String getPath() {
        return path;
    }
}
