package dev.aircodec.compiler;

import java.util.List;
import java.util.stream.Collectors;

/** The specs or the options are faulty. The message lists every error, and is meant for the user as it stands. */
public final class SpecException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * An error at a place in a file. Lines and columns count from 1.
     *
     * @param excerpt the source line, and a line of carets
     */
    public record Problem(String file, int line, int column, String message, String excerpt) {
        @Override
        public String toString() {
            return as("error");
        }

        /** Returns the text for a user, who is told that this is an "error" or a "warning". */
        public String as(String severity) {
            return file + ":" + line + ":" + column + ": " + severity + ": " + message + "\n" + excerpt;
        }
    }

    private final transient List<Problem> problems;

    SpecException(String message) {
        super("error: " + message, null, false, false);
        this.problems = List.of();
    }

    SpecException(List<Problem> problems) {
        super(
                problems.stream().map(Problem::toString).collect(Collectors.joining("\n")) + "\n" + problems.size()
                        + (problems.size() == 1 ? " error" : " errors"),
                null,
                false,
                false);
        this.problems = problems;
    }

    /** Returns the errors that have a place in a file. */
    public List<Problem> problems() {
        return problems;
    }
}
