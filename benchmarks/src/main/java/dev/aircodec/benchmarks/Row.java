package dev.aircodec.benchmarks;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.RunnerException;

/** A row of the comparison, with the samples so far. */
final class Row {
    private final MessageSet set;
    private final String operation;
    private final List<Peer> peers;
    private final Map<Peer, Timing> theirs = new EnumMap<>(Peer.class);
    private Timing ours = Timing.NONE;
    private double allocated;

    Row(MessageSet set, String operation, List<Peer> peers) {
        this.set = set;
        this.operation = operation;
        this.peers = peers;
    }

    String title() {
        return set + " " + operation;
    }

    /** Gives aircodec and each peer a turn. */
    void measure() throws IOException, InterruptedException, RunnerException {
        // The JIT needs longer for the hundreds of methods that a mixed stream runs through.
        Jmh.Result result =
                Jmh.warm(CodecBenchmark.class, operation, set.samples().size() > 50 ? 6 : 3, Map.of("set", set.name()));
        ours = ours.plus(result.time());
        allocated = Math.max(allocated, result.allocated());
        for (Peer peer : peers) {
            theirs.merge(peer, peer.measure(set, operation), Timing::plus);
        }
    }

    @Override
    public String toString() {
        StringJoiner ratios = new StringJoiner("; ");
        theirs.forEach((peer, time) -> ratios.add(String.format(
                Locale.ROOT,
                "%s %s: **%.1f** (%.1f)",
                peer.title,
                time,
                time.best() / ours.best(),
                time.median() / ours.median())));
        double octets = set.samples().stream()
                .mapToInt(sample -> sample.octets().length)
                .average()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %.1f | %.0f | %s |",
                set,
                operation,
                ours,
                ours.best() / octets,
                allocated,
                ratios);
    }
}
