package dev.aircodec.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Another implementation: a method of {@link JavaPeerBenchmark}, or a script in {@code peers/} that prints timings. */
enum Peer {
    ASN1C("asn1c", "asn1c"),
    ERLANG("Erlang asn1", "erlang"),
    LIBOSMOCORE("libosmocore", "libosmocore"),
    BOUNCY_CASTLE("BouncyCastle", "bouncyCastle"),
    ASN1BEAN("asn1bean", "asn1bean"),
    MTS("mts-asn1", "mts");

    final String title;
    private final String key;

    Peer(String title, String key) {
        this.title = title;
        this.key = key;
    }

    /** Fails if the peer cannot read the spec, or gets a message wrong. */
    Timing measure(MessageSet set, String operation) throws IOException, InterruptedException, RunnerException {
        Path script = Path.of("peers", key, "run");
        if (!Files.exists(script)) {
            return Jmh.warm(JavaPeerBenchmark.class, key, 4, Map.of("set", set.name()))
                    .time();
        }
        Process process = new ProcessBuilder(
                        script.toString(),
                        Sample.corpus().resolve("specs").resolve(set.spec).toString(),
                        set.rules,
                        operation)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer in = process.outputWriter()) {
            for (Sample sample : set.samples()) {
                in.write(sample.type() + "\t" + sample.hex() + "\n");
            }
        }
        try (BufferedReader out = process.inputReader()) {
            List<String> samples = out.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(title + " failed on " + set);
            }
            return new Timing(samples.stream().map(Double::valueOf).toList());
        }
    }
}
