package dev.aircodec.runtime.internal.contents;

import static dev.aircodec.runtime.Bits.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.ber.BerWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X.680 46.3 and 47.3. */
class TimestampsTest {
    @ParameterizedTest
    @CsvSource({
        "UTC, 2601312359Z, 2601312359",
        "UTC, 260131235959Z, 26013123595Z",
        "UTC, 2601310000+0130, 2601310000+01",
        "UTC, 2601310000-2359, 2601310000-2400",
        "UTC, 2601310000+0059, 2601310000+0060",
        "UTC, 2612010000Z, 2613010000Z",
        "UTC, 2601010000Z, 2601000000Z",
        "UTC, 2601010059Z, 2601010060Z",
        "UTC, 260101000000Z, 260101000000.5Z",
        "UTC, 2601012300Z, 26010123Z",
        "GENERALIZED, 2026013123, 20260131",
        "GENERALIZED, 2026013123.5, 2026013123.",
        "GENERALIZED, '202601312359,25Z', 202601312359X",
        "GENERALIZED, 20260131235960, 20260131235961",
        "GENERALIZED, 2026013123-05, 2026013123-0x",
        "GENERALIZED, 2026013123+0530, 2026013123*0530",
        "GENERALIZED, 20260131000000, 2026013100000000"
    })
    void tellsATimeFromANearMiss(Timestamps form, String valid, String invalid) {
        form.check(new BerWriter(), new Text().set(valid), "f");
        form.check(new BerReader(), new Text().set(valid), 8, "f");
        assertThat(faultOf(() -> form.check(new BerWriter(), new Text().set(invalid), "f")))
                .startsWith("f@0: the text is not a time");
        assertThat(faultOf(() -> form.check(new BerReader(), new Text().set(invalid), 8, "f")))
                .startsWith("f@8: the text is not a time");
    }
}
