package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Compiles specs for a test, and tells what came of it. */
public final class Trial {
    public static final Options UPER = Options.forPackage("p");
    public static final Options BER = UPER.withRules(Set.of(Rules.BER));

    private Trial() {}

    /** Takes a file's name and its text, for each file. */
    public static Specs specs(String... namesAndTexts) {
        Map<String, String> files = new HashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return Specs.of(files);
    }

    /** Returns the specs of a standard's text export. */
    public static Specs document(Path folder, String text) {
        try {
            return Specs.read(List.of(Files.writeString(folder.resolve("standard.txt"), text)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String module(String body) {
        return "M DEFINITIONS ::= BEGIN\n" + body + "\nEND\n";
    }

    public static List<String> types(Specs specs, Options options) {
        return Compilation.of(specs, options).types().stream()
                .map(Compilation.TypeName::name)
                .sorted()
                .toList();
    }

    /** Returns each warning as {@code line: message}. */
    public static List<String> warnings(Specs specs, Options options) {
        return Compilation.of(specs, options).warnings().stream()
                .map(warning -> warning.line() + ": " + warning.message())
                .toList();
    }

    public static SpecException errors(Specs specs, Options options) {
        return catchThrowableOfType(SpecException.class, () -> Compilation.of(specs, options));
    }

    /** Returns the generated code without its comments, which quote the spec. */
    public static String code(Specs specs, Options options) {
        return Compilation.of(specs, options).sources().files().entrySet().stream()
                .filter(file -> !file.getKey().equals("SpecCatalog.java"))
                .map(file -> file.getValue()
                        .replaceAll("(?s)/\\*\\*.*?\\*/|(?m)^// [^\n]*", "")
                        .replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
    }
}
