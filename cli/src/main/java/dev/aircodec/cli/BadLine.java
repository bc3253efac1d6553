package dev.aircodec.cli;

/** An input line is faulty before any codec sees it. The other lines go on. */
final class BadLine extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadLine(String message) {
        super(message);
    }
}
