package dev.aircodec.benchmarks;

import com.ericsson.mts.asn1.ASN1Translator;
import com.ericsson.mts.asn1.PERTranslatorFactory;
import dev.aircodec.benchmarks.asn1bean.charging.ForwardChargeAdviceArg;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Primitive;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The decoders of the peers that are written in Java. Each is first checked on every message. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls load()
public class JavaPeerBenchmark {
    @Param
    public MessageSet set;

    private final CountingWriter values = new CountingWriter();
    private Sample[] samples;
    private byte[][] encodings;
    private ASN1Translator translator;
    private int index;

    @Setup
    public void load(BenchmarkParams run) throws Exception {
        samples = set.samples().toArray(Sample[]::new);
        encodings = Stream.of(samples).map(Sample::octets).toArray(byte[][]::new);
        if (run.getBenchmark().endsWith("mts")) {
            loadTranslator();
        }
        for (int i = 0; i < samples.length; i++) {
            index = (i + samples.length - 1) % samples.length;
            // The encoder of mts-asn1 needs a module that is not published, so it only has to take every octet.
            boolean right = run.getBenchmark().endsWith("mts")
                    ? mts() == 0
                    : run.getBenchmark().endsWith("asn1bean")
                            ? isEncodedAs(asn1bean(), samples[i])
                            : ASN1Primitive.fromByteArray(bouncyCastle().getEncoded(ASN1Encoding.DL))
                                    .equals(ASN1Primitive.fromByteArray(encodings[i]));
            if (!right) {
                throw new IllegalStateException("the peer misreads " + samples[i]);
            }
        }
    }

    @Benchmark
    public ASN1Primitive bouncyCastle() throws IOException {
        return ASN1Primitive.fromByteArray(encodings[next()]);
    }

    @Benchmark
    public ForwardChargeAdviceArg asn1bean() throws IOException {
        ForwardChargeAdviceArg argument = new ForwardChargeAdviceArg();
        argument.decode(new ByteArrayInputStream(encodings[next()]));
        return argument;
    }

    @Benchmark
    public int mts() throws Exception {
        InputStream in = new ByteArrayInputStream(encodings[next()]);
        translator.decode(samples[index].type(), in, values);
        return in.available();
    }

    private void loadTranslator() throws IOException {
        List<InputStream> modules = new ArrayList<>();
        try (Stream<Path> files = Files.list(Sample.corpus().resolve("specs").resolve(set.spec))) {
            for (Path file : files.sorted().toList()) { // Its lexer needs the blank.
                modules.add(new ByteArrayInputStream(
                        Files.readString(file).replace(",...", ", ...").getBytes(StandardCharsets.UTF_8)));
            }
        }
        translator = new ASN1Translator(new PERTranslatorFactory(set.rules.equals("per")), modules);
    }

    private static boolean isEncodedAs(ForwardChargeAdviceArg argument, Sample sample) throws IOException {
        var out = new com.beanit.asn1bean.ber.ReverseByteArrayOutputStream(256);
        argument.encode(out);
        return HexFormat.of().formatHex(out.getArray()).equals(sample.canonical());
    }

    private int next() {
        index = index + 1 == samples.length ? 0 : index + 1;
        return index;
    }
}
