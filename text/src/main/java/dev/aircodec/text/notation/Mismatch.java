package dev.aircodec.text.notation;

/**
 * A field that differs. Both values are in value notation, and a long one is cut.
 *
 * @param path the field in the spec's names; empty for the whole message
 */
public record Mismatch(String path, String expected, String received) {
    @Override
    public String toString() {
        return (path.isEmpty() ? "" : path + ": ") + "expected " + expected + ", received " + received;
    }
}
