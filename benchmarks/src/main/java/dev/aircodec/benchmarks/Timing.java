package dev.aircodec.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/** Samples of nanoseconds a message. Other work on a shared machine only ever adds time, so the best one is compared. */
record Timing(List<Double> samples) {
    static final Timing NONE = new Timing(List.of());

    Timing plus(Timing more) {
        return new Timing(Stream.concat(samples.stream(), more.samples.stream()).toList());
    }

    double best() {
        return Collections.min(samples);
    }

    double median() {
        return new ListStatistics(
                        samples.stream().mapToDouble(Double::doubleValue).toArray())
                .getPercentile(50);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,.0f (%,.0f)", best(), median());
    }
}
