package dev.aircodec.benchmarks;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Message;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** An operation is one message, and the next is another. Decoding reuses one message of each type, as a stack does. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls load()
public class CodecBenchmark {
    @Param
    public MessageSet set;

    private final byte[] buffer = new byte[1 << 16];
    private final ByteBuffer directBuffer = ByteBuffer.allocateDirect(buffer.length);
    private Codec<Message> codec;
    private byte[][] encodings;
    private ByteBuffer[] directEncodings;
    private Message[] targets;
    private Message[] values;
    private int index;

    @Setup
    public void load() throws ReflectiveOperationException {
        List<Sample> samples = set.samples();
        Catalog catalog = set.catalog();
        Map<String, Message> byType = new HashMap<>();
        codec = set.codec();
        encodings = samples.stream().map(Sample::octets).toArray(byte[][]::new);
        directEncodings = Stream.of(encodings)
                .map(octets -> ByteBuffer.allocateDirect(octets.length).put(0, octets))
                .toArray(ByteBuffer[]::new);
        targets = samples.stream()
                .map(sample -> byType.computeIfAbsent(sample.type(), catalog::newMessage))
                .toArray(Message[]::new);
        values = samples.stream()
                .map(sample -> catalog.newMessage(sample.type()))
                .toArray(Message[]::new);
        for (int i = 0; i < values.length; i++) {
            codec.decode(encodings[i], values[i]);
            if (!HexFormat.of()
                    .formatHex(codec.encode(values[i]))
                    .equals(samples.get(i).canonical())) {
                throw new IllegalStateException("other bytes are encoded for " + samples.get(i));
            }
        }
    }

    @Benchmark
    public int decode() {
        int i = next();
        return codec.decode(encodings[i], targets[i]);
    }

    @Benchmark
    public int encode() {
        return codec.encode(values[next()], buffer, 0);
    }

    @Benchmark
    public int decodeDirect() {
        int i = next();
        return codec.decode(directEncodings[i], 0, encodings[i].length, targets[i]);
    }

    @Benchmark
    public int encodeDirect() {
        return codec.encode(values[next()], directBuffer, 0);
    }

    @Benchmark
    @Threads(2)
    public int decodeInTwoThreads() {
        return decode();
    }

    /** Each message lacks its second half. */
    @Benchmark
    public boolean reject() {
        int i = next();
        return codec.tryDecode(encodings[i], 0, encodings[i].length / 2, targets[i]);
    }

    private int next() {
        index = index + 1 == values.length ? 0 : index + 1;
        return index;
    }
}
