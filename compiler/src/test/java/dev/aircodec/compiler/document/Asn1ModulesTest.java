package dev.aircodec.compiler.document;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.document;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Asn1ModulesTest {
    private static final String MODULE = "M DEFINITIONS ::= BEGIN\nA ::= NULL\nEND\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-- ASN1START\nM DEFINITIONS ::= BEGIN\nA ::= NULL\nEND-- ASN1STOP",
                "It follows. -- ASN1START\nM DEFINITIONS ::= BEGIN\nA ::= NULL\nEND\n-- ASN1STOPA has no fields",
                "-- ASN1START M DEFINITIONS ::= BEGIN\nA ::= NULL\n-- ASN1STOP-- ASN1START\nEND\n--ASN1STOP",
                "-- /bad example/ ASN1START\nB ::= SEQUENCE {\n}-- ASN1STOP\n-- ASN1START\n" + MODULE + "-- ASN1STOP",
                "-- /example/ ASN1START\nB ::= NULL\n6.2\tMessages\n" + MODULE,
                "A block starts with \"-- ASN1START\" on a line of its own.\n" + MODULE,
                ".$M { 1 2 }\nDEFINITIONS\n::=\nBEGIN\n.#\nSome prose ::= here\n.$\nA ::= NULL\n.#END",
                ".$M DEFINITIONS ::= BEGIN\nA ::= NULL .#END",
                "EXAMPLE:\nE DEFINITIONS ::= BEGIN\nB ::= ...\nEND\n5.1\tThe module\n" + MODULE,
                MODULE + "5.2\tPackages\nB ::= BOOLEAN",
                "M DEFINITIONS ::= BEGIN\nThe next type is used to say nothing at all.\nA ::= NULL\nEND",
                "M DEFINITIONS ::= BEGIN\nEND\n4.1\tA\nIt is empty.\nA ::= NULL\nFor example:\nB ::= NULL\nA.1\tNotes\nC ::= NULL"
            })
    void findsTheModuleAndNothingElse(String text) {
        assertThat(types(document(folder, text), UPER.withStrict(true))).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -- ASN1START~%s-- ASN1STO                               | 5: this is taken for ASN1STOP
            -- ASN.1 START~%s-- ASN1STOP                            | 1: this is taken for ASN1START
            -- ASN1START~%sThe rules are those of the packed encoding. | 1: this ASN1START has no ASN1STOP
            Prose.~%s-- ASN1STOP                                    | 5: this ASN1STOP has no ASN1START
            %s%<s                                                   | 4: this second module 'M' is left out
            M DEFINITIONS ::= BEGIN~A ::= NULL~7.1\tMore~Prose.      | 1: the module 'M' has no END
            %sA.1\tHints~-- ASN1START~B ::= NULL~-- ASN1STOP         | 6: 'B' is in no module
            """)
    void warnsOfASlipInTheMarkers(String text, String warning) {
        Specs specs = document(folder, text.formatted(MODULE).replace('~', '\n'));

        assertThat(types(specs, UPER)).containsExactly("A");
        assertThat(warnings(specs, UPER)).singleElement().asString().startsWith(warning);
    }

    @Test
    void addsTheLaterDefinitionsThatAModuleNeedsOrIsSent() {
        Specs specs = document(folder, """
                First DEFINITIONS ::= BEGIN
                A ::= SEQUENCE { b B }
                END
                Second DEFINITIONS ::= BEGIN
                C ::= NULL
                END
                5.1\tDetails
                B ::= SEQUENCE (SIZE (1..most))
                    OF BOOLEAN
                most INTEGER ::= 4
                This one only shows the style of the others.
                Unused ::= NULL
                -- add this definition to First module
                D ::= ENUMERATED {
                    one, two }
                """);

        assertThat(Compilation.of(specs, UPER).types())
                .extracting(type -> type.module() + "." + type.name())
                .containsExactlyInAnyOrder("First.A", "First.B", "First.D", "Second.C");
    }

    @Test
    void saysWhatWasLookedFor() {
        assertThatThrownBy(() -> document(folder, "Only prose."))
                .hasMessageContainingAll("holds no ASN.1 module", "ASN1START", ".#END", "::= BEGIN", "< Name > ::=");
    }
}
