package dev.aircodec.compiler.asn1;

import static dev.aircodec.compiler.Trial.BER;
import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.code;
import static dev.aircodec.compiler.Trial.document;
import static dev.aircodec.compiler.Trial.errors;
import static dev.aircodec.compiler.Trial.module;
import static dev.aircodec.compiler.Trial.specs;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each slip gives the code that the right text gives, and a warning. */
class SlipsTest {
    private static final String CLASSES = """
            OP ::= CLASS { &code INTEGER UNIQUE, &Arg } WITH SYNTAX { CODE &code ARG &Arg }
            Known OP ::= { { CODE 1 ARG BOOLEAN } }
            Call { OP : Set } ::= SEQUENCE { code OP.&code ({Set}), arg OP.&Arg ({Set}{@code}) }
            Route { INTEGER : most } ::= SEQUENCE { via OCTET STRING (SIZE (2..most)) }
            """;

    @TempDir
    Path folder;

    private Specs published(String body) {
        return document(folder, module(CLASSES + body.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= Call {Known}                          # A ::= Call {{Known}}                      # braces of its own
            A ::= Call {{}}                             # A ::= Call {{...}}                        # an empty set
            A ::= SEQUENCE { c OP.&code (Known), a OP.&Arg (Known{@c}) } # A ::= SEQUENCE { c OP.&code ({Known}), a OP.&Arg ({Known}{@c}) } # braces of its own
            A ::= SEQUENCE { a NULL, }                  # A ::= SEQUENCE { a NULL }                 # comma has nothing after it
            A ::= SEQUENCE { a NULL OPTIONAL~b BOOLEAN } # A ::= SEQUENCE { a NULL OPTIONAL, b BOOLEAN } # a comma is taken
            A ::= SEQUENCE { a NULL, ...~[[ b BOOLEAN, ]] } # A ::= SEQUENCE { a NULL, ..., [[ b BOOLEAN ]] } # comma
            A ::= ENUMERATED { a~b }                    # A ::= ENUMERATED { a, b }                 # a comma is taken
            A ::= NULL~A ::= NULL                       # A ::= NULL                                # in the same words
            """)
    void isMended(String slip, String right, String warning) {
        String expected = code(published(right), BER.withStrict(true));

        assertThat(code(published(slip), BER)).isEqualTo(expected);
        assertThat(warnings(published(slip), BER)).isNotEmpty().allMatch(one -> one.contains(warning));
    }

    @Test
    void aBoundThatIsLeftOutCanOnlyBeDoneWithoutInBer() {
        Specs specs = specs("m.asn", module(CLASSES + "A ::= SEQUENCE { route Route, call Call }"));

        assertThat(warnings(specs, BER)).hasSize(2).allMatch(one -> one.contains("lacks its parameters"));
        assertThat(errors(specs, UPER).problems())
                .singleElement()
                .asString()
                .contains("'Route' takes 1 parameter, not 0");
    }

    @Test
    void oneKeyForTwoTypesKeepsBothOnlyWhereTagsTellThemApart() {
        Specs specs = published("Two OP ::= { Known | { CODE 1 ARG INTEGER } }~A ::= Call {{Two}}");

        assertThat(warnings(specs, BER)).singleElement().asString().contains("the tag tells the two apart");
        assertThat(warnings(specs, UPER)).singleElement().asString().contains("which is the one that is taken");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A ::= SEQUENCE { p ANY } none NULL ::= NULL a A ::= { p none }",
                "A ::= Call {{Known}} a A ::= { code 1, arg BOOLEAN : TRUE }",
                "A ::= SEQUENCE { c OP.&code ({Known}), b OCTET STRING (CONTAINING OP.&Arg ({Known}{@c})) }",
                "P ::= CLASS { &A OPTIONAL, &B OPTIONAL } WITH SYNTAX { [PEER SENDS &A] [PEER GETS &B] } p P ::= { PEER GETS NULL } A ::= p.&B"
            })
    void whatIsValidNeedsNoWarning(String body) {
        assertThat(types(specs("m.asn", module(CLASSES + body)), BER.withStrict(true)))
                .contains("A");
    }
}
