package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.sample.rules.Chain;
import dev.aircodec.sample.rules.Extended;
import dev.aircodec.sample.rules.Flags;
import dev.aircodec.sample.rules.Nulls;
import dev.aircodec.sample.rules.Octets;
import dev.aircodec.sample.rules.SpecCatalog;
import dev.aircodec.text.Json;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The encodings are worked out from X.691, field by field. */
class UperRulesTest {
    private final UperCodec codec = new UperCodec();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Flag       | true                               | 1
            Nothing    | null                               | 00000000
            Single     | 7                                  | 00000000
            Level      | -90                                | 0110010
            Gapped     | 8                                  | 111
            Counter    | 4294967294                         | 11111111 11111111 11111111 11111110
            Growing    | 5                                  | 0 101
            Growing    | -2                                 | 1 00000001 11111110
            From10     | 266                                | 00000010 00000001 00000000
            Whole      | 128                                | 00000010 00000000 10000000
            Whole      | -129                               | 00000010 11111111 01111111
            Huge       | 18446744073709551617               | 1 00000000000000000000000000000000 00000000000000000000000000000001
            Real       | 0.75                               | 00000011 10000000 11111110 00000011
            Real       | "-INF"                             | 00000001 01000001
            Colour     | "blue"                             | 10
            Shade      | "dark"                             | 0 1
            Shade      | "grey"                             | 1 0000000
            Nibble     | "a0"                               | 1010
            SomeBits   | {"value":"a0","length":3}          | 010 101
            Options    | {"value":"80","length":2}          | 00 10
            Bits       | {"value":"80","length":1}          | 00000001 1
            Pair       | "01fe"                             | 00000001 11111110
            Few        | "ff"                               | 0 0 11111111
            Few        | ""                                 | 1 00000000
            Oid        | "1.2.840"                          | 00000011 00101010 10000110 01001000
            Relative   | "5.1"                              | 00000010 00000101 00000001
            Digits     | "9 0"                              | 10 1010 0000 0001
            Letters    | "db"                               | 11 01
            Ascii      | "A"                                | 00000001 1000001
            Ascii      | "Hello"                            | 00000101 1001000 1100101 1101100 1101100 1101111
            Wide       | "\\u20AC"                          | 00100000 10101100
            Unicode    | "\\u00E9"                          | 00000010 11000011 10101001
            Day        | "2022-03-04"                       | 01 00000001 0010 00011
            Record     | {"a":true}                         | 00 1
            Record     | {"a":false,"b":2,"c":7}            | 11 0 10 111
            Longer     | {"a":true,"b":1,"d":true}          | 10 1 01 1
            Extended   | {"a":true}                         | 0 1
            Extended   | {"a":true,"b":3}                   | 1 1 0000010 100 00000001 11000000
            Extended   | {"a":false,"c":true,"d":5}         | 1 0 0000010 010 00000001 1 1 101 000
            Pick       | {"b":3}                            | 01 11
            Open       | {"a":true}                         | 0 1
            Open       | {"c":null}                         | 1 0000001 00000001 00000000
            List       | [3,0]                              | 01 11 00
            Flags      | [true,false]                       | 00000010 1 0
            Chain      | {"next":{"next":{}}}               | 1 1 0
            TwoFlags   | [false,true]                       | 1 0 1
            Wrapper    | {"inner":"20"}                     | 00000001 00100000
            ByTag      | {"universal":true}                 | 00 1
            ByTag      | {"application":null}               | 01
            ByTag      | {"two":null}                       | 10
            ByTag      | {"private":null}                   | 11
            Unordered  | {"first":true,"early":5}           | 10 1 101
            Unordered  | {"first":false,"early":1,"late":2} | 11 0 001 10
            """)
    void hasKnownBits(String type, String json, String bits) {
        UperMessage message = message(type);
        codec.decode(Binary.octets(bits), message);
        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(Binary.octets(bits));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Record  | {"a":true,"c":5}          | 00 1
            Options | {"value":"a0","length":8} | 01 101
            Options | {"value":"","length":0}   | 00 00
            """)
    void sendsTheShortestOfEqualValues(String type, String json, String bits) {
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(Binary.octets(bits));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Level    | 1111111                          | Level at bit 0: the value -13 is outside -140..-44
            Gapped   | 100                              | Gapped at bit 0: the value 5 is outside
            Colour   | 11                               | the index 3 is outside 0..2
            Pair     | 00000001                         | 16 bits are needed and 8 are left
            Octets   | 11000101                         | 0xc5 is not a length determinant
            Digits   | 00 1111                          | the alphabet has no character of index 15
            Visible  | 00000100 1100001 1100001 0000111 1100001 | at bit 22: the character U+0007
            Unicode  | 00000001 11000011                | does not start a valid UTF-8 sequence
            Oid      | 00000001 10000001                | the last arc of the object identifier is unfinished
            Extended | 1 1 0000000 1 00000010 00000000  | Extended.b at bit 18: the input ends too soon
            Flags    | 00001001 00000000                | Flags[8] at bit 16
            """)
    void rejects(String type, String bits, String error) {
        assertThatThrownBy(() -> codec.decode(Binary.octets(bits), message(type)))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pair     | "01"              | the size 1 is outside 2..2
            Letters  | "ax"              | the character U+0078 is not in the permitted alphabet
            Ascii    | "ab\u0161de"      | the character U+0161 is not in the permitted alphabet
            From10   | 9                 | the value 9 is outside 10..MAX
            List     | []                | the size 0 is outside 1..4
            Pick     | {}                | no alternative is chosen
            Record   | {"b":1}           | Record.a at bit 0: a mandatory member is not set
            Extended | {"a":true,"d":1}  | Extended.c at bit 12: a mandatory member is not set
            """)
    void refusesToEncode(String type, String json, String error) {
        assertThatThrownBy(() -> codec.encode(Json.read(json, message(type))))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource({
        "127, 7f, 0, ''",
        "128, 8080, 0, ''",
        "16384, c1, 16384, 00",
        "49153, c3, 49152, 01",
        "65736, c4, 65536, 80c8"
    })
    void fragmentsLongStrings(int size, String firstLength, int fragment, String secondLength) {
        byte[] value = new byte[size];
        new Random(size).nextBytes(value);
        ByteBuffer expected = ByteBuffer.allocate(size + (firstLength + secondLength).length() / 2)
                .put(HexFormat.of().parseHex(firstLength))
                .put(value, 0, fragment)
                .put(HexFormat.of().parseHex(secondLength))
                .put(value, fragment, size - fragment);
        Octets decoded = new Octets();
        codec.decode(expected.array(), decoded);
        assertThat(decoded.getValue().toByteArray()).isEqualTo(value);
        assertThat(codec.encode(decoded)).isEqualTo(expected.array());
    }

    @Test
    void fragmentsLongLists() {
        Flags flags = new Flags();
        IntStream.range(0, 16385).forEach(i -> flags.add(true));
        assertThat(codec.encode(flags)).isEqualTo(Binary.octets("11000001" + "1".repeat(16384) + "00000001 1"));
    }

    @Test
    void fragmentsLongOpenTypes() {
        Extended message = new Extended().setA(false).setE(new byte[16383]);
        byte[] expected = Binary.octets(
                "1 0 0000010 001 11000001 10111111 11111111" + "0".repeat(8 * 16382) + "00000001 00000000");
        assertThat(codec.encode(message)).isEqualTo(expected);
        Extended decoded = new Extended();
        codec.decode(expected, decoded);
        assertThat(decoded).isEqualTo(message);
    }

    @Test
    void limitsWhatFewBitsCanClaim() {
        byte[] input = new byte[1000];
        Arrays.fill(input, (byte) 0xff);
        assertThatThrownBy(() -> codec.decode(input, new Chain())).hasMessageContaining("nested more than 500 deep");
        Arrays.fill(input, (byte) 0xc4);
        assertThatThrownBy(() -> codec.decode(input, new Nulls()))
                .hasMessageContaining("more than the limit of 1048576 items");
    }

    private static UperMessage message(String type) {
        return (UperMessage) new SpecCatalog().newMessage(type);
    }
}
