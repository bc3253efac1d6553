package dev.aircodec.compiler.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.aircodec.compiler.Api;
import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes that docs/csn1.md and docs/tables.md promise for each construct. */
class GsmApiTest {
    private static final String GRAMMAR = """
            function width(n) = 0, 4, 7;
            < Fields > ::= 101 < Power : bit (5) > < spare bit > (2) < Key : octet (2) > < Code : bit (2) exclude 11 >
                < Serial : bit (40) > < Map : bit (70) > H < Barred : L | H > < Rest : bit ** > ;
            < Releases > ::= { 0 | 1 < Alpha : bit (4) > < Beta : bit > } { 0 | 1 { 0 | 1 < Gamma : bit > } }
                { null | L | H < Added in 4 : bit (3) > { null | L | H < Added in 5 : < Tree > > } } < spare padding > ;
            < Channel > ::= 0 < ARFCN : bit (10) > | 10 < RAC : bit (8) > < HSN : bit (6) > | < Unchanged : 11 > ;
            < Codes > ::= 000 < A : bit > | 001 < B : bit > | 010 < C : bit > | 011 < D : bit > | 10 < E : bit >
                ! < Unknown code : 11 bit ** = < no string > > ;
            < Tried > ::= 1 < First : octet (4) > 0 | 1 < Second : octet (4) > 1 ;
            < Tree > ::= { 0 | 1 < Left : < Tree > > } < Leaf : bit > ;
            < Slots > ::= < Slot : bit (3) > { 0 | 1 < Slots > } ;
            < Lists > ::= { 1 < Cells : bit (6) > } ** 0 < N : bit (2) > < Levels : bit (3) > * (val (N) + 1)
                < M : bit (2) > < Channels : < Channel > > * (val (M)) < Pair : bit (2) > * 2 < Others : < Tree > > ** ;
            < Widths > ::= < N : bit (2) > < Tabled : bit (width (N)) > < Mask : bit (4) > < Set : bit (2) > * (ones (Mask))
                [K = val (N) mod 2] < Odd : bit (K) > < Padded : bit (max (1, len (Tabled) / 2)) >
                { 1 < Size : bit (2) > } ** 0 < Widest : bit (max (Size) + 1) > < L2 : bit (3) > < Text : octet (val (L2)) > ;
            < Windowed > ::= < Length : bit (4) > < Contents : bit (val (Length)) & { < Inner : bit (3) > < spare bits > } >
                < Fixed : bit (16) & { < Channel > < padding bits > } > ;
            < Truncated > ::= { < First : bit (8) > { L | H < Second : bit (8) > } { 1 < Third : bit > } ** 0 < Tree > } // ;
            < Guarded > ::= < Page mode : bit (2) >
                { 0 < TFI : bit (5) > ! < Address part error : bit (*) = < no string > > } < After : bit > ;
            < Outer > ::= < Guarded > < Last : bit > { 0 | 1 < Missing > } ;
            < Report rest octets > ::= { L | H < Extra : bit (3) > } < spare padding > ;
            """;
    private static final String TABLES = """
            protocol Calls
            discriminator 3
            transaction identifier
            send sequence number
            0x01 | uplink   | SETUP (uplink)
            0x01 | downlink | SETUP (downlink)
            protocol Radio
            discriminator 6
            0x02 | uplink    | STATUS
            0x03 | broadcast | REPORT
            protocol Short
            type bits 5
            1 | uplink | PING
            dispatch Uplink
            Calls | uplink
            Radio | uplink
            dispatch Broadcast
            Radio | broadcast
            dispatch Shorts
            Short | uplink

            message SETUP (uplink)
            |    | Kind     | 4        | M             | V     | 1/2
            |    | Priority | 4        | M             | V     | 1/2
            |    | Detail   | 8        | C if Kind = 1 | V     | 1
            |    | Sensor   | Sensor   | M             | LV    | 2-4
            | 9- | Battery  | 4        | O             | TV    | 1
            | A1 | Final    | -        | O             | T     | 1
            | 21 | Interval | 8        | M             | TV    | 2
            | 22 | Readings | Readings | O             | TLV   | 3-n
            | 23 | Place    | Place    | O             | TV    | 5
            | 24 | Cookie   | octets   | O             | TLV   | 3-10
            | 25 | Channel  | Channel  | O             | TLV   | 3-4
            | 26 | Blocks   | Blocks   | O             | TLV   | 3-n
            | 27 | Home     | Place    | O             | TLV   | 6
            | 28 | Tag      | octets   | O             | TV    | 3
            | B- | Style    | Style    | O             | TV    | 1
            | 70 | Log      | octets   | O             | TLV-E | 4-n
            message SETUP (downlink)
            message STATUS
            | Cause | 8      | M | V | 1
            | Data  | octets | M | V | 0-n
            message REPORT
            |    | L2 pseudo length | L2 pseudo length   | M | V  | 1
            |    | Place            | Place              | M | V  | 4
            | 21 | Interval         | 8                  | O | TV | 2
            |    | Rest             | Report rest octets | M | V  | 1-16
            message PING

            ie Style
            spare | 1
            Bold  | flag
            Size  | 2 | 0-2
            ie Place
            Area  | 16
            Zone  | 4 | 1-9
            Mark  | 3 | = 5
            Known | flag
            spare | 2 | 3
            Floor | 6 | default 1
            ie Sensor
            ext 3
            Class | 7 | 0 heat, 1 light
            ext 3a
            Index | 7
            optional
            Gain  | 8
            ie Readings
            repeat Values, 1-n
              Wide | flag
              if Wide = 1
                Long  | 15
              else
                Short | 7
              end
            end
            ie Blocks
            ext 3
            Version | 7
            ext 3a ... Options
            Option  | 7
            Count   | 8
            repeat Items, Count times
              Length | 8
              within (Length + 1) / 2 octets
                Type | 8
                Body | octets
              end
            end
            """;
    private static final Specs SPECS = Trial.specs("grammar.csn", GRAMMAR, "tables.ie", TABLES);
    private static final Sources SOURCES = Compilation.of(SPECS, Trial.UPER).sources();
    private static final Api API = Api.of(SOURCES);

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Fields # int getPower(); OctetString getKey(); int getCode(); boolean getBarred()
            Fields               # long getSerial(); BitString getMap(); BitString getMutableRest()
            Releases # boolean hasAlpha(); Releases clearGamma(); boolean hasAddedIn4(); Tree getMutableAddedIn5()
            Channel # Kind getKind(); Channel setArfcn(int); WithRac getMutableWithRac(); Channel setUnchanged()
            Codes.Kind           # A; B; C; D; E; UNKNOWN_CODE
            Tried                # OctetString getFirst(); OctetString getSecond()
            Tree                 # Tree getMutableLeft(); Tree clearLeft(); int getLeaf()
            Lists # Cells getMutableCells(); Levels getMutableLevels(); Channels getChannels(); Others getOthers()
            Lists.Cells          # Cells add(int); int get(int)
            Widths               # Widths setN(int); Widths setTabled(int); Widths setMask(int); OctetString getText()
            Windowed             # Contents getContents()
            Windowed.Contents    # int getInner()
            Truncated            # Truncated clearFirst(); Truncated clearSecond(); Truncated clearTree()
            Guarded              # int getPageMode(); int getTfi(); boolean hasAddressPartError()
            Uplink               # SetupUplink getMutableSetup(); Status getStatus()
            Broadcast            # Report getReport()
            Shorts               # Ping getPing()
            SetupUplink          # boolean getTiFlag(); int getTiValue(); int getSendSequenceNumber(); int getKind()
            SetupUplink          # SetupUplink clearDetail(); Sensor getSensor(); int getBattery(); SetupUplink setFinal()
            SetupUplink          # OctetString getLog(); Channel getMutableChannel(); Place getHome(); Style getStyle()
            Status               # int getSkipIndicator(); int getCause(); OctetString getData()
            Report               # Place getPlace(); Report clearInterval(); ReportRestOctets getRest()
            Place                # int getArea(); boolean getKnown(); Place clearFloor()
            Sensor               # int getClass_(); Sensor clearIndex(); Sensor clearGain()
            Readings.Values.Item # boolean getWide(); int getLong(); int getShort()
            Blocks               # int getVersion(); Options getMutableOptions(); Items getMutableItems()
            """)
    void eachConstructHasItsAccessors(String name, String members) {
        assertThat(API.membersOf(name)).contains(members.split("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Lists         # getN
            Windowed      # getLength
            Place         # getMark
            Blocks        # getCount
            Status        # getMessageType
            SetupUplink   # clearInterval
            SetupDownlink # getSendSequenceNumber
            """)
    void whatTheEncoderWorksOutOrAlwaysSendsHasNoAccessor(String name, String method) {
        assertThat(API.membersOf(name)).noneMatch(member -> member.endsWith(" " + method + "()"));
    }

    @Test
    void recordingOffsetsChangesTheCodeAndNotTheApi() {
        Sources recording =
                Compilation.of(SPECS, Trial.UPER.withRecordOffsets(true)).sources();

        assertThat(recording.files().equals(SOURCES.files())).isFalse();
        assertThat(Api.of(recording)).isEqualTo(API);
    }

    @Test
    void theSameSpecGivesTheSameText() {
        assertThat(Compilation.of(SPECS, Trial.UPER).sources().files()).isEqualTo(SOURCES.files());
    }

    @Test
    void aRootGetsPropertyTestsUnlessItCanHaveNoValue() {
        Specs specs = Trial.specs("m.csn", "< Good > ::= bit ; < Bad > ::= < X : bit > < Missing > ;");

        assertThat(Api.of(Compilation.of(specs, Trial.UPER).tests()).classes())
                .containsExactly(entry("GoodPropertiesTest", List.of("extends GsmProperties<Good>")));
    }
}
