package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IeRowTest {
    private static IeRow row(String text) {
        return IeRow.of(Row.split(new SourceFile("m.ie", text)).get(0));
    }

    /** TS 24.007 11.2.1.1: the length in a table counts the IEI and the length octets. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            X | Y | M | V | 1/2                         # ``       # 4
            - | X | Y | M | V | 2 octets                # ``       # 16
            X | Y | M | LV | 2 - 4                      # ``       # 8..24
            X | Y | M | LV-E | 2 to n                   # ``       # 0..
            9- | X | Y | O | TV | 1                     # 1001     # 4
            C | X | Y | O | TV | 1                      # 1100     # 4
            A1 | X | Y | O | T | 1                      # 10100001 # 0
            0x21 | X | Y | C (note 1) | tv | 3 (note 2) # 00100001 # 16
            4 | X | Y | O | TLV | 3-?                   # 00000100 # 8..
            70 | X | Y | O | TLV-E | 4..5               # 01110000 # 8..16
            """)
    void theValueIsWhatTheLengthLeaves(String text, String iei, String bits) {
        assertThat(row(text).iei()).isEqualTo(iei);
        assertThat(row(text).valueBits()).hasToString(bits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.5.1.1", "(see 3GPP TS 24.008 subclause 10.5.4.7a)", "clause 9.9.3.12A"})
    void aClauseAfterTheTypeIsIgnored(String clause) {
        assertThat(row("X | Classmark 2 " + clause + " | M | V | 1").type()).isEqualTo("Classmark 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $X | 8 | M | V                    # expected the columns IEI
            X | 8 | M | $VL | 1               # the format must be
            X | 8 | $Yes | V | 1              # the presence must be M, O or C
            X | 8 | $O | V | 1                # an IE without an IEI is mandatory
            21 | X | 8 | $C if Y = 1 | TV | 2 # its IEI says whether this IE is there
            X | 8 | C if Y = 1 $2 | V | 1     # expected an operator, found '2'
            X | 8 | M | V | $one              # expected a length in octets
            X | 8 | M | LV | $4-2             # the range is empty
            21 | X | 8 | O | TLV | $1         # this is too short for the format TLV
            X | 8 | M | LV | $1/2             # this is too short for the format LV
            21 | X | 8 | O | TV | $2-3        # an IE of format TV has one length
            21 | X | - | O | T | $2           # this IE takes one octet
            9- | X | 4 | O | TV | $2          # this IE takes one octet
            $9- | X | 8 | O | TLV | 3         # expected an IEI in hex
            $XY | X | 8 | O | TV | 2          # expected an IEI in hex
            $21 | X | 8 | M | V | 1           # an IE of format V has no IEI
            """)
    void aFaultIsReportedAtItsCell(String row, String message) {
        Models.tables("message M~" + row).hasError(message);
    }
}
