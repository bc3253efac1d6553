package dev.aircodec.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** What the command line did. */
record Call(int status, String out, String err) {
    static Call of(Path folder, byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input),
                new PrintWriter(out),
                new PrintWriter(err),
                folder.resolve("cache"),
                false);
        return new Call(Main.run(console, arguments), out.toString(), err.toString());
    }

    static Call of(Path folder, String input, String... arguments) {
        return of(folder, input.getBytes(StandardCharsets.UTF_8), arguments);
    }
}
