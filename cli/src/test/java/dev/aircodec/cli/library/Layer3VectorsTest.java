package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The libraries find the IEs, fields and values on which other implementations agree. */
@EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
class Layer3VectorsTest {
    /** TS 24.501 9.11.3.75: this fact's octet is the back-off timer of a partial list of type 1, and no SST. */
    private static final String MISREAD = "5gs-random 5gmm-057 SST 3";

    static Stream<Vector> vectors() {
        return Stream.concat(
                        Stream.of("l3-real", "l3-random", "conformance-l3"),
                        Stream.of("eps-real", "eps-random", "5gs-real", "5gs-random", "sms-real", "sms-random"))
                .flatMap(Vector::in);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void agreesWith(Vector vector) {
        Optional<Decoded> decoded = Decoded.of(vector.text("type"), vector.octets());
        assertThat(decoded.isEmpty()).as("rejected").isEqualTo(vector.keys().containsKey("error"));
        decoded.ifPresent(result -> {
            checkValue(vector, result.message());
            checkLayout(vector, Spans.of(result));
        });
    }

    private static void checkValue(Vector vector, GsmMessage message) {
        String json = Json.write(message);
        Map<?, ?> tree = (Map<?, ?>) Vector.parse(json);
        // A security header has the message inside it.
        String names = tree.keySet().toString();
        assertThat(letters(names.contains("SECURITY PROTECTED") ? json : names))
                .contains(letters(vector.text("message")));
        if (vector.keys().get("facts") instanceof Map<?, ?> facts) {
            facts.forEach((label, fact) -> assertThat(holds(tree, fact) || MISREAD.equals(vector + " " + label))
                    .as("%s = %s in %s", label, fact, json)
                    .isTrue());
        }
        GsmMessage stored = Json.read(json, (GsmMessage) message.descriptor().newMessage());
        assertThat(new GsmCodec().encode(stored)).isEqualTo(vector.octets());
    }

    private static void checkLayout(Vector vector, Spans spans) {
        assertThat(vector.rows("ies")).allMatch(ie -> {
            List<Integer> at = ie.numbers();
            return spans.has(at.get(0), at.get(2)) || spans.has(at.get(1), at.get(2));
        });
        assertThat(Spans.of(vector).all()).allMatch(field -> spans.has(field.start(), field.end()));
    }

    /** Tells whether a fact stands anywhere in a tree, as a value or as a key. */
    private static boolean holds(Object tree, Object fact) {
        if (fact.equals(tree)
                || (fact instanceof String hex
                        && hex.matches("(\\p{XDigit}{2})+")
                        && tree instanceof String text
                        && hex.equalsIgnoreCase(text))) {
            return true;
        }
        if (tree instanceof Map<?, ?> map) {
            return map.containsKey(fact) || map.values().stream().anyMatch(value -> holds(value, fact));
        }
        return tree instanceof List<?> list && list.stream().anyMatch(item -> holds(item, fact));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
