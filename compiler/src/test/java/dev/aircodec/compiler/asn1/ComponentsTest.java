package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            SEQUENCE { a NULL, ..., b NULL, [[ 2: c NULL, d NULL ]], e NULL, ..., f NULL } # [-1, 0, 1, 1, 2, -1]
            CHOICE { a NULL, ..., [[ b NULL, c NULL ]], ... } # [-1, 0, 1]
            """)
    void aGroupIsOneAdditionExceptInAChoice(String type, String additions) {
        assertThat(Models.asn1("A ::= " + type).type("A").components().stream()
                        .map(Member::addition)
                        .toList())
                .hasToString(additions);
    }

    @Test
    void componentsOfTakesOnlyTheRoot() {
        Models models =
                Models.asn1("A ::= SEQUENCE { COMPONENTS OF B, z NULL }  B ::= SEQUENCE { x NULL, ..., y NULL }");

        assertThat(models.outline("A")).isEqualTo("{x null, z null}");
    }

    @Test
    void laterAdditionsComeBeforeTheSecondMarker() {
        Type type = Models.asn1("A ::= SEQUENCE { a NULL, ..., b NULL, ..., c NULL }")
                .type("A");

        assertThat(((Type.RecordType) type).layout()).isEqualTo(new Layout.Components(false, 2));
    }

    @Test
    void aSelectionIsTheTypeOfItsAlternative() {
        Models models =
                Models.asn1("A ::= x < C  S ::= SEQUENCE OF y < C  C ::= CHOICE { x INTEGER (1..2), y B }  B ::= NULL");

        assertThat(models.outline("A")).isEqualTo("int(1..2)");
        assertThat(models.outline("S")).isEqualTo("list(0..) of B");
        Models.asn1("A ::= x < $BOOLEAN").hasError("only a CHOICE has alternatives to select");
    }

    @Test
    void aModuleCanImplyExtensionMarkers() {
        Models models = Models.modules(
                "M DEFINITIONS EXTENSIBILITY IMPLIED ::= BEGIN A ::= SEQUENCE { e ENUMERATED { x }, i INTEGER (1) } END");

        assertThat(models.outline("A")).isEqualTo("{e enum(x=0, ...), i int(1), ...}");
    }
}
