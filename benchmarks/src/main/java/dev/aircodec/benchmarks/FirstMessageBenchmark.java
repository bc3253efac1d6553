package dev.aircodec.benchmarks;

import dev.aircodec.corpus.nrrrc.DlDcchMessage;
import dev.aircodec.runtime.UperCodec;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A new JVM's first decode, of the longest real DL-DCCH message of NR RRC. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
@SuppressWarnings("NullAway.Init") // JMH calls load()
public class FirstMessageBenchmark {
    /** JMH reports this. */
    public long classes;

    private byte[] encoding;

    @Setup
    public void load() {
        encoding = Sample.vectors("nr-rrc-real", "DL-DCCH-Message").stream()
                .map(Sample::octets)
                .max(Comparator.comparingInt(octets -> octets.length))
                .orElseThrow();
        // The first call loads classes of its own.
        classes = loadedClasses();
    }

    @Benchmark
    public void decode(Blackhole sink) {
        long before = loadedClasses();
        DlDcchMessage message = new DlDcchMessage();
        new UperCodec().decode(encoding, message);
        classes = loadedClasses() - before;
        sink.consume(message);
    }

    private static long loadedClasses() {
        return ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
    }
}
