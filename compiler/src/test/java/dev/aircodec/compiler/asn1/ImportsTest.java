package dev.aircodec.compiler.asn1;

import static dev.aircodec.compiler.Trial.BER;
import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.errors;
import static dev.aircodec.compiler.Trial.module;
import static dev.aircodec.compiler.Trial.specs;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Specs;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsTest {
    private static final String OTHERS = """
            Home DEFINITIONS ::= BEGIN EXPORTS Shown; Shown ::= NULL Hidden ::= BOOLEAN Twice ::= NULL END
            Other DEFINITIONS ::= BEGIN Twice ::= BOOLEAN END""";

    private static Specs with(String body) {
        return specs("m.asn", module(body), "others.asn", OTHERS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            IMPORTS Hidden FROM Home; A ::= Hidden        # module 'Home' does not export 'Hidden'
            A ::= Hidden                                  # 'Hidden' is not imported from 'Home', which alone defines it
            IMPORTS Hidden FROM Other; A ::= Hidden       # 'Hidden' is not imported from 'Home'
            IMPORTS X FROM Absent; A ::= NULL             # unknown module 'Absent'; its imports are left out
            IMPORTS Shown FROM HOME; A ::= Shown          # unknown module 'HOME'; 'Home' is taken
            IMPORTS Gone FROM Home; A ::= NULL            # module 'Home' does not define 'Gone'
            EXPORTS Gone; A ::= NULL                      # module 'M' does not define 'Gone'
            """)
    void aSlipIsAWarningUnlessStrict(String body, String warning) {
        assertThat(types(with(body), UPER)).contains("A");
        assertThat(warnings(with(body), UPER)).anyMatch(one -> one.startsWith("2: " + warning));
        assertThat(errors(with(body), UPER.withStrict(true))).hasMessageContaining("error: " + warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= Twice                                   # unknown type 'Twice'
            IMPORTS Hidden FROM Absent; A ::= Hidden      # unknown module 'Absent'; add its file
            IMPORTS Gone FROM Home; A ::= Gone            # module 'Home' does not define 'Gone'
            IMPORTS Twice FROM Home Twice FROM Other; A ::= Twice # is imported twice
            """)
    void aNameThatCouldBeAnotherIsAnError(String body, String error) {
        assertThat(errors(with(body), UPER).problems())
                .singleElement()
                .asString()
                .contains(error);
    }

    @Test
    void theModulesThat3gppLacksAreBuiltIn() {
        Specs specs = with("""
                IMPORTS OPERATION, ERROR FROM Remote-Operations-Information-Objects
                    ROS{}, InvokeId, Bind{}, Unbind{} FROM Remote-Operations-Generic-ROS-PDUs
                    no-op, emptyBind FROM Remote-Operations-Useful-Definitions
                    gsm-NetworkId, as-Id FROM MobileDomainDefinitions;
                busy ERROR ::= { PARAMETER BOOLEAN CODE local : 2 }
                ping OPERATION ::= { ARGUMENT NULL RESULT INTEGER ERRORS { busy } CODE local : 1 }
                All OPERATION ::= { ping | no-op }
                Ids InvokeId ::= { present : 1 }
                Component ::= ROS { { Ids }, { All }, { All } }
                Opening ::= SEQUENCE { bind Bind { emptyBind }, unbind Unbind { emptyBind } }
                Syntax ::= SEQUENCE { name OBJECT IDENTIFIER DEFAULT { gsm-NetworkId as-Id 1 1 } }""");
        Map<String, String> files =
                Compilation.of(specs, BER.withStrict(true)).sources().files();

        assertThat(String.join("", files.values())).contains("getMutablePing", "getBusy");
        assertThat(files.get("Syntax.java"))
                .as("0.4.0.0.1.1.1.1, MAP's dialogue syntax")
                .contains("x04000001010101");
        assertThat(types(specs, BER)).doesNotContain("Priority");
    }
}
