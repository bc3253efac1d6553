package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Prints Markdown tables. In each row aircodec and its peers take turns, so that all meet the same machine. */
public final class Comparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private record Row(MessageSet set, String operation, List<Peer> peers) {}

    private Comparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Predicate<String> wanted =
                Pattern.compile(arguments.length > 0 ? arguments[0] : "").asPredicate();
        print(
                "| messages | work | aircodec, ns: best (median) | bytes | peer, ns: times as long |%n| --- | --- | ---: | ---: | --- |");
        for (Row row : rows()) {
            if (wanted.test(row.set() + " " + row.operation())) {
                compare(row);
            }
        }
        if (wanted.test("scaling")) {
            scaling();
        }
        if (wanted.test("first")) {
            RunResult first = Jmh.cold(FirstMessageBenchmark.class, "decode");
            print(
                    "%nThe first NR RRC message in a new JVM: %.0f ms, %.0f classes loaded.",
                    first.getPrimaryResult().getScore() / 1e6,
                    requireNonNull(first.getSecondaryResults().get("classes"))
                            .getStatistics()
                            .getMean());
        }
    }

    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (MessageSet set : MessageSet.values()) {
            List<Peer> encoders = switch (set) {
                case LTE_REAL, LTE_RANDOM -> List.of(Peer.ASN1C, Peer.ERLANG);
                case S1AP, NGAP -> List.of(Peer.ERLANG);
                default -> List.of();
            };
            List<Peer> decoders = switch (set) {
                case S1AP_FOR_MTS -> List.of(Peer.MTS);
                case SS_ARGUMENT -> List.of(Peer.BOUNCY_CASTLE, Peer.ASN1BEAN);
                case SI3_REST_OCTETS, SI13_REST_OCTETS, SETUP -> List.of(Peer.LIBOSMOCORE);
                default -> List.of();
            };
            rows.add(new Row(
                    set,
                    "decode",
                    Stream.concat(encoders.stream(), decoders.stream()).toList()));
            rows.add(new Row(set, "encode", encoders));
        }
        Stream.of("decodeDirect", "encodeDirect", "decodeInTwoThreads", "reject")
                .forEach(operation -> rows.add(new Row(MessageSet.LTE_REAL, operation, List.of())));
        return rows;
    }

    private static void compare(Row row) throws IOException, InterruptedException, RunnerException {
        Timing ours = Timing.NONE;
        double allocated = 0;
        Map<Peer, Timing> theirs = new EnumMap<>(Peer.class);
        for (int round = 0; round < (row.peers().isEmpty() ? 1 : ROUNDS); round++) {
            // The JIT needs longer for the hundreds of methods that a mixed stream runs through.
            Jmh.Result result = Jmh.warm(
                    CodecBenchmark.class,
                    row.operation(),
                    row.set().samples().size() > 50 ? 6 : 3,
                    Map.of("set", row.set().name()));
            ours = ours.plus(result.time());
            allocated = Math.max(allocated, result.allocated());
            for (Peer peer : row.peers()) {
                theirs.merge(peer, peer.measure(row.set(), row.operation()), Timing::plus);
            }
        }
        StringJoiner peers = new StringJoiner("; ");
        for (Map.Entry<Peer, Timing> peer : theirs.entrySet()) {
            peers.add(String.format(
                    Locale.ROOT,
                    "%s %s: **%.1f** (%.1f)",
                    peer.getKey().title,
                    peer.getValue(),
                    peer.getValue().best() / ours.best(),
                    peer.getValue().median() / ours.median()));
        }
        print("| %s | %s | %s | %.0f | %s |", row.set(), row.operation(), ours, allocated, peers);
    }

    private static void scaling() throws RunnerException {
        print(
                "%n| 2,000 and 20,000 | ns | ratio | bytes of a new message | ratio |%n| --- | --- | ---: | --- | ---: |");
        for (String shape : List.of("list", "octets", "text")) {
            double[] figures = new double[4];
            for (int i = 0; i < 2; i++) {
                Map<String, String> parameters = Map.of("shape", shape, "length", i == 0 ? "2000" : "20000");
                figures[i] = Jmh.warm(ScalingBenchmark.class, "decodeAndEncode", 2, parameters)
                        .time()
                        .best();
                figures[2 + i] = Jmh.warm(ScalingBenchmark.class, "decodeIntoNew", 1, parameters)
                        .allocated();
            }
            print(
                    "| %s | %,.0f and %,.0f | %.1f | %,.0f and %,.0f | %.1f |",
                    shape,
                    figures[0],
                    figures[1],
                    figures[1] / figures[0],
                    figures[2],
                    figures[3],
                    figures[3] / figures[2]);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not worth a dependency
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
