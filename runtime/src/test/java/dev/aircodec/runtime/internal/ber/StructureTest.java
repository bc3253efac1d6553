package dev.aircodec.runtime.internal.ber;

import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.OctetString;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identifiers and lengths: X.690 8.1. */
class StructureTest {
    private static final Element<OctetString> ANY = new Element<>((out, value) -> out.writeElement(value, "f"), in -> {
        OctetString value = new OctetString();
        in.readElement(value, "f");
        return value;
    });

    /** A SEQUENCE of one OCTET STRING. */
    private static final Element<OctetString> NESTED = new Element<>(
            (out, value) -> {
                int start = out.begin(0x10);
                out.writeOctets(4, value, 0, 999, "f");
                out.end(start);
            },
            in -> {
                OctetString value = new OctetString();
                long outer = in.enter("s");
                in.expect(4, "f");
                in.readOctets(value, 0, 999, "f");
                in.leave(outer, "s");
                return value;
            });

    @ParameterizedTest
    @CsvSource({"0, 3002 0400", "125, 307f 047d", "126, 308180 047e", "128, 308183 048180", "256, 30820104 04820100"})
    void lengthsAreTheShortest(int size, String headers) {
        NESTED.codes(octets("ab".repeat(size)), headers + "ab".repeat(size));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3080 0401ab 0000", "3083000004 048101ab", "3080 2480 0400 2403 0401ab 0000 0000"})
    void otherFormsAreRead(String hex) {
        assertThat(NESTED.decode(hex)).isEqualTo(octets("ab"));
        ANY.codes(octets(hex), hex);
    }

    @ParameterizedTest
    @CsvSource({"31, 9f1f00", "127, 9f7f00", "128, 9f810000", "16384, 9f81800000"})
    void aHighTagIsInSeptets(int number, String hex) {
        new Element<Integer>(BerWriter::writeNull, in -> {
                    int tag = in.next();
                    in.readNull("f");
                    return tag;
                })
                .codes(number << 8 | 0x9f, hex);
    }

    @ParameterizedTest
    @CsvSource({
        "30, ends too soon",
        "3005 0400, ends too soon",
        "3080 0400, ends too soon",
        "3084ffffffff, ends too soon",
        "30ff, not a length",
        "1000, must be constructed",
        "3000, a mandatory value is missing",
        "3002 0000, marker is misplaced",
        "3080 0001, marker is misplaced",
        "3002 0480, definite length",
        "3002 0500, [UNIVERSAL 5]",
        "3002 4500, [APPLICATION 5]",
        "3003 df2000, [PRIVATE 32]",
        "3004 0400 8500, [5] does not belong",
        "9f1e00, takes one octet",
        "9f807f00, starts with zeros",
        "9fffffffff7f00, too large"
    })
    void malformedElementsAreRefused(String hex, String reason) {
        assertThat(NESTED.fault(hex)).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0401", "0500 0500"})
    void anEncodingThatIsSentMustBeOneElement(String hex) {
        assertThat(ANY.refusalOf(octets(hex))).endsWith("not one BER element");
    }
}
