package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            INTEGER                                             # int(..)
            INTEGER (MIN..-1)                                   # int(..-1)
            INTEGER (0<..<8)                                    # int(1..7)
            INTEGER (1..3 | 7 UNION 4)                          # int(1..4,7)
            INTEGER (0..9 ^ 5..20 INTERSECTION 0..8)            # int(5..8)
            INTEGER (1 | 2..9 ^ 5..6)                           # int(1,5..6)
            INTEGER ((1 | 2..9) ^ 5..6)                         # int(5..6)
            INTEGER (0..9) (MIN<..MAX)                          # int(1..9)
            INTEGER { low(1), high(6) } (low..high)             # int(1..6)
            INTEGER (0..max)  max INTEGER ::= 12                # int(0..12)
            INTEGER (0..7 ! 1)                                  # int(0..7)
            INTEGER (CONSTRAINED BY { -- a prime -- })          # int(..)
            OCTET STRING (SIZE (1..4 | 8))                      # octets(1..4,8)
            BIT STRING (SIZE (MIN..4))                          # bits(0..4)
            SEQUENCE SIZE (2) OF NULL                           # list(2) of null
            B (SIZE (1..MAX))  B ::= SET (SIZE (0..4)) OF NULL  # list(1..4) of null
            OCTET STRING (B)  B ::= OCTET STRING (SIZE (3))     # octets(3)
            OCTET STRING (CONTAINING B)  B ::= NULL             # octets(0..) holding B
            BIT STRING (CONTAINING NULL)                        # bits(0..) holding A-Contents
            OCTET STRING (CONTAINING NULL ENCODED BY { 2 1 1 }) # octets(0..)
            """)
    void theRootIsWhatSetArithmeticGives(String type, String outline) {
        assertThat(Models.asn1("A ::= " + type).outline("A")).isEqualTo(outline);
    }

    /** X.680 50.8 and 51.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            INTEGER (0..7, ...)                             # int(0..7, ...)
            INTEGER (0..7, ..., 8..15)                      # int(0..7, ...)
            INTEGER (0..7, ...) (1..2)                      # int(1..2)
            INTEGER (0..7) (1..2, ...)                      # int(1..2, ...)
            BIT STRING (SIZE (1, ...) | SIZE (5))           # bits(1,5, ...)
            INTEGER (INCLUDES B)  B ::= INTEGER (0..3, ...) # int(0..3)
            OCTET STRING (SIZE (4, ...))                    # octets(4, ...)
            OCTET STRING (SIZE (4), ...)                    # octets(4, ...)
            """)
    void theLastConstraintSaysWhetherTheTypeIsExtensible(String type, String outline) {
        assertThat(Models.asn1("A ::= " + type).outline("A")).isEqualTo(outline);
    }

    /** X.691 10.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            INTEGER (0..7 EXCEPT 7)                     # int(0..7 only 0..6)
            INTEGER (ALL EXCEPT 0)                      # int(.. only ..-1,1..)
            OCTET STRING (SIZE (0..4) EXCEPT SIZE (2))  # octets(0..4 only 0..1,3..4)
            IA5String (SIZE (1..4) | PATTERN "a")       # IA5String(0..)
            IA5String (SIZE (1..4) ^ PATTERN "a")       # IA5String(1..4)
            IA5String (SIZE (1..4) EXCEPT "ab")         # IA5String(1..4)
            IA5String ("yes" | "no")                    # IA5String(0..)
            REAL (0..1.5)                               # real
            ENUMERATED { a, b } (a)                     # enum(a=0 b=1)
            SEQUENCE (WITH COMPONENT (1..2)) OF INTEGER # list(0..) of int(..)
            SEQUENCE { a NULL OPTIONAL } (WITH COMPONENTS { ..., a ABSENT }) # {a? null}
            """)
    void whatPerDoesNotSeeLeavesTheRootAlone(String type, String outline) {
        assertThat(Models.asn1("A ::= " + type).outline("A")).isEqualTo(outline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            NumericString                                   # 32,48..57
            VisibleString                                   # 32..126
            PrintableString                                 # 32,39..41,43..58,61,63,65..90,97..122
            IA5String (FROM ("a".."f" | "10"))              # 48..49,97..102
            IA5String (FROM ("a".."f")) (FROM ("d"..MAX))   # 100..102
            IA5String (FROM ("ab") ^ SIZE (2))              # 97..98
            IA5String (FROM ("ab") | SIZE (2))              # 0..127
            IA5String (FROM ("ab", ...))                    # 0..127
            IA5String (FROM ("ab"), ...)                    # 0..127
            IA5String (FROM (NumericString))                # 32,48..57
            BMPString (FROM ({0, 0, 1, 0}..{0, 0, 1, 255})) # 256..511
            """)
    void theEffectiveAlphabetIsThatOfX691(String type, String alphabet) {
        assertThat(((Type.TextType) Models.asn1("A ::= " + type).type("A"))
                        .alphabet()
                        .root())
                .hasToString(alphabet);
    }

    @Property(tries = 40)
    void exceptBindsTighterThanIntersectionAndThatThanUnion(@ForAll @Size(4) List<@IntRange(max = 8) Integer> starts) {
        List<String> ranges =
                starts.stream().map(start -> start + ".." + (start + 4)).toList();
        String type = "A ::= INTEGER (%s | %s ^ %s EXCEPT %s)".formatted(ranges.toArray());
        IntSet permitted =
                ((Type.IntegerType) Models.asn1(type).type("A")).values().permitted();

        for (int n = -1; n <= 13; n++) {
            int value = n;
            IntPredicate in = range -> value >= starts.get(range) && value <= starts.get(range) + 4;
            assertThat(permitted.contains(BigInteger.valueOf(n)))
                    .isEqualTo(in.test(0) || (in.test(1) && in.test(2) && !in.test(3)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            INTEGER ($3<..<4)                               # the range is empty: it starts at 4 and ends at 3
            INTEGER $(1 ^ 2)                                # leaves the type without a value
            INTEGER ($SIZE (1))                             # SIZE does not apply to INTEGER
            INTEGER ($CONTAINING NULL)                      # CONTAINING does not apply to INTEGER
            OCTET STRING ($FROM ("a"))                      # FROM does not apply to OCTET STRING
            OCTET STRING ($1..2)                            # a range of values does not apply to OCTET STRING
            $OCTET STRING (SIZE (2147483648))               # a least size past 2147483647
            IA5String (FROM ($"ab".."z"))                   # the end of a range is one character
            INTEGER ($BOOLEAN)                              # the values of BOOLEAN cannot constrain this type
            INTEGER (0..1, ..., $nothing)                   # unknown value 'nothing'
            SET { a NULL } (WITH COMPONENTS { $z PRESENT }) # the type has no component 'z'
            """)
    void aFaultIsReportedAtItsPlace(String type, String message) {
        Models.asn1("A ::= " + type).hasError(message);
    }
}
