package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.Outline;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static Models withDefault(String type, String value) {
        return Models.asn1("A ::= SEQUENCE { a " + type + " DEFAULT " + value + " }"
                + "~five INTEGER ::= 5~etsi OBJECT IDENTIFIER ::= { 0 4 0 }~word IA5String ::= \"ab\"");
    }

    private static Value valueOf(String type, String value) {
        return withDefault(type, value)
                .type("A")
                .components()
                .get(0)
                .defaultValue()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            BOOLEAN                                    # TRUE                                  # 1
            BOOLEAN                                    # FALSE                                 # 0
            NULL                                       # NULL                                  # 0
            INTEGER                                    # M.five                                # 5
            INTEGER { five(6) }                        # five                                  # 6
            INTEGER (0..3, ...)                        # 9                                     # 9
            ENUMERATED { a(7), b(2) }                  # a                                     # 1
            REAL                                       # -2.5e1                                # -25.0
            REAL                                       # { mantissa 3, base 2, exponent -1 }   # 1.5
            REAL                                       # { mantissa 25, base 10, exponent -2 } # 0.25
            REAL                                       # MINUS-INFINITY                        # -Infinity
            REAL                                       # NOT-A-NUMBER                          # NaN
            BIT STRING                                 # '0A'H                                 # '00001010'
            BIT STRING { a(0), b(3) }                  # { b, a }                              # '1001'
            BIT STRING { a(0) }                        # {}                                    # ''
            OCTET STRING                               # '101'B                                # '10100000'
            OCTET STRING (SIZE (2))                    # 'ABC'H                                # '1010101111000000'
            IA5String                                  # { word, "c", {4, 1} }                 # "abcA"
            UTF8String                                 # {0, 0, 3, 169}                        # "\u03a9"
            OBJECT IDENTIFIER                          # { iso member-body us(840) five }      # 1.2.840.5
            OBJECT IDENTIFIER                          # { ccitt recommendation q 773 }        # 0.0.17.773
            OBJECT IDENTIFIER                          # { etsi 1 }                            # 0.4.0.1
            RELATIVE-OID                               # { 8 9 }                               # 8.9
            SEQUENCE { x INTEGER OPTIONAL, y BOOLEAN } # { y TRUE }                            # [1:1]
            SEQUENCE { x INTEGER, ..., y BOOLEAN }     # { x 4 }                               # [0:4]
            CHOICE { x NULL, y INTEGER }               # y : five                              # [1:5]
            SEQUENCE OF INTEGER                        # { 7, 8 }                              # [0:7 1:8]
            SEQUENCE OF n INTEGER                      # { n 7 }                               # [0:7]
            """)
    void aValueMeansWhatItsTypeSays(String type, String written, String value) {
        assertThat(Outline.of(valueOf(type, written))).isEqualTo(value);
    }

    @Property(tries = 30)
    void anIntegerHasAnySize(@ForAll long factor) {
        BigInteger number = BigInteger.valueOf(factor).pow(3);

        assertThat(valueOf("INTEGER", number.toString())).isEqualTo(new Value.Whole(number));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            INTEGER                              # $word                               # this is not a value of INTEGER
            INTEGER                              # $'00'H                              # this is not a value of INTEGER
            INTEGER # $fvie # unknown value 'fvie'; did you mean 'five'?
            REAL                                 # ${ mantissa 1, base 3, exponent 1 } # this is not a value of REAL
            OCTET STRING (SIZE (2))              # $'00'H                              # the size 1 is outside 2
            BIT STRING { a(0), b(3) } (SIZE (2)) # ${ b }                              # the size 4 is outside 2
            BIT STRING { first(0) } # { $frist } # no bit 'frist'; did you mean 'first'?
            NumericString                        # $"1a"                               # outside the permitted alphabet
            IA5String (SIZE (3))                 # $word                               # the size 2 is outside 3
            IA5String                            # ${ 1, 2, 3 }                        # this is not a value of IA5String
            OBJECT IDENTIFIER                    # ${ 3 1 }                            # starts with 0, 1 or 2
            OBJECT IDENTIFIER # ${ 1 -1 } # this is not a value of OBJECT IDENTIFIER
            SEQUENCE { x NULL }                  # ${}                                 # lacks the mandatory member 'x'
            SEQUENCE { x NULL }                  # { x NULL, $x NULL }                 # 'x' is given twice
            SEQUENCE { x NULL } # { $NULL } # expected a member's name and its value
            CHOICE { x NULL }                    # ${ x NULL }                         # this is not a value of CHOICE
            SEQUENCE OF INTEGER                  # { 1 $2 }                            # expected ',' between the items
            SEQUENCE SIZE (2) OF INTEGER         # ${ 1 }                              # the size 1 is outside 2
            ANY                                  # INTEGER : $TRUE                     # this is not a value of INTEGER
            """)
    void aFaultIsReportedAtItsPlace(String type, String written, String message) {
        withDefault(type, written).hasError(message);
    }

    @Test
    void theDefaultOfAnOpenTypeIsTakenAsOptional() {
        Models models = Models.asn1("A ::= SEQUENCE { $a SET OF ANY DEFAULT { INTEGER : 1 } }");

        models.hasWarning("is taken as OPTIONAL");
        assertThat(models.outline("A")).isEqualTo("{a? list(0..) of octets(0..)}");
    }

    @Test
    void onlyIntegersBecomeNamedNumbers() {
        Schema schema = Models.asn1("a INTEGER ::= 3  b BOOLEAN ::= TRUE  c ID ::= a  ID ::= INTEGER")
                .schema();

        assertThat(schema.numbers())
                .extracting(number -> number.name() + "=" + number.value())
                .containsExactly("a=3", "c=3");
    }
}
