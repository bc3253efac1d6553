package dev.aircodec.compiler.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Api;
import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.Trial;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The classes that docs/api.md and docs/asn1.md promise for each kind of ASN.1 type. */
class Asn1ApiTest {
    private static final Specs SPECS = Trial.specs("kinds.asn", """
            Kinds DEFINITIONS AUTOMATIC TAGS ::= BEGIN
            maxCells INTEGER ::= 8
            huge INTEGER ::= 18446744073709551616
            Numbers ::= SEQUENCE {
                on BOOLEAN, nothing NULL OPTIONAL, small INTEGER { low(0), high(7) } (0..7), one INTEGER (5),
                gaps INTEGER (1 | 3 | 9), octet INTEGER (0..255), word INTEGER (-1..65534), wide INTEGER (0..4294967295),
                growing INTEGER (0..7, ...), natural INTEGER (0..MAX), any INTEGER, unsigned INTEGER (0..18446744073709551615),
                real REAL, colour Colour, mode ENUMERATED { a, b, c }, supported ENUMERATED { true } OPTIONAL }
            Colour ::= ENUMERATED { red(3), dark-green(7), ..., blue }
            Strings ::= SEQUENCE {
                short BIT STRING (SIZE (12)), long BIT STRING (SIZE (64)), longer BIT STRING (SIZE (65)),
                named BIT STRING { first(0), last(7) } (SIZE (8)), bits BIT STRING (SIZE (1..160, ...)),
                pair OCTET STRING (SIZE (2)), key OCTET STRING (SIZE (16)), some OCTET STRING (SIZE (1 | 4)), octets OCTET STRING,
                inner OCTET STRING (CONTAINING Numbers), innerBits BIT STRING (CONTAINING Colour),
                digits NumericString (SIZE (1..15)), name PrintableString (SIZE (1..150, ...)), hex IA5String (FROM ("0".."9" | "A".."F")),
                utf8 UTF8String, bmp BMPString, teletex TeletexString, utc UTCTime, date DATE, lasting DURATION,
                oid OBJECT IDENTIFIER, relative RELATIVE-OID, external EXTERNAL OPTIONAL, open ANY OPTIONAL }
            Defaults ::= SEQUENCE {
                on BOOLEAN DEFAULT TRUE, level INTEGER (0..7) DEFAULT 3, large INTEGER DEFAULT huge, real REAL DEFAULT 1.5,
                colour Colour DEFAULT red, field BIT STRING (SIZE (4)) DEFAULT 'A'H, bits BIT STRING { a(0) } DEFAULT { a },
                octets OCTET STRING DEFAULT '01'H, text UTF8String DEFAULT "x", oid OBJECT IDENTIFIER DEFAULT { 1 2 },
                list Levels DEFAULT { 1, 2 }, pick Pick DEFAULT number : 1, both Both DEFAULT { a TRUE, b 'FF'H } }
            Both ::= [APPLICATION 1] EXPLICIT SET { b [1] OCTET STRING, a [0] BOOLEAN, c [2] Pick OPTIONAL, ... }
            Pick ::= CHOICE { number INTEGER (0..3), none NULL, nested SEQUENCE { a BOOLEAN }, ..., later Both }
            Bare ::= CHOICE { flag [0] BOOLEAN, pick Plain }
            Plain ::= CHOICE { only [5] NULL }
            Versions ::= SEQUENCE {
                first BOOLEAN, ..., second INTEGER (0..3) OPTIONAL, [[ third Pick, fourth NULL OPTIONAL ]], ..., last BOOLEAN }
            Tail ::= SEQUENCE { a BOOLEAN, more SEQUENCE {} OPTIONAL }
            Tree ::= SEQUENCE { children SEQUENCE OF Tree }
            Levels ::= SEQUENCE (SIZE (1..maxCells)) OF INTEGER (0..63)
            Colours ::= SET (SIZE (2, ...)) OF Colour
            Flags ::= SEQUENCE (SIZE (3)) OF BOOLEAN
            Names ::= SEQUENCE (SIZE (0..70000)) OF IA5String
            Nulls ::= SEQUENCE OF NULL
            Alias ::= [7] Versions
            Id ::= INTEGER (0..65535)

            IE ::= CLASS { &id Id UNIQUE, &colour Colour, &Value } WITH SYNTAX { ID &id COLOUR &colour TYPE &Value }
            Field { IE : Set } ::= SEQUENCE { id IE.&id ({Set}), colour IE.&colour ({Set}{@id}), value IE.&Value ({Set}{@id}) }
            Container { IE : Set } ::= SEQUENCE (SIZE (0..255)) OF Field { {Set} }
            id-count Id ::= 1
            id-tree Id ::= 2
            SetupIEs IE ::= { { ID id-count COLOUR red TYPE Id } | { ID id-tree COLOUR blue TYPE Tree }, ... }
            Setup ::= SEQUENCE { ies Container { {SetupIEs} }, ... }
            OP ::= CLASS { &code Pick UNIQUE, &Argument }
            ping OP ::= { &code number : 1, &Argument NULL }
            Invoke ::= SEQUENCE { code OP.&code ({ping}), body SEQUENCE { argument OP.&Argument ({ping}{@code}) OPTIONAL } }
            END
            """);
    private static final Options ALL_RULES = Trial.UPER.withRules(EnumSet.allOf(Rules.class));
    private static final Sources SOURCES = Compilation.of(SPECS, ALL_RULES).sources();
    private static final Api API = Api.of(SOURCES);

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Numbers # implements UperMessage; implements AperMessage; implements BerMessage; Numbers copyFrom(Numbers)
            Numbers # boolean hasOn(); boolean getOn(); Numbers setOn(boolean); Numbers setNothing(); Numbers clearNothing()
            Numbers              # int getSmall(); int getWord(); long getWide(); long getGrowing(); double getReal()
            Numbers              # long getAny(); LargeInteger getLargeAny(); LargeInteger getLargeUnsigned()
            Numbers              # Colour getColour(); int indexOfColour(); Numbers setMode(Mode)
            Colour               # RED; DARK_GREEN; BLUE; UNRECOGNIZED
            Strings              # int getShort(); long getLong(); BitString getLonger(); BitString getMutableNamed()
            Strings # OctetString getKey(); Strings setKey(byte[]); ObjectIdentifier getOid(); ObjectIdentifier getRelative()
            Strings              # Text getName(); Strings setName(CharSequence); Text getDate(); OctetString getOpen()
            Strings              # OctetContainer<Numbers> getInner(); BitContainer<Colour.Holder> getInnerBits()
            Defaults             # int getLevel(); Defaults clearLevel(); Levels getList(); Pick getMutablePick()
            Pick # Kind getKind(); boolean hasNumber(); Pick setNumber(int); Nested getMutableNested(); Both getLater()
            Pick.Kind            # NUMBER; NONE; NESTED; LATER; UNRECOGNIZED
            Versions             # int getSecond(); Pick getThird(); boolean hasFourth(); boolean getLast()
            Levels               # int get(int); Levels add(int); Levels set(int, int)
            Colours              # Colour get(int); Colours add(Colour); int indexOfItem(int)
            Names                # Names add(CharSequence)
            Alias                # extends Versions
            Id                   # int getValue(); Id setValue(int)
            SpecValues           # MAX_CELLS; ID_COUNT
            ContainerOfSetupIes # boolean hasCount(); int getCount(); ContainerOfSetupIes setCount(int); Tree getMutableTree()
            FieldOfSetupIes      # int getId(); Value getValue(); FieldOfSetupIes setCount(int)
            Invoke.Body.Argument # boolean hasPing()
            """)
    void eachKindHasItsAccessors(String name, String members) {
        assertThat(API.membersOf(name)).contains(members.split("; "));
    }

    @Test
    void onlyWhatAppliesIsThere() {
        assertThat(API.membersOf("Numbers"))
                .noneMatch(member -> member.matches(".* (clearOn|getMutableOn|getLargeWide)\\(.*"));
        assertThat(API.membersOf("Plain.Kind")).contains("ONLY").doesNotContain("UNRECOGNIZED");
    }

    @ParameterizedTest
    @EnumSource(Rules.class)
    void aMessageIsOnlyForTheCodecsThatWereAskedFor(Rules rules) {
        Options options = Trial.UPER.withRules(Set.of(rules)).withRoots(List.of("Tail"));

        assertThat(Api.of(Compilation.of(SPECS, options).sources()).membersOf("Tail"))
                .filteredOn(member -> member.startsWith("implements "))
                .singleElement()
                .asString()
                .isEqualToIgnoringCase("implements " + rules + "Message");
    }

    @Test
    void recordingOffsetsChangesTheCodeAndNotTheApi() {
        Sources recording =
                Compilation.of(SPECS, ALL_RULES.withRecordOffsets(true)).sources();

        assertThat(recording.files().equals(SOURCES.files())).isFalse();
        assertThat(Api.of(recording)).isEqualTo(API);
    }

    @Test
    void theSameSpecGivesTheSameText() {
        assertThat(Compilation.of(SPECS, ALL_RULES).sources().files()).isEqualTo(SOURCES.files());
    }

    @Test
    void aRootGetsPropertyTestsForEachEncoding() {
        Api tests = Api.of(
                Compilation.of(SPECS, ALL_RULES.withRoots(List.of("Setup"))).tests());

        assertThat(tests.classes())
                .containsOnlyKeys("SetupUperPropertiesTest", "SetupAperPropertiesTest", "SetupBerPropertiesTest");
        assertThat(tests.membersOf("SetupBerPropertiesTest")).containsExactly("extends BerProperties<Setup>");
    }

    @Test
    void aRecordMayHaveMoreMembersThanAWordHasBits() {
        String members = IntStream.range(0, 150)
                .mapToObj(i -> "m" + i + " [" + i + "] INTEGER (0..7) OPTIONAL")
                .collect(Collectors.joining(", "));
        Specs specs = Trial.specs("m.asn", Trial.module("A ::= SEQUENCE { " + members + " }"));

        assertThat(Api.of(Compilation.of(specs, ALL_RULES).sources()).membersOf("A"))
                .containsAll(IntStream.range(0, 150)
                        .mapToObj(i -> "int getM" + i + "()")
                        .toList());
    }
}
