package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.Outline;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenTypesTest {
    private static Models sequence(String members) {
        return Models.asn1("""
            IE ::= CLASS { &id INTEGER, &vital BOOLEAN DEFAULT FALSE, &Value }
            a IE ::= { &id 10, &Value NULL }
            b IE ::= { &id 20, &vital TRUE, &Value REAL }
            Ies IE ::= { a | b }
            Id ::= IE.&id ({Ies})
            A ::= SEQUENCE {
            """ + members + " }");
    }

    private static Type last(Type type) {
        return type.keyed().isPresent()
                ? type
                : last(type.components().get(type.components().size() - 1).type());
    }

    @Test
    void eachObjectGivesAnAlternativeItsKeyAndTheValuesBesideIt() {
        Models models = sequence("id Id, vital IE.&vital ({Ies}{@id}), value IE.&Value ({Ies}{@id})");

        assertThat(models.outline("A")).isEqualTo("{id Id, vital boolean, value <a null | b real, ...>}");
        assertThat(last(models.type("A")).keyed().orElseThrow().objects())
                .extracting(settings -> settings.stream()
                        .map(setting -> setting.path() + "=" + Outline.of(setting.value()))
                        .collect(Collectors.joining(" ")))
                .containsExactly("[0]=10 [1]=0", "[0]=20 [1]=1");
    }

    /** X.682 10.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            id [0] Id, v [1] IE.&Value ({Ies}{@.id})                       # 0 # [0]
            id Id, s SEQUENCE { v IE.&Value ({Ies}{@id}) }                 # 1 # [0]
            id Id, s SEQUENCE { x NULL, id Id, v IE.&Value ({Ies}{@.id}) } # 0 # [1]
            id Id, s SEQUENCE { id Id, v IE.&Value ({Ies}{@..id}) }        # 1 # [0]
            id Id, s SEQUENCE OF IE.&Value ({Ies}{@id})                    # 1 # [0]
            h SEQUENCE { x NULL, id Id }, v IE.&Value ({Ies}{@h.id})       # 0 # [0, 1]
            """)
    void theKeyIsFoundByItsPath(String members, int level, String path) {
        Layout.Keyed keyed = last(sequence(members).type("A")).keyed().orElseThrow();

        assertThat(keyed.level()).isEqualTo(level);
        assertThat(keyed.objects().get(0).get(0).path()).hasToString(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IE.&Value ({Ies})",
                "IE.&Value ({...}{@id})",
                "ANY DEFINED BY id",
                "OCTET STRING (CONTAINING IE.&Value ({Ies}{@id}))"
            })
    void whatNoKeyResolvesStaysItsOctets(String type) {
        assertThat(sequence("id Id, v " + type).outline("A")).isEqualTo("{id Id, v octets(0..)}");
    }

    @Test
    void ofTwoTypesWithOneKeyTheFirstIsTaken() {
        Models models = sequence("id Id, v IE.&Value ({ a | { &id $10, &Value REAL } }{@id})");

        models.hasWarning("this key also selects the type at");
        assertThat(models.outline("A")).isEqualTo("{id Id, v <a null, ...>}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            v IE.&Value ({Ies}{$@id}), id Id      # a key that comes after the value
            id Id, v IE.&Value ({Ies}{$@..id})    # lies that far out
            id INTEGER, v IE.&Value ({Ies}{$@id}) # this component is not a field of the class
            id Id, v IE.&Value ({Ies}{@id.$x})    # the component before this has no components
            id Id, v IE.&Value ({Ies}{@$key})     # the type has no component 'key'
            id Id, v IE.&Value ({ a | { &id 10, &Value REAL } }{@id, $@id}) # only a second key tells apart
            """)
    void aFaultIsReportedAtItsPlace(String members, String message) {
        sequence(members).hasError(message);
    }
}
