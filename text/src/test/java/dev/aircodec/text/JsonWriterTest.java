package dev.aircodec.text;

import static dev.aircodec.text.Samples.decode;
import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.encode;
import static dev.aircodec.text.Samples.json;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Text;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonWriterTest {
    /** The UPER encodings are worked out from X.691, and the JSON from X.697. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Flag    | 80                   | true
            Flag    | 00                   | false
            Nothing | 00                   | null
            Level   | f0                   | 15
            Huge    | 09010000000000000000 | 18446744073709551616
            Real    | 0380ff03             | 1.5
            Real    | 0140                 | "INF"
            Real    | 0141                 | "-INF"
            Real    | 0142                 | "NaN"
            Real    | 0143                 | "-0"
            Colour  | 40                   | "green"
            Colour  | 80                   | "blue"
            Mask    | 1240                 | "1240"
            Days    | 40                   | "40"
            Bits    | 0d00                 | {"value":"40","length":3}
            Octets  | 212340               | "1234"
            Name    | 026869               | "hi"
            Oid     | 032a8648             | "1.2.840"
            Levels  | 4240                 | [1,2]
            Levels  | 00                   | []
            Cell    | 01c0                 | {"id":7}
            Cell    | c1ce                 | {"id":7,"level":3,"barred":true}
            Target  | 54                   | {"level":5}
            Empty   | 00                   | {}
            Ie      | 010150               | {"id":1,"value":5}
            Ie      | 020154               | {"id":2,"value":{"level":5}}
            Ie      | 09021234             | {"id":9,"value":"1234"}
            Box     | 80403800             | {"octets":"01c0"}
            Power   | 51                   | {"Power level":10,"TX/RX mode":1}
            Counted | a9                   | {"Slot":[5,1]}
            Spared  | 07                   | {"Code":1,"$spare":3}
            """)
    void writesAndReadsTheValueOfAnEncoding(String type, String hex, String json) {
        String octets = hex.replace(" ", "");

        assertThat(Json.write(decode(type, octets))).isEqualTo(json);
        assertThat(encode(json(type, json))).isEqualTo(octets);
    }

    @Test
    void givesNamedBitsTheirFixedSize() {
        assertThat(Json.write(value("Days", "{ mon }"))).isEqualTo("\"80\"");
    }

    @Test
    void opensStringsOnRequest() {
        Message box = json("Box", "{\"octets\":\"01c0\",\"bits\":{\"value\":\"0200\",\"length\":16}}");

        assertThat(Json.write(box, Samples.OPEN_ALL))
                .isEqualTo("{\"octets\":{\"containing\":{\"id\":7}},\"bits\":{\"containing\":{\"id\":8}}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report    | 8008080c00         | "$additions":{
            Target    | 80 01 12           | "index":2
            Target    | 80 01 12           | "encoding":"12"
            Colour    | 81                 | "index":3
            Guarded   | 7f                 | "$errorBranch":"Address error"
            Truncated | 10                 | "$length":8
            READING   | 0e0107 2105 3001ff | {"problem":"unknown","after":"Interval","octets":"3001ff"}
            READING   | 0e0107 2105 2106   | "problem":"repeated","ie":"Interval"
            READING   | 0e0107 220100 2105 | "problem":"out of order","ie":"Interval"
            Spared    | 0413               | "$tail":{"value":"13","length":8}
            """)
    void keepsWhatTheSpecDoesNotKnow(String type, String hex, String part) {
        String octets = hex.replace(" ", "");
        String json = Json.write(decode(type, octets));

        assertThat(json).contains(part);
        assertThat(encode(json(type, json))).isEqualTo(octets);
    }

    @Test
    void writesTheTailOfAnEmptySequence() {
        EmptyRecord message = (EmptyRecord) empty("Empty");
        message.getTail().setLong(0b001, 3);
        String json = "{\"$tail\":{\"value\":\"20\",\"length\":3}}";

        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(json("Empty", json)).isEqualTo(message);
    }

    @Test
    void quotesInAscii() {
        assertThat(Json.quote("a\"\\\n\u00e9\u007f")).isEqualTo("\"a\\\"\\\\\\n\\u00E9\\u007F\"");
    }

    @Property(tries = 200)
    void anyTextComesBackFromPrintableAscii(@ForAll @StringLength(max = 20) String text) {
        Message name = empty("Name");
        ((Text) Reflection.initPart(name, 0)).set(text);

        assertThat(Json.write(name)).matches("[ -~]*");
        assertThat(json("Name", Json.write(name))).isEqualTo(name);
    }

    @Property(tries = 200)
    void anyRealComesBack(@ForAll long bits) {
        double real = Double.longBitsToDouble(bits);
        Message message = empty("Real");
        Reflection.setScalar(message, 0, Double.doubleToLongBits(real));

        assertThat(Reflection.getScalar(json("Real", Json.write(message)), 0)).isEqualTo(Double.doubleToLongBits(real));
    }
}
