package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IeFieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Field | Bits | Values~X | 7~Y | flag # {X int(0..127), Y boolean} # u7 0/1
            X | 4 | 1-5, 9-20~Y | 4 | = 5 # {X int(1..5,9..15)} # u4 0101
            X | 7 | default 3~Y | flag | default 1 # {X? int(0..127) = 3, Y? boolean = 1} # u7 0/1
            spare | 4 | 15~X | 4 # {$spare? int(0..15), X int(0..15)} # spare=1111 u4
            X | 2 octets~Y | 64~Z | 1-3 octets # {X octets(2), Y bits(64), Z octets(1..3, ...)} # raw raw raw
            N | 8~X | (N + 1) octets # {X octets(1..256)} # count8*1+1 raw
            X | 8~optional~Y | 4~Z | 4~W | 8 # {X int(0..255), Y? int(0..15), Z? int(0..15), W? int(0..255)} # u8 cut(u4 u4 / u8)
            F | flag~if F = 1~X | 7~else~Y | 3~end # {F boolean, X? int(0..127), Y? int(0..7)} # 0/1 if(u7)(u3)
            repeat R, 1-4~X | 8~end # {R list(1..4) of int(0..255)} # while[.](u8)
            repeat R~X | 8~end # {R? list(0..) of int(0..255) = []} # while[.](u8)
            N | 3~repeat R, N + 1 times~X | 5~end # {R list(1..8) of int(0..31)} # count3*1+1 times(u5)
            N | 8~within N + 1 octets~X | 4~Y | 4~end # {X {X int(0..15), Y int(0..15)}} # length8*8+8(u4 u4)
            length 16 counting 4 more as Z~X | 4~Y | 4~end # {Z {X int(0..15), Y int(0..15)}} # length16*8+-32(u4 u4)
            length 8~repeat R, 1-n~X | 8~end~end # {R list(1..) of int(0..255)} # length8*8+0(while[.](u8))
            N | 4~within 8 * N + 4 bits~X | 4~Y | 8~end # {X {X int(0..15), Y int(0..255)}} # length4*8+4(u4 u8)
            ext 3~X | 7~ext 3a ... More~Y | 7 # {X int(0..127), More? list(1..) of int(0..127)} # ext(u7)
            """)
    void fieldsRunFromTheHighestBit(String rows, String outline, String wire) {
        Models models = Models.tables("ie A~" + rows);

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @Test
    void aFieldThatMayNotFitLeavesRoomForAShorterOne() {
        Models models = Models.tables("ie A~X | 8~Y | 24 | if it fits, 1 one~Z | 8 | if it fits");

        assertThat(models.outline("A")).isEqualTo("{X int(0..255), Y? int(0..16777215), Z? int(0..255)}");
    }

    @Test
    void theLastAlternativeMayBeAnErrorBranch() {
        Type choice = Models.tables("ie A~K | 8~either B~X | 8 | 0-3~Y | 8 | 4-7~Bad | octets | on error~end")
                .type("A")
                .components()
                .get(1)
                .type();

        assertThat(choice.components().get(2).role()).isEqualTo(Member.Role.ERROR_BRANCH);
    }

    @Test
    void namedValuesMayGoOnInLaterLines() {
        Type field = Models.tables("ie A~X | 8 | 0 off,~0x10 half power,~| | | 255 full")
                .type("A")
                .components()
                .get(0)
                .type();

        assertThat(((Type.IntegerType) field).names()).hasToString("{off=0, half power=16, full=255}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            X | 8~$end                 # no block is open here
            X | 8~$if X = 1~Y | 8      # this block has no 'end'
            $unless X                  # expected the columns Field | Bits | Values, or a line
            $X | 8 | 1 | 2             # expected the columns Field | Bits | Values
            $repeat R, 3-2~X | 8~end   # the range is empty
            $ext 3~X | 8               # an extension bit is followed by seven bits
            $ext 3~spare | 7           # of which some are a field
            ext 3~X | 7~$ext 3ab       # expected an octet such as 'ext 3a'
            X | $0                     # expected a number in 1..
            X | $2 | 4 high            # expected a number in 0..3
            X | $2 | 0 same, 1 same    # a number and a name that is new
            X | $2 | 4-7               # no such value fits these bits
            spare | 2 | $4             # expected a number in 0..3
            X | octets | $if it fits   # 'if it fits' is for a field of 1 to 56 bits
            either~X | 8 | on error~$Y | 8~end # the row with 'on error' is the last of its block
            X | $Colur~ie Colour~Y | 8 # unknown definition 'Colur'; did you mean 'Colour'?
            """)
    void aFaultIsReportedAtItsPlace(String rows, String message) {
        Models.tables("ie A~" + rows).hasError(message);
    }
}
