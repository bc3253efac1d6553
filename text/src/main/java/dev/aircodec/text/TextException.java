package dev.aircodec.text;

/** A text is not a value of the type that it was read as. */
public final class TextException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String path;
    private final int line;
    private final int column;

    TextException(String reason, String path, int line, int column) {
        super("line " + line + ", column " + column + ": " + (path.isEmpty() ? "" : path + ": ") + reason);
        this.reason = reason;
        this.path = path;
        this.line = line;
        this.column = column;
    }

    /** Returns the error at an offset in a text whose lines end in any of the usual ways. */
    public static TextException at(String text, int offset, String reason, String path) {
        int line = 1;
        int start = 0;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                start = i + 1;
            }
        }
        return new TextException(reason, path, line, offset - start + 1);
    }

    /** Returns the line, counted from 1. */
    public int getLine() {
        return line;
    }

    /** Returns the column, counted from 1. */
    public int getColumn() {
        return column;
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
