package dev.aircodec.text.notation;

import dev.aircodec.text.TextException;

/** A stretch of a text. */
record Place(String text, int start, int end) {
    private static final int MAX_SHOWN = 80;

    Place to(Place last) {
        return new Place(text, start, last.end);
    }

    /** Returns the stretch on one line, fit for a terminal. */
    String shown() {
        String line = text.substring(start, Math.min(end, start + 20 * MAX_SHOWN))
                .replaceAll("[\\s\\h]+", " ")
                .replaceAll("[\\p{Cc}\\p{Cf}]", "?");
        return line.length() > MAX_SHOWN ? line.substring(0, MAX_SHOWN) + "..." : line;
    }

    TextException error(String reason, String path) {
        return TextException.at(text, start, reason, path);
    }

    TextException expected(String what, String path) {
        return error(
                "expected " + what + ", found "
                        + (start == text.length() ? "the end of the text" : "'" + shown() + "'"),
                path);
    }
}
