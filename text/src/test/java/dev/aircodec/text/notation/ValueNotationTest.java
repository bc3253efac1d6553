package dev.aircodec.text.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.testsupport.Generated;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValueNotationTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.asn", """
    M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
    Action ::= ENUMERATED { keep, omit }
    Either ::= CHOICE { level INTEGER (0..7), none NULL }
    Report ::= SEQUENCE { level INTEGER (0..7) OPTIONAL }
    END
    """, "m.csn", """
    < Guarded > ::= < Mode : bit (2) > { 0 < TFI : bit (5) > ! < Address error : bit (*) = < no string > > } ;
    """));

    @Test
    void readsAMessageThatTookAnErrorBranch() {
        GsmMessage message = (GsmMessage) TYPES.newMessage("Guarded");
        new GsmCodec().decode(new byte[] {0x7f}, message);

        assertThat(new GsmCodec().encode(ValueNotation.read(ValueNotation.write(message), (GsmMessage)
                        TYPES.newMessage("Guarded"))))
                .containsExactly(0x7f);
    }

    @Test
    void anItemOfAWholeMessageGoesBeforeKeywordsAndTemplates() {
        assertThat(ValueNotation.read("omit", TYPES.newMessage("Action"))).hasToString("omit");
        assertThat(Templates.parse("omit Action ::= keep  last Action ::= omit", TYPES)
                        .get("last")
                        .fill(TYPES.newMessage("Action")))
                .hasToString("omit");
    }

    @Test
    void refusesAnAlternativeTwice() {
        assertThatThrownBy(() -> ValueNotation.read("{ level 1, level 2 }", TYPES.newMessage("Either")))
                .hasMessageContaining("one alternative");
    }

    @Test
    void theErrorOfAWildcardHasAPlainPath() {
        assertThatThrownBy(() -> ValueNotation.read("{ level (1, 2) }", TYPES.newMessage("Report")))
                .hasMessageContaining("level")
                .hasMessageNotContaining("level?");
    }
}
