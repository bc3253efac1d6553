package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A message, and the octets that encoding its value gives, which a few real ones differ from. */
record Sample(String type, String hex, String canonical) {
    static Path corpus() {
        return Path.of(requireNonNull(System.getProperty("aircodec.corpus"), "aircodec.corpus is not set"));
    }

    /** Reads a file of {@code TYPE<tab>HEX} lines. */
    static List<Sample> bench(String name) {
        return lines("bench/" + name + ".tsv")
                .map(line -> line.split("\t", -1))
                .map(cells -> new Sample(cells[0], cells[1], cells[1]))
                .toList();
    }

    /** Reads the valid vectors whose type, or name as a layer 3 message, matches a pattern. */
    static List<Sample> vectors(String name, String pattern) {
        return lines("vectors/" + name + ".jsonl")
                .map(Sample::scalarsOf)
                .filter(keys -> !keys.containsKey("error")
                        && keys.getOrDefault("message", requireNonNull(keys.get("type")))
                                .matches(pattern))
                .map(keys -> {
                    String hex = requireNonNull(keys.get("hex"));
                    String canonical = keys.getOrDefault("canonical", hex);
                    // Peers differ in what they make of octets after a value in PER.
                    return new Sample(
                            requireNonNull(keys.get("type")),
                            "ber".equals(keys.get("rules")) ? hex : canonical,
                            canonical);
                })
                .toList();
    }

    byte[] octets() {
        return HexFormat.of().parseHex(hex);
    }

    private static Stream<String> lines(String file) {
        try {
            return Files.readAllLines(corpus().resolve(file)).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> scalarsOf(String line) {
        Map<String, String> keys = new HashMap<>();
        try (JsonParser in = new JsonFactory().createParser(line)) {
            in.nextToken();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                keys.put(key, in.skipChildren().getText());
            }
            return keys;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
