package dev.aircodec.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import dev.aircodec.nas.eps.EpsDownlink;
import dev.aircodec.nas.eps.EpsUplink;
import dev.aircodec.nas.fivegs.FiveGsDownlink;
import dev.aircodec.nas.fivegs.FiveGsUplink;
import dev.aircodec.nas.sms.SmsDownlink;
import dev.aircodec.nas.sms.SmsUplink;
import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.testkit.Messages;
import dev.aircodec.text.Contents;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import dev.aircodec.text.bitfield.BitFieldScript;
import dev.aircodec.text.notation.Template;
import dev.aircodec.text.notation.Templates;
import dev.aircodec.text.notation.ValueNotation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code generated-tests/fuzz} runs. Each target takes any octets, and throws only if the product is at fault. */
public final class Targets {
    private static final Path SPECS = Path.of("src/main/aircodec");
    private static final Catalog RULES = new dev.aircodec.sample.rules.SpecCatalog();
    private static final Catalog GSM = new dev.aircodec.gsm.SpecCatalog();
    private static final int SEEDS = 300;

    /** A target, and valid inputs to start from. */
    record Target(Consumer<byte[]> run, Supplier<Stream<byte[]>> seeds) {}

    static final Map<String, Supplier<Target>> ALL = new TreeMap<>(Map.<String, Supplier<Target>>ofEntries(
            Map.entry("uper", () -> decoder(new UperCodec(), UperMessage.class, RULES)),
            Map.entry(
                    "aper",
                    () -> decoder(new AperCodec(), AperMessage.class, new dev.aircodec.sample.aligned.SpecCatalog())),
            Map.entry(
                    "ber",
                    () -> decoder(new BerCodec(), BerMessage.class, new dev.aircodec.sample.basic.SpecCatalog(), GSM)),
            Map.entry(
                    "csn1",
                    () -> decoder(new GsmCodec(), GsmMessage.class, new dev.aircodec.sample.csn1.SpecCatalog(), GSM)),
            Map.entry(
                    "layer3",
                    () -> decoder(
                            new GsmCodec(),
                            Stream.of("L3-Uplink", "L3-Downlink", "L3-Broadcast")
                                    .map(name -> (GsmMessage) GSM.newMessage(name))
                                    .toList())),
            Map.entry("eps", () -> decoder(new GsmCodec(), List.of(new EpsUplink(), new EpsDownlink()))),
            Map.entry("5gs", () -> decoder(new GsmCodec(), List.of(new FiveGsUplink(), new FiveGsDownlink()))),
            Map.entry("sms", () -> decoder(new GsmCodec(), List.of(new SmsUplink(), new SmsDownlink()))),
            Map.entry(
                    "asn1-parser",
                    () -> spec("x.asn", "rules/rules.asn", "api/api.asn", "aligned/aligned.asn", "basic/basic.asn")),
            Map.entry("csn1-parser", () -> spec("x.csn", "csn1/constructs.csn", "csn1/supplement.csn")),
            Map.entry("table-parser", () -> spec("x.ie", "tables/protocol.ie")),
            Map.entry("value-parser", () -> values(ValueNotation::write, ValueNotation::read)),
            Map.entry("json-parser", () -> values(Json::write, Json::read)),
            Map.entry(
                    "template-parser",
                    () -> text(Targets::templates, "../examples/conformance/src/test/resources/cell.tpl")),
            Map.entry(
                    "bitfield-parser",
                    () -> text(
                            script -> BitFieldScript.parse(script)
                                    .messages()
                                    .forEach(message -> message.mismatches(message.mask())),
                            "../examples/conformance/src/test/resources/script.bf"))));

    private static Target running;

    private Targets() {}

    /** Jazzer calls this once, and the next for each input. */
    public static void fuzzerInitialize() {
        running = ALL.get(System.getProperty("target")).get();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        running.run().accept(input);
    }

    /** Writes a target's seeds into a folder, or with no arguments lists the targets. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            System.out.println(String.join(" ", ALL.keySet()));
            return;
        }
        List<byte[]> seeds = ALL.get(arguments[0]).get().seeds().get().toList();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
        }
    }

    private static <M extends Message> Target decoder(Codec<M> codec, Class<M> kind, Catalog... catalogs) {
        return decoder(codec, typesOf(kind, catalogs));
    }

    /** The first two octets choose the type. Whatever decodes must encode, and for GSM to the same octets. */
    private static <M extends Message> Target decoder(Codec<M> codec, List<M> types) {
        return new Target(
                input -> {
                    M message = chosen(types, input);
                    byte[] octets = rest(input);
                    if (!codec.tryDecode(octets, message)) {
                        assertThat(codec.lastError().getReason()).isNotEmpty();
                    } else if (codec instanceof GsmCodec) {
                        assertThat(codec.encode(message))
                                .as(message.descriptor().name())
                                .isEqualTo(octets);
                    } else {
                        byte[] encoding = codec.encode(message);
                        codec.decode(encoding, message);
                        assertThat(codec.encode(message))
                                .as(message.descriptor().name())
                                .isEqualTo(encoding);
                    }
                },
                () -> seeds(types, codec::encode));
    }

    private static Target values(Function<Message, String> write, BiConsumer<String, Message> read) {
        List<Message> types = Stream.concat(
                        typesOf(Message.class, RULES, new dev.aircodec.sample.aligned.SpecCatalog()).stream(),
                        Stream.of(GSM.newMessage("L3-Downlink")))
                .toList();
        return new Target(
                input -> {
                    Message message = chosen(types, input);
                    unlessRefused(() -> {
                        read.accept(new String(rest(input), StandardCharsets.UTF_8), message);
                        Contents.codecOf(message).encode(message);
                    });
                },
                () -> seeds(types, message -> write.apply(message).getBytes(StandardCharsets.UTF_8)));
    }

    private static Target spec(String name, String... samples) {
        Options options = Options.forPackage("p").withRules(Set.of(Rules.values()));
        Target files = text(
                text -> {
                    Compilation compilation = Compilation.of(Specs.of(Map.of(name, text)), options);
                    // Writing Java for a long spec would take most of the time.
                    if (text.length() < 600) {
                        compilation.sources();
                    }
                },
                Stream.of(samples)
                        .map(sample -> SPECS.resolve(sample).toString())
                        .toArray(String[]::new));
        return new Target(
                files.run(),
                () -> Stream.concat(
                        files.seeds().get(),
                        files.seeds()
                                .get()
                                .flatMap(file -> Stream.of(new String(file, StandardCharsets.UTF_8)
                                        .split(name.endsWith("asn") ? "\n(?=\\w.*::=)" : "\n\n")))
                                .map(part -> (name.endsWith("asn")
                                                ? "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN " + part + "\nEND"
                                                : part)
                                        .getBytes(StandardCharsets.UTF_8))));
    }

    private static Target text(Consumer<String> parse, String... samples) {
        return new Target(
                input -> unlessRefused(() -> parse.accept(new String(input, StandardCharsets.UTF_8))),
                () -> Stream.of(samples).map(sample -> {
                    try {
                        return Files.readAllBytes(Path.of(sample));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    private static void templates(String text) {
        Templates templates = Templates.parse(text, GSM);
        templates
                .names()
                .forEach(name -> unlessRefused(() -> {
                    Template template = templates.get(name);
                    template.mismatches(template.fill(template.type().newMessage()));
                }));
    }

    private static void unlessRefused(Runnable work) {
        try {
            work.run();
        } catch (SpecException | TextException | EncodeException refused) {
            assertThat(refused.getMessage()).isNotEmpty();
        }
    }

    private static <M extends Message> List<M> typesOf(Class<M> kind, Catalog... catalogs) {
        return Stream.of(catalogs)
                .flatMap(catalog -> catalog.entries().stream().map(entry -> catalog.newMessage(entry.qualifiedName())))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @SuppressWarnings("unchecked") // a descriptor makes messages of its own type
    private static <M extends Message> Stream<byte[]> seeds(List<M> types, Function<M, byte[]> form) {
        Random random = new Random(1);
        return IntStream.range(0, SEEDS)
                .map(i -> random.nextInt(types.size()))
                .mapToObj(index -> {
                    byte[] seed = form.apply((M) Messages.of(types.get(index).descriptor()::newMessage)
                            .generator(1)
                            .next(random)
                            .value());
                    return ByteBuffer.allocate(2 + seed.length)
                            .putShort((short) index)
                            .put(seed)
                            .array();
                })
                .filter(seed -> seed.length < 4096);
    }

    private static <M> M chosen(List<M> types, byte[] input) {
        return types.get(input.length < 2 ? 0 : (ByteBuffer.wrap(input).getShort() & 0xffff) % types.size());
    }

    private static byte[] rest(byte[] input) {
        return Arrays.copyOfRange(input, Math.min(2, input.length), input.length);
    }
}
