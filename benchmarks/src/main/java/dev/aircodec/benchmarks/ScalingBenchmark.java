package dev.aircodec.benchmarks;

import dev.aircodec.benchmarks.scaling.Payload;
import dev.aircodec.runtime.UperCodec;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How time and memory grow with the length of a list or string. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls build()
public class ScalingBenchmark {
    @Param({"list", "octets", "text"})
    public String shape;

    @Param({"2000", "20000"})
    public int length;

    private final UperCodec codec = new UperCodec();
    private final Payload payload = new Payload();
    private byte[] encoding;

    @Setup
    public void build() {
        switch (shape) {
            case "list" ->
                IntStream.range(0, length)
                        .forEach(i ->
                                payload.getMutableList().add().setId(i % 504).setBarred(i % 3 == 0));
            case "octets" -> payload.setOctets(new byte[length]);
            default -> payload.setText("x".repeat(length));
        }
        encoding = codec.encode(payload);
    }

    @Benchmark
    public int decodeAndEncode() {
        codec.decode(encoding, payload);
        return codec.encode(payload, encoding, 0);
    }

    /** What this allocates is the memory that the message takes, with what it outgrew. */
    @Benchmark
    public Payload decodeIntoNew() {
        Payload target = new Payload();
        codec.decode(encoding, target);
        return target;
    }
}
