package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.tables.Outage;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    01     | { Reason 1 }
    4102   | { Reason 1, Duration 2 }
    8103   | { Reason 1, Start 3 }
    c10203 | { Reason 1, Duration 2, Start 3 }
    """)
    void theEncoderSetsTheFlagsOfWhatIsThere(String hex, String value) {
        var codec = new GsmCodec();
        var received = new Outage();

        codec.decode(HexFormat.of().parseHex(hex), received);

        assertThat(received).isEqualTo(ValueNotation.read(value, new Outage()));
        assertThat(codec.encode(received)).asHexString().isEqualToIgnoringCase(hex);
    }
}
