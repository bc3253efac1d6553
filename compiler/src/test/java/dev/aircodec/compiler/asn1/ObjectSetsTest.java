package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectSetsTest {
    private static final String OBJECTS = """
            OP ::= CLASS { &code INTEGER UNIQUE, &Arg OPTIONAL, &urgent BOOLEAN DEFAULT FALSE, &Linked OP OPTIONAL, &next OP OPTIONAL }
                WITH SYNTAX { CODE &code [TAKES &Arg] [IS URGENT &urgent] [LINKED &Linked [NEXT &next]] }
            a OP ::= { CODE 1 TAKES BOOLEAN }
            b OP ::= { CODE 2 TAKES INTEGER (0..3) IS URGENT TRUE }
            c OP ::= { CODE 3 TAKES NULL LINKED { a | b } NEXT b }
            bare OP ::= { CODE 4 }
            First OP ::= { a | b, ... }
            Second OP ::= { b UNION c }
            Plus { OP : more } OP ::= { a | more }
            id-extra INTEGER ::= 9
            Call { OP : Ops } ::= SEQUENCE { code OP.&code ({Ops}), arg OP.&Arg ({Ops}{@code}) }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            First | Second                                                # a b c
            First ^ Second                                                # b
            First EXCEPT Second                                           # a
            (First | c) EXCEPT a                                          # b c
            a, ..., c                                                     # a c
            a | bare                                                      # a
            c.&Linked                                                     # a b
            Second.&next                                                  # b
            Plus { c }                                                    # a c
            { CODE id-extra TAKES NULL }                                  # extra
            { CODE 7 TAKES OCTET STRING } | { CODE 8 TAKES OCTET STRING } # OCTET-STRING OCTET-STRING-2
            """)
    void aSetHasEachOfItsObjectsOnce(String set, String names) {
        Type open = Models.asn1(OBJECTS + "A ::= Call { { " + set + " } }")
                .type("A")
                .components()
                .get(1)
                .type();

        assertThat(open.components()).extracting(Member::name).containsExactly(names.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            b.&Arg                                                       # int(0..3)
            c.&next.&Arg                                                 # int(0..3)
            OP.&urgent                                                   # boolean
            OP.&next.&code                                               # int(..)
            OP.&Arg                                                      # octets(0..)
            INTEGER (a.&code..c.&next.&code)                             # int(1..2)
            SEQUENCE { u BOOLEAN DEFAULT a.&urgent }                     # {u? boolean = 0}
            SAME.&urgent~SAME ::= OP                                     # boolean
            TYPE-IDENTIFIER.&id                                          # oid
            o.&T~K ::= CLASS { &T, &v &T OPTIONAL }~o K ::= { &T REAL }  # real
            o.&T~K ::= CLASS { &T DEFAULT NULL }~o K ::= {}              # null
            o.&Type~o TYPE-IDENTIFIER ::= { REAL IDENTIFIED BY { 1 2 } } # real
            """)
    void aFieldGivesItsTypeOrValue(String type, String outline) {
        assertThat(Models.asn1(OBJECTS + "A ::= " + type).outline("A")).isEqualTo(outline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= OP.&$coed              # the class has no field '&coed'; did you mean 'code'?
            A ::= bare.&$Arg             # the object does not set '&Arg'
            A ::= OP.&$code.&Arg         # this field holds no objects
            A ::= INTEGER (a.&$Arg)      # this field is not a value of a fixed type
            A ::= INTEGER ($a)           # 'a' is an information object, and not a value
            A ::= $First                 # 'First' is not a type
            S OP ::= { $id-extra }       # is not a class, an information object or a set of them
            S OP ::= { $Frist }          # did you mean 'First'?
            S TYPE-IDENTIFIER ::= { $a } # this is of another class than is asked for
            S OP ::= { a | $S }          # 'S' is defined in terms of itself
            """)
    void aFaultIsReportedAtItsPlace(String body, String message) {
        Models.asn1(OBJECTS + body).hasError(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= Call { $First }   # a set stands in braces of its own
            A ::= OP.&code ($First) # a set stands in braces of its own
            S OP ::= ${}            # an empty set is written {...}
            A ::= $Call             # 'Call' lacks its parameters
            """)
    void aSlipWhoseIntentIsPlainIsAWarning(String body, String message) {
        Models.asn1(OBJECTS + body).hasWarning(message);
    }
}
