package dev.aircodec.cli;

/** The command cannot be carried out as it was given. The message is for the user. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
        super(message);
    }
}
