package dev.aircodec.benchmarks;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Message;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** An operation is one message, and the next is another. Decoding reuses one message of each type, as a stack does. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls load()
public class CodecBenchmark {
    @Param
    public MessageSet set;

    private final byte[] buffer = new byte[16384];
    private Codec<Message> codec;
    private byte[][] encodings;
    private Message[] targets;
    private Message[] values;
    private int index;

    @Setup
    @SuppressWarnings("unchecked") // a set's codec suits its catalog
    public void load() throws IOException {
        List<MessageSet.Sample> samples = set.samples();
        Catalog catalog = set.catalog();
        Map<String, Message> byType = new HashMap<>();
        codec = (Codec<Message>) set.codec();
        encodings = samples.stream().map(MessageSet.Sample::octets).toArray(byte[][]::new);
        targets = samples.stream()
                .map(sample -> byType.computeIfAbsent(sample.type(), catalog::newMessage))
                .toArray(Message[]::new);
        values = samples.stream()
                .map(sample -> catalog.newMessage(sample.type()))
                .toArray(Message[]::new);
        for (int i = 0; i < values.length; i++) {
            codec.decode(encodings[i], values[i]);
            if (!Arrays.equals(codec.encode(values[i]), encodings[i])) {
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

    private int next() {
        index = index + 1 == values.length ? 0 : index + 1;
        return index;
    }
}
