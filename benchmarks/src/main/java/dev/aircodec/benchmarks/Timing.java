package dev.aircodec.benchmarks;

import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;

/** Nanoseconds a message: the mean of the samples, and their standard deviation. */
record Timing(double mean, double deviation) {
    static Timing of(Statistics samples) {
        return new Timing(samples.getMean(), samples.getStandardDeviation());
    }

    static Timing of(double... samples) {
        return of(new ListStatistics(samples));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,.0f +- %,.0f", mean, deviation);
    }
}
