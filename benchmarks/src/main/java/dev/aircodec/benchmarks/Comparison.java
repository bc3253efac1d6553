package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Prints Markdown tables. In each row aircodec and its peers take turns, and the whole table is gone through several
 * times, so that all meet a shared machine's quiet spells.
 */
public final class Comparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private Comparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Predicate<String> wanted =
                Pattern.compile(arguments.length > 0 ? arguments[0] : "").asPredicate();
        List<Row> rows = rows().stream().filter(row -> wanted.test(row.title())).toList();
        for (int round = 1; round <= ROUNDS; round++) {
            for (Row row : rows) {
                System.err.println("round " + round + " of " + ROUNDS + ": " + row.title());
                row.measure();
            }
        }
        print(
                "| messages | work | aircodec, ns: best (median) | ns an octet | bytes | peer, ns: times as long |%n| --- | --- | ---: | ---: | ---: | --- |");
        rows.forEach(System.out::println);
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

    private static void scaling() throws RunnerException {
        print(
                "%n| 2,000 and 20,000 | ns | ratio | bytes of a new message | ratio |%n| --- | --- | ---: | --- | ---: |");
        for (String shape : List.of("list", "octets", "text")) {
            Map<String, String> small = Map.of("shape", shape, "length", "2000");
            Map<String, String> large = Map.of("shape", shape, "length", "20000");
            Timing smallTime = Timing.NONE;
            Timing largeTime = Timing.NONE;
            for (int round = 0; round < ROUNDS; round++) {
                smallTime = smallTime.plus(timeOf(small));
                largeTime = largeTime.plus(timeOf(large));
            }
            double smallBytes = bytesOf(small);
            double largeBytes = bytesOf(large);
            print(
                    "| %s | %,.0f and %,.0f | %.1f | %,.0f and %,.0f | %.1f |",
                    shape,
                    smallTime.best(),
                    largeTime.best(),
                    largeTime.best() / smallTime.best(),
                    smallBytes,
                    largeBytes,
                    largeBytes / smallBytes);
        }
    }

    private static Timing timeOf(Map<String, String> value) throws RunnerException {
        return Jmh.warm(ScalingBenchmark.class, "decodeAndEncode", 2, value).time();
    }

    private static double bytesOf(Map<String, String> value) throws RunnerException {
        return Jmh.warm(ScalingBenchmark.class, "decodeIntoNew", 1, value).allocated();
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not worth a dependency
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
