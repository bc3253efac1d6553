package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Reflection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors of the standards' CSN.1, put through the library's own grammars. */
@EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
class Csn1VectorsTest {
    private static final int MIN_VECTORS = 650;

    private static final Map<String, Target> TARGETS = Resources.lines("vector-types.txt").stream()
            .map(line -> line.split(" *\\| *", -1))
            .collect(Collectors.toMap(row -> row[0], row -> new Target(row[1], row.length > 2 ? row[2] : "")));

    /** A type of the library, and the bits that its encoding must start with. */
    private record Target(String type, String header) {}

    static Stream<Vector> vectors() {
        return Stream.of("csn1-real", "conformance-csn1", "csn1-random")
                .flatMap(Vector::in)
                .filter(vector -> Decoded.LIBRARY.find(targetOf(vector).type()).size() == 1);
    }

    @Test
    void theLibraryHasTheirTypes() {
        assertThat(vectors().count()).isGreaterThanOrEqualTo(MIN_VECTORS);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void agreesWith(Vector vector) {
        Target target = targetOf(vector);
        int headerBits = target.header().length();
        byte[] octets = vector.octets();
        if (headerBits > 0) {
            octets[0] = (byte)
                    (Integer.parseInt(target.header(), 2) << (8 - headerBits) | (octets[0] & 0xff >>> headerBits));
        }
        Optional<Decoded> decoded = Decoded.of(target.type(), octets);
        assertThat(decoded).as("decoded").isPresent();
        assertThat(new GsmCodec().encode(decoded.get().message())).isEqualTo(octets);
        if (isKeptAsBits(decoded.get().message())) {
            return;
        }
        Spans ours = Spans.of(decoded.get());
        Spans theirs = Spans.of(vector);
        assertThat(vector.rows("fields"))
                .filteredOn(field -> field.numbers().get(0) >= headerBits)
                .filteredOn(field ->
                        !matches(field.numbers().get(0), field.numbers().get(1), ours, theirs))
                .isEmpty();
    }

    /** The library has no grammar for the rarer RLC/MAC messages. */
    private static boolean isKeptAsBits(GsmMessage message) {
        return message.descriptor().name().contains("RLC/MAC")
                && message.descriptor().members().stream()
                        .anyMatch(type -> Reflection.has(message, type.slot())
                                && type.type().kind() == Kind.BITS);
    }

    /**
     * The library has several fields for some of the standard's, such as a starting time, and one for some runs of
     * them, such as a bitmap. So the spans of either side may tile one of the other's exactly.
     */
    private static boolean matches(int start, int width, Spans ours, Spans theirs) {
        int end = start + width;
        return ours.has(start, end)
                || ours.tile(start, end)
                || ours.all().stream()
                        .filter(span -> span.leaf() && span.start() <= start && end <= span.end())
                        .anyMatch(span -> theirs.tile(span.start(), span.end()));
    }

    /** The contents of an RLC/MAC message lack its type, and are left to the vectors of whole messages. */
    private static Target targetOf(Vector vector) {
        String name = vector.text("type").replaceFirst("(?i) (value part|IE|contents|message content)$", "");
        Target usual = new Target(vector.text("type").endsWith(" content") ? "-" : name, "");
        return TARGETS.getOrDefault(vector.text("id"), TARGETS.getOrDefault(name, usual));
    }
}
