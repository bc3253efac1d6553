package dev.aircodec.compiler.java.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesTest {
    private static List<String> classes(String body) {
        return Planner.plan(Models.asn1(body).schema(), List.of(), "p", List.of()).messageClasses().values().stream()
                .map(message -> message.name().reflectionName().substring("p.".length()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Con ::= NULL  LPT1 ::= NULL  SpecCatalog ::= NULL            # Con_ Lpt1_ SpecCatalog_
            Ab-c ::= NULL  Abc ::= NULL                                  # AbC Abc_
            A ::= NULL END N DEFINITIONS ::= BEGIN A ::= NULL B ::= NULL # MA NA B
            A ::= SEQUENCE { inner-list SEQUENCE OF SEQUENCE {} }        # A A$InnerList A$InnerList$Item
            A ::= SEQUENCE { a SEQUENCE { a SEQUENCE {} } }              # A A$A2 A$A2$A3
            V1 ::= SEQUENCE { v1 SEQUENCE {} }                           # V1 V1$V1_2
            A ::= CHOICE { kind SEQUENCE {} }                            # A A$Kind_
            Box { T } ::= SEQUENCE { t T }  A ::= SEQUENCE { b Box { NULL } } # A BoxOfNull
            Box { T } ::= SEQUENCE { t T }  A ::= SEQUENCE { b Box { NULL } }  BoxOfNull ::= NULL # A BoxOfNull BoxOfNull_
            """)
    void followTheManual(String body, String names) {
        assertThat(classes(body)).containsExactly(names.split(" "));
    }

    @Property(tries = 15)
    void fitAFileSystemHoweverLongTheSpecsNamesAre(
            @ForAll @IntRange(min = 1, max = 300) int length, @ForAll @IntRange(max = 8) int depth) {
        String name = "x".repeat(length);
        List<String> classes = classes(
                "A" + name + " ::= " + ("SEQUENCE { " + name + " ").repeat(depth) + "SEQUENCE {}" + " }".repeat(depth));

        assertThat(classes)
                .hasSize(depth + 1)
                .doesNotHaveDuplicates()
                .allMatch(one -> (one + ".class").length() <= 255);
    }
}
