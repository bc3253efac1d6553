package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Low | 4 | M | V | 1/2~High | Half | M | V | 1/2            # Half u4 ies()
            X | 4 | M | V | 1/2~Spare | Spare half octet | M | V | 1/2 # spare=0000 u4 ies()
            X | octets | M | LV | 2-4~Y | octets | M | LV-E | 2-n      # length8*8+0(raw) length16*8+0(raw) ies()
            X | 8 | M | V | 1~Y | 16 | C if X = 1 | V | 2              # u8 if(u16)() ies()
            9- | X | 4 | O | TV | 1~21 | Y | 8 | M | TV | 2            # ies(1001 u4 / 00100001 u8)
            X | 8 | M | V | 1~Y | octets | M | V | 0-n                 # u8 raw
            L2 pseudo length | = 1 | M | V | 1~X | 8 | M | V | 1       # pseudo(u8) pad:L
            """)
    void rowsLieAsTs24007Says(String rows, String wire) {
        assertThat(Models.tables("message M~" + rows + "~ie Half~F | flag~G | 3")
                        .wire("M"))
                .isEqualTo(wire);
    }

    @Test
    void anIeWithAnIeiIsOptionalUnlessItIsMandatory() {
        Models models = Models.tables(
                "message M~A1 | X | - | O | T | 1~21 | Y | 8 | M | TV | 2~22 | Z | octets | C | TLV | 3-6");

        assertThat(models.outline("M")).isEqualTo("{X? null, Y int(0..255), Z? octets(1..4, ...)}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            message M~$X | 4 | M | V | 1/2~Y | 8 | M | V | 1      # half an octet needs another after it
            message M~$X | octets | M | V | 1-2~Y | 8 | M | V | 1 # only the last IE can have the format V
            message M~21 | X | 8 | O | TV | 2~$Y | 8 | M | V | 1  # must come before those with one
            message M~L2 pseudo length | $= 64 | M | V | 1        # expected a number in 0..63
            message M~message $m                                  # 'm' is also defined at m.ie:1:9
            ie $A                                                 # the table has no rows
            $X | 8                                                # expected 'message NAME'
            $                                                     # the file has no table
            """)
    void aFaultIsReportedAtItsPlace(String text, String message) {
        Models.tables(text).hasError(message);
    }
}
