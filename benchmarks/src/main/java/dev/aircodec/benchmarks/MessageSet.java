package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.UperCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** The messages that a benchmark goes through, one after the other. */
public enum MessageSet {
    LTE_REAL,
    LTE_RANDOM;

    /** A message. */
    record Sample(String type, String hex) {
        byte[] octets() {
            return HexFormat.of().parseHex(hex);
        }
    }

    static Path corpus() {
        return Path.of(requireNonNull(System.getProperty("aircodec.corpus"), "aircodec.corpus is not set"));
    }

    List<Sample> samples() throws IOException {
        return Files.readAllLines(
                        corpus().resolve(this == LTE_REAL ? "bench/lte-r8-real.tsv" : "bench/lte-r8-random.tsv"))
                .stream()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Sample(cells[0], cells[1]))
                .toList();
    }

    Catalog catalog() {
        return new dev.aircodec.benchmarks.lte.SpecCatalog();
    }

    Codec<?> codec() {
        return new UperCodec();
    }
}
