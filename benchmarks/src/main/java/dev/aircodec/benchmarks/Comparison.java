package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints a Markdown table. Each row's peer is measured directly after aircodec, so both meet the same machine. */
public final class Comparison {
    private static final Peer ASN1C = new Peer("asn1c");

    private static final List<Row> ROWS = List.of(
            new Row(MessageSet.LTE_REAL, "decode", ASN1C),
            new Row(MessageSet.LTE_REAL, "encode", ASN1C),
            new Row(MessageSet.LTE_RANDOM, "decode", ASN1C),
            new Row(MessageSet.LTE_RANDOM, "encode", ASN1C));

    private record Row(MessageSet set, String operation, Peer peer) {}

    private Comparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        System.out.println("| messages | work | aircodec, ns | bytes allocated | peer | peer, ns | ratio |");
        System.out.println("| --- | --- | ---: | ---: | --- | ---: | ---: |");
        for (Row row : ROWS) {
            if (wanted.matcher(row.set() + " " + row.operation()).find()) {
                print(row);
            }
        }
    }

    private static void print(Row row) throws IOException, InterruptedException, RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(CodecBenchmark.class.getName() + "." + row.operation() + "$")
                        .param("set", row.set().name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .warmupIterations(8)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        Timing ours = Timing.of(result.getPrimaryResult().getStatistics());
        double allocated = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        Timing theirs = row.peer().measure(row.set(), row.operation());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.2f | %s | %s | %.1f |%n",
                row.set(),
                row.operation(),
                ours,
                allocated,
                row.peer().name(),
                theirs,
                theirs.mean() / ours.mean());
    }
}
