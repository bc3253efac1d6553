package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.sample.csn1.CellList;
import dev.aircodec.sample.csn1.Channel;
import dev.aircodec.sample.csn1.Guarded;
import dev.aircodec.sample.csn1.Options;
import dev.aircodec.sample.csn1.Releases;
import dev.aircodec.sample.csn1.Segments;
import dev.aircodec.sample.csn1.SpecCatalog;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each construct of CSN.1 with bits that were worked out from TS 24.007 annex B. The padding is 00101011. */
class Csn1Test {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String type) {
        return (GsmMessage) new SpecCatalog().newMessage(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Fields             | {"Power":21,"Urgent":1,"Key":"1234"}    | 10101 1 00 00010010 00110100
            Options            | {"Barred":false}                        | 0 0 1 01011
            Options            | {"Alpha":10,"Barred":true}              | 1 1010 0 0 1
            Options            | {"Offset":2,"Barred":true}              | 0 1 10 0 011
            Channel            | {"ARFCN":513}                           | 0 1000000001
            Channel            | {"Hopping":{"MAIO":4,"HSN":8}}          | 10 000100 001000
            Channel            | {"Unchanged":null}                      | 11
            Cell list          | {"Cells":[5,3]}                         | 1 000101 1 000011 0
            Tail recursion     | {"Tail recursion":[1,2]}                | 001 1 010 0
            Counted            | {"Level":[1,2,7]}                       | 10 001 010 111
            Releases           | {"Base":1,"Added in 4":5,"Added in 5":9} | 000001 0 101 0 1001 1
            Windowed           | {"Contents":{"Inner":5},"After":3}      | 0011 101 11
            Truncated          | {"First":1,"Second":2}                  | 00000001 00000010
            Guarded            | {"Page mode":1,"TFI":9}                 | 01 0 01001
            Constrained        | {"Code":1}                              | 101 01 1
            Tabled             | {"Cells":2,"Information":65}            | 10 1000001
            Published wrongly  | {"Value":127,"Flag":0}                  | 1111111 0
            Published brokenly | {"Value":129}                           | 10000001
            """)
    void hasKnownBits(String type, String json, String bits) {
        GsmMessage value = Json.read(json, message(type));
        GsmMessage decoded = message(type);
        codec.decode(Binary.octets(bits), decoded);

        assertThat(codec.encode(value)).isEqualTo(Binary.octets(bits));
        assertThat(decoded).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Constrained | 100 01 1 | the bits must be 101
            Constrained | 101 11 1 | the value 3 is outside 0..2
            Counted     | 11 001   | Counted.Level[2] at bit 8: the input ends too soon
            Windowed    | 1111 101 | Windowed.Contents at bit 4: the input ends too soon
            """)
    void refuses(String type, String bits, String error) {
        assertThatThrownBy(() -> codec.decode(Binary.octets(bits), message(type)))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource({
        "Releases, 07540000",
        "Releases, 0553ff2b",
        "Options, 00",
        "Windowed, 5be0",
        "Fields, af1234ee",
        "Guarded, 7f01"
    })
    void keepsOddPaddingAndUnknownTails(String type, String hex) {
        GsmMessage decoded = message(type);
        codec.decode(HexFormat.of().parseHex(hex), decoded);

        assertThat(HexFormat.of().formatHex(codec.encode(Json.read(Json.write(decoded), message(type)))))
                .isEqualTo(hex);
    }

    @Test
    void showsMeaningAndNotSyntax() {
        Options options = new Options().setAlpha(10).setBarred(true);
        Channel channel = new Channel();
        channel.getMutableHopping().setMaio(4).setHsn(8);
        CellList list = new CellList();
        list.getMutableCells().add(5).add(3);

        assertThat(options.hasOffset()).isFalse();
        assertThat(channel.getKind()).isEqualTo(Channel.Kind.HOPPING);
        assertThat(codec.encode(list)).isEqualTo(Binary.octets("1 000101 1 000011 0"));
    }

    @Test
    void padsToTheFrameThatIsGiven() {
        byte[] block = new byte[4];
        codec.encodeFrame(new Releases().setBase(1), block, 0, 4);

        assertThat(block).asHexString().isEqualTo("072B2B2B");
    }

    @Test
    void anErrorBranchIsNamedAndKeepsWhatCameBefore() {
        Guarded guarded = new Guarded();
        codec.decode(Binary.octets("01 1 00000"), guarded);

        assertThat(guarded.tookErrorBranch()).isTrue();
        assertThat(guarded.getFrame().getErrorBranch()).isEqualTo("Address part error");
        assertThat(guarded.getPageMode()).isEqualTo(1);
        assertThat(guarded.hasTfi()).isFalse();
    }

    @Test
    void anItemThatTakesTheRestIsNotLostForWantOfATerminator() {
        byte[] octets = HexFormat.of().parseHex("01aaffbbcc");
        Segments segments = new Segments();
        codec.decode(octets, segments);

        assertThat(Json.write(segments)).contains("[{\"Short\":\"aa\"},{\"Last\":\"bbcc\"}]");
        assertThat(codec.encode(segments)).isEqualTo(octets);
    }
}
