package dev.aircodec.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;

/** Another implementation: a script in {@code peers/} that reads messages and prints a line for each timing. */
record Peer(String name) {
    Timing measure(MessageSet set, String operation) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "peers/" + name + "/run", MessageSet.corpus().toString(), operation)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer in = process.outputWriter()) {
            for (MessageSet.Sample sample : set.samples()) {
                in.write(sample.type() + "\t" + sample.hex() + "\n");
            }
        }
        try (BufferedReader out = process.inputReader()) {
            double[] samples = out.lines().mapToDouble(Double::parseDouble).toArray();
            if (process.waitFor() != 0) {
                throw new IOException(name + " failed on " + set);
            }
            return Timing.of(samples);
        }
    }
}
