package dev.aircodec.cli;

import dev.aircodec.cli.input.BadInput;
import dev.aircodec.runtime.CodecException;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.io.IOException;

/** Prints what each message comes to, or its error, and knows the exit status. */
final class Answers {
    private static final int CHECKED_EVERY = 1024;

    private final Console console;
    private boolean failed;
    private long count;

    Answers(Console console) {
        this.console = console;
    }

    /** Something that gives the output for one message, without a last line end. */
    @FunctionalInterface
    interface Answer {
        String get() throws IOException;
    }

    /** Returns the key and value that tell a program of an error. */
    static String errorEntry(RuntimeException error) {
        String message = String.valueOf(error.getMessage());
        String path = "";
        String place = "null";
        if (error instanceof CodecException e) {
            message = e.getReason();
            path = e.getPath();
            place = Integer.toString(e.getBitOffset());
        } else if (error instanceof TextException e) {
            path = e.getPath();
            message = "line " + e.getLine() + ", column " + e.getColumn() + ": " + e.getReason();
        }
        return "\"$error\":{\"message\":" + Json.quote(message) + ",\"path\":" + Json.quote(path) + ",\"bit\":" + place
                + "}";
    }

    void give(Answer answer) throws IOException {
        try {
            print(answer.get());
        } catch (CodecException | TextException | BadInput e) {
            fail();
            print("{" + errorEntry(e) + "}");
        }
    }

    void print(String text) {
        console.out().print(text + "\n");
        if (++count % CHECKED_EVERY == 0) {
            flush();
        }
    }

    /** Whoever closed the output wants no more. */
    void flush() {
        if (console.out().checkError()) {
            throw new WrongCall("cannot write the output");
        }
    }

    void fail() {
        failed = true;
    }

    int status() {
        flush();
        return failed ? Main.MESSAGE_FAILED : 0;
    }
}
