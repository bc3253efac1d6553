package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Tagging;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagsTest {
    private static Models module(String mode, String type) {
        return Models.modules("M DEFINITIONS " + mode + " TAGS ::= BEGIN A ::= " + type + " END");
    }

    private static String sent(Tagging tagging) {
        return Stream.concat(tagging.explicit().stream(), tagging.own().stream())
                .map(Tagging.Tag::toString)
                .collect(Collectors.joining());
    }

    /** X.680 table 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            BOOLEAN                     # 1
            INTEGER                     # 2
            BIT STRING                  # 3
            OCTET STRING                # 4
            NULL                        # 5
            OBJECT IDENTIFIER           # 6
            EXTERNAL                    # 8
            INSTANCE OF TYPE-IDENTIFIER # 8
            REAL                        # 9
            ENUMERATED { a }            # 10
            EMBEDDED PDV                # 11
            UTF8String                  # 12
            RELATIVE-OID                # 13
            SEQUENCE {}                 # 16
            SEQUENCE OF NULL            # 16
            SET {}                      # 17
            SET OF NULL                 # 17
            IA5String                   # 22
            GeneralizedTime             # 24
            CHARACTER STRING            # 29
            BMPString                   # 30
            DURATION                    # 34
            """)
    void eachTypeHasItsUniversalTag(String type, int number) {
        assertThat(sent(module("EXPLICIT", type).definition("A").tagging())).isEqualTo("[UNIVERSAL " + number + "]");
    }

    /** X.680 31.2.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            EXPLICIT  # [1] NULL                          # [1][UNIVERSAL 5]
            EXPLICIT  # [APPLICATION 1] IMPLICIT NULL     # [APPLICATION 1]
            IMPLICIT  # [PRIVATE n] NULL  n INTEGER ::= 9 # [PRIVATE 9]
            AUTOMATIC # [1] NULL                          # [1]
            IMPLICIT  # [1] EXPLICIT [2] NULL             # [1][2]
            IMPLICIT  # [1] B  B ::= [2] EXPLICIT NULL    # [1][UNIVERSAL 5]
            IMPLICIT  # P { NULL }  P { T } ::= [1] T     # [1][UNIVERSAL 5]
            IMPLICIT  # [XER: ATTRIBUTE] NULL             # [UNIVERSAL 5]
            """)
    void anImplicitTagReplacesAndAnExplicitOneWraps(String mode, String type, String tags) {
        assertThat(sent(module(mode, type).definition("A").tagging())).isEqualTo(tags);
    }

    @Test
    void aChoiceIsWrappedEvenUnderImplicitTags() {
        Tagging tagging =
                module("IMPLICIT", "[3] CHOICE { a NULL }").definition("A").tagging();

        assertThat(tagging.explicit()).containsExactly(new Tagging.Tag(Tagging.TagClass.CONTEXT, 3));
        assertThat(tagging.own()).isEmpty();
    }

    /** X.680 8.6 and 25.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            AUTOMATIC # SEQUENCE { a NULL, ..., b NULL, ..., c NULL }                  # a[0] b[2] c[1]
            AUTOMATIC # SEQUENCE { a NULL, b [7] NULL }                                # a[UNIVERSAL 5] b[7]
            AUTOMATIC # CHOICE { a NULL, b BOOLEAN }                                   # a[0] b[1]
            IMPLICIT  # SET { a [PRIVATE 0] NULL, b [1] NULL, c [APPLICATION 9] NULL } # c[APPLICATION 9] b[1] a[PRIVATE 0]
            IMPLICIT  # CHOICE { a [5] NULL, b [4] NULL, ..., c [0] NULL }             # b[4] a[5] c[0]
            IMPLICIT  # SET { a [2] NULL, b CHOICE { x [3] NULL, y [1] NULL } }        # b a[2]
            """)
    void componentsAreTaggedAndOrdered(String mode, String type, String members) {
        assertThat(module(mode, type).type("A").components())
                .extracting(member -> member.name() + sent(member.tagging()))
                .containsExactly(members.split(" (?=[a-z])"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $[-1] NULL                                   # a tag's number must be in 0..
            SET { a [1] NULL, $b CHOICE { x [1] NULL } } # 'b' and 'a' both have the tag [1]
            """)
    void aFaultIsReportedAtItsPlace(String type, String message) {
        module("IMPLICIT", type).hasError(message);
    }
}
