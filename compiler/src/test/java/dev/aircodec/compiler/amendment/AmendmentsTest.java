package dev.aircodec.compiler.amendment;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.code;
import static dev.aircodec.compiler.Trial.errors;
import static dev.aircodec.compiler.Trial.module;
import static dev.aircodec.compiler.Trial.specs;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmendmentsTest {
    private static final String PUBLISHED = module("""
            Cell ::= INTEGER (0..most) -- a remark
            most INTEGER ::= 7
            Report ::= SEQUENCE { cell Cel, cellCount Cel-Count }
            Cel-Count ::= NULL""");

    private static final String RIGHT = PUBLISHED.replace("cell Cel,", "cell Cell,");

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            mine.csn # amend < Report > change "Cel" to "Cell" ;
            mine.asn # amend Report in M change "cell   Cel" to "cell Cell" ;
            mine.asn # replace Report ::= SEQUENCE { cell Cell, cellCount Cel-Count } ;
            mine.csn # replace < Report > in standard ::= SEQUENCE { cell Cell, cellCount Cel-Count } ;
            """)
    void repairsAsn1(String file, String amendment) {
        assertThat(code(specs("standard.asn", PUBLISHED, file, amendment), UPER.withStrict(true)))
                .isEqualTo(code(specs("standard.asn", RIGHT), UPER));
    }

    @Test
    void repairsValuesImportsAndWhatCannotBeParsed() {
        String faulty =
                module("IMPORTS X FROM Absent;\nA ::= SEQUENCE { x X y INTEGER (0..most) }\nmost INTEGER ::= 1");
        Specs specs = specs("standard.asn", faulty, "mine.asn", """
                amend M change "Absent" to "Mine" ;
                amend A after "x X" add "," ;
                replace most INTEGER ::= 99 ;
                Mine DEFINITIONS ::= BEGIN X ::= NULL END""");

        assertThat(code(specs, UPER.withStrict(true))).contains("0, 99");
    }

    @Test
    void anErrorPointsToWhereTheTextWasWritten() {
        Specs specs = specs(
                "standard.asn",
                RIGHT + module("B ::= Gone").replace("M DEF", "N DEF"),
                "mine.asn",
                "\nreplace Cell ::= Missing ;");

        assertThat(errors(specs, UPER).problems())
                .extracting(problem -> problem.file() + ":" + problem.line() + ":" + problem.column())
                .containsExactlyInAnyOrder("mine.asn:2:18", "standard.asn:8:7");
    }

    @Test
    void oneThatNoLongerAppliesIsHarmless() {
        assertThat(warnings(
                        specs("standard.asn", RIGHT, "mine.asn", "amend Report change \"Cel\" to \"Cell\" ;"), UPER))
                .containsExactly("1: no definition has this name and the text to be changed");
    }

    @Test
    void aFaultyOneIsAnError() {
        assertThat(errors(specs("standard.asn", RIGHT, "mine.asn", "amend Report turn \"a\" ;"), UPER))
                .hasMessageContaining("mine.asn:1:14: error: expected 'change', 'after' or 'unless'");
    }
}
