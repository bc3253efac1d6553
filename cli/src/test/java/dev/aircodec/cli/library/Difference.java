package dev.aircodec.cli.library;

/**
 * Something on which the library and tshark disagree.
 *
 * @param what its kind, the library's field, a tilde and tshark's label
 * @param example a message that shows it
 */
record Difference(String what, String example) {
    @Override
    public String toString() {
        return what + "   | " + example;
    }
}
