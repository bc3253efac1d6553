package dev.aircodec.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark, in JVMs with no flags of their own. */
final class Jmh {
    private Jmh() {}

    /** A warm benchmark's time and bytes an operation. */
    record Result(Timing time, double allocated) {}

    static Result warm(Class<?> type, String method, int warmUpSeconds, Map<String, String> parameters)
            throws RunnerException {
        ChainedOptionsBuilder options = options(type, method)
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(25)
                .measurementTime(TimeValue.milliseconds(100))
                .addProfiler(GCProfiler.class);
        parameters.forEach(options::param);
        RunResult result = new Runner(options.build()).runSingle();
        List<Double> samples = result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList();
        return new Result(
                new Timing(samples),
                requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    static RunResult cold(Class<?> type, String method) throws RunnerException {
        return new Runner(options(type, method)
                        .mode(Mode.SingleShotTime)
                        .forks(5)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .build())
                .runSingle();
    }

    private static ChainedOptionsBuilder options(Class<?> type, String method) {
        return new OptionsBuilder()
                .include(type.getName() + "." + method + "$")
                .timeUnit(TimeUnit.NANOSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
