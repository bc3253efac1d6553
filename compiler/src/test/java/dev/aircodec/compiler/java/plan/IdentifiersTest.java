package dev.aircodec.compiler.java.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.lang.model.SourceVersion;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            DL-DCCH-Message # DlDcchMessage # DL_DCCH_MESSAGE
            pLMNIdentity    # PlmnIdentity  # PLMN_IDENTITY
            event-a3        # EventA3       # EVENT_A3
            eventA3         # EventA3       # EVENT_A3
            nR-CGI          # NrCgi         # NR_CGI
            protocolIEs     # ProtocolIes   # PROTOCOL_IES
            MS_TXPWR max    # MsTxpwrMax    # MS_TXPWR_MAX
            3 cells         # _3Cells       # _3_CELLS
            v1-2            # V1_2          # V1_2
            kHz15           # KHz15         # KHZ15
            ///             # Unnamed       # UNNAMED
            """)
    void wordsEndAtPunctuationAndAtChangesOfCase(String name, String className, String constant) {
        assertThat(Identifiers.className(name)).isEqualTo(className);
        assertThat(Identifiers.constantName(name)).isEqualTo(constant);
    }

    @Test
    void aFieldIsNoKeyword() {
        assertThat(Identifiers.fieldName("CellId")).isEqualTo("cellId");
        assertThat(Identifiers.fieldName("Default")).isEqualTo("default_");
        assertThat(Identifiers.fieldName("True")).isEqualTo("true_");
    }

    @Property(tries = 200)
    void anyTextGivesLegalNames(@ForAll @CharRange(from = ' ', to = '\u00ff') @StringLength(max = 10) String name) {
        assertThat(List.of(
                        Identifiers.className(name),
                        Identifiers.constantName(name),
                        Identifiers.fieldName(Identifiers.upperCamel(name))))
                .allMatch(SourceVersion::isName)
                .allMatch(one -> one.matches("\\w+"));
    }
}
