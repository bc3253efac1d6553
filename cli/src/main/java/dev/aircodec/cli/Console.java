package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.StandardsArchive;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** What a command reads and writes, and where it keeps compiled specs. */
record Console(InputStream in, PrintWriter out, PrintWriter err, Path cache, boolean coloured) {
    static Console ofProcess() {
        return new Console(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                StandardsArchive.defaultCache(),
                isTerminal()
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                        && !"dumb".equals(System.getenv("TERM")));
    }

    void warnOf(Compilation compilation) {
        compilation.warnings().forEach(warning -> err.println(warning.as("warning")));
    }

    void warn(String text) {
        err.println("warning: " + printable(text));
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{C}&&[^\n\t]]", "?");
    }

    /** Java only knows of a terminal that is the input too, so the launcher says what it sees. */
    private static boolean isTerminal() {
        String said = System.getProperty("aircodec.terminal");
        return said != null ? Boolean.parseBoolean(said) : picocli.CommandLine.Help.Ansi.AUTO.enabled();
    }
}
