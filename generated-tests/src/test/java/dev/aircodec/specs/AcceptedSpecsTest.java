package dev.aircodec.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Fingerprints;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/**
 * A spec is refused with its place, or its codec works. The system properties {@code aircodec.seed} and
 * {@code aircodec.specTries} choose the specs.
 */
class AcceptedSpecsTest {
    private static final long SEED = Long.getLong("aircodec.seed", 1);
    private static final int TRIES = Integer.getInteger("aircodec.specTries", 150);
    private static final int INPUTS = 3000;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> tables() throws IOException {
        return tests("ie", RandomTable::of);
    }

    @TestFactory
    Stream<DynamicTest> csn1() throws IOException {
        return tests("csn", RandomCsn1::of);
    }

    private Stream<DynamicTest> tests(String extension, LongFunction<String> writer) throws IOException {
        Map<String, String> accepted = new TreeMap<>();
        for (int i = 0; i < TRIES; i++) {
            String spec = writer.apply(SEED * 1_000_003 + i);
            if (generate(extension + i, Specs.of(Map.of("spec." + extension, spec)), spec)) {
                accepted.put(extension + i, spec);
            }
        }
        assertThat(accepted).as("enough are accepted to show something").hasSizeGreaterThan(TRIES / 4);
        compile(accepted);
        URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        return accepted.entrySet().stream()
                .map(spec -> DynamicTest.dynamicTest(spec.getKey(), () -> {
                    Catalog catalog = loader.loadClass(spec.getKey() + ".SpecCatalog")
                            .asSubclass(Catalog.class)
                            .getConstructor()
                            .newInstance();
                    try {
                        roundTrip(() -> (GsmMessage) catalog.newMessage("Top"));
                    } catch (TestAbortedException barren) {
                        throw barren;
                    } catch (RuntimeException | AssertionError e) {
                        throw new AssertionError(spec.getValue() + e, e);
                    }
                }));
    }

    /** Tells whether a spec was accepted. A definition of CSN.1 is refused by a warning, which strict makes an error. */
    private boolean generate(String name, Specs specs, String text) throws IOException {
        try {
            Compilation.of(specs, Options.forPackage(name).withStrict(true))
                    .sources()
                    .writeTo(folder);
            return true;
        } catch (SpecException refused) {
            assertThat(refused.problems())
                    .as(text)
                    .isNotEmpty()
                    .allMatch(problem -> problem.file().startsWith("spec."));
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(text + e, e);
        }
    }

    private void compile(Map<String, String> specs) throws IOException {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(folder)) {
            String[] arguments = Stream.concat(
                            Stream.of(
                                    "-proc:none",
                                    "-nowarn",
                                    "-cp",
                                    Fingerprints.locationOf(Catalog.class).toString()),
                            files.map(Path::toString).filter(file -> file.endsWith(".java")))
                    .toArray(String[]::new);
            int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
            String report = errors.toString(StandardCharsets.UTF_8);
            assertThat(status)
                    .as(() -> report
                            + specs.keySet().stream()
                                    .filter(name -> report.contains(folder.resolve(name) + File.separator))
                                    .map(name -> name + ":\n" + specs.get(name))
                                    .collect(Collectors.joining("\n")))
                    .isZero();
        }
    }

    /** Whatever decodes must encode to the same octets, also by way of JSON, and something must. */
    private static void roundTrip(Supplier<GsmMessage> factory) {
        GsmCodec codec = new GsmCodec();
        GsmMessage message = factory.get();
        SplittableRandom random = new SplittableRandom(SEED);
        int decoded = 0;
        for (int i = 0; i < INPUTS; i++) {
            byte[] input = input(random);
            try {
                codec.decode(input, message);
            } catch (DecodeException refused) {
                continue;
            }
            String hex = HexFormat.of().formatHex(input);
            try {
                assertThat(codec.encode(message)).as(hex).isEqualTo(input);
                if (decoded++ < 100) {
                    assertThat(codec.encode(Json.read(Json.write(message), factory.get())))
                            .as(hex + " by way of JSON")
                            .isEqualTo(input);
                }
            } catch (EncodeException e) {
                throw new AssertionError(hex + " decodes to " + Json.write(message) + ", and then " + e, e);
            }
        }
        // Arithmetic can leave a spec without any message, which no check can always see.
        assumeTrue(decoded > 0, "no input decodes");
    }

    /** Lengths and counts must be small for much to decode. */
    private static byte[] input(SplittableRandom random) {
        byte[] input = new byte[random.nextInt(1, random.nextBoolean() ? 8 : 40)];
        boolean small = random.nextBoolean();
        for (int i = 0; i < input.length; i++) {
            input[i] = (byte)
                    (small && random.nextInt(4) > 0
                            ? random.nextInt(Math.min(6, input.length - i) + 1)
                            : random.nextInt(256));
        }
        return input;
    }
}
