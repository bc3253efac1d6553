package dev.aircodec.cli.input;

/** A message is faulty before any codec sees it. The other messages go on. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message, null, false, false);
    }
}
