package dev.aircodec.compiler.source;

/** A stretch of a spec file, from {@code start} up to {@code end}. */
public record Location(SourceFile file, int start, int end) {
    public int line() {
        return file.lineOf(start);
    }

    /** Returns the column, counted from 1. */
    public int column() {
        return start - file.startOf(line()) + 1;
    }

    /** Returns the stretch from here to the end of another. */
    public Location to(Location last) {
        return new Location(file, start, Math.max(end, last.end));
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** Returns the source line, and under it carets at this place. A very long line is cut. */
    public String excerpt() {
        String line = file.lineText(line());
        int from = Math.max(0, column() - 1 - 160);
        String shown = line.substring(from, Math.min(line.length(), from + 240)).replaceAll("[\\p{Cc}&&[^\t]]", "?");
        String indent = shown.substring(0, column() - 1 - from).replaceAll("[^\t]", " ");
        int carets = Math.max(1, Math.min(end - start, shown.length() - indent.length()));
        return shown + "\n" + indent + "^".repeat(carets);
    }

    @Override
    public String toString() {
        Origin origin = file.originOf(line());
        return origin.path() + ":" + origin.line() + ":" + column();
    }
}
