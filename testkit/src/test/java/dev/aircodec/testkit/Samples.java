package dev.aircodec.testkit;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Message;
import dev.aircodec.testsupport.Generated;
import dev.aircodec.text.notation.ValueNotation;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** The types that the tests of this module share, since each compilation takes a second or two. */
final class Samples {
    private static final String ASN1 = """
            Samples DEFINITIONS AUTOMATIC TAGS ::= BEGIN
            Level ::= INTEGER (0..9)
            Real ::= REAL
            Cell ::= SEQUENCE { id INTEGER (0..500), level Level OPTIONAL }
            Cells ::= SEQUENCE (SIZE (1..5)) OF Cell
            Target ::= CHOICE { cell Cell, none NULL }
            Report ::= SEQUENCE { serving Cell, others Cells OPTIONAL, target Target OPTIONAL, ..., late BOOLEAN }
            Tree ::= CHOICE {
                pair SEQUENCE { left Tree, right Tree }, twigs SEQUENCE OF Tree, leaf Level }
            Box ::= SEQUENCE { inner OCTET STRING (CONTAINING Target) }
            Numbers ::= SEQUENCE {
                negative INTEGER (-140..-44), signed INTEGER (-5..5), gaps INTEGER (1..2 | 8),
                wide INTEGER (0..7, ...), huge INTEGER }
            Strings ::= SEQUENCE {
                mask BIT STRING (SIZE (4)), bits BIT STRING (SIZE (1..5)), octets OCTET STRING (SIZE (2..4)),
                text IA5String (FROM ("a".."c")) (SIZE (1..3)), colour ENUMERATED { red, green, blue } }
            Others ::= SEQUENCE { real REAL, oid OBJECT IDENTIFIER, date DATE, any IE.&Value }
            Long ::= SEQUENCE { first [40] OCTET STRING (SIZE (130)), second [20000] BOOLEAN }

            IE ::= CLASS { &id INTEGER (0..255), &Value } WITH SYNTAX { ID &id TYPE &Value }
            Ies IE ::= { { ID 1 TYPE Level } | { ID 2 TYPE Cell }, ... }
            Ie ::= SEQUENCE { id IE.&id ({Ies}), value IE.&Value ({Ies}{@id}) }
            END
            """;
    private static final String CSN1 = """
            function width(n) = 2, 4, 7, 9;
            function long(n) = 65, 70;
            function count(n) = 1, 3;
            < Tabled > ::= < Cells : bit (2) > < Information : bit (width (Cells)) > ;
            < Sized > ::= < Size : bit > < Map : bit (long (Size)) > < Key : octet (count (Size)) >
                < Slots : < Slot : bit (3) > * (count (Size)) > ;
            < Releases > ::= < Base : bit (6) >
                { null | L | H < First : bit (3) > < Second : bit (3) > { null | L | H < Third : bit (4) > } }
                < spare padding > ;
            < Truncated > ::= { < First : bit (4) > < Second : bit (4) > < Third : bit (8) > } // ;
            < Rest > ::= < Head : < Flag : bit > { 0 | 1 < More : bit > } > < Tail : bit (*) > ;
            < Option > ::= 0 < Narrow : bit (2) > | 1 < Wide : bit (40) > ;
            < Windowed > ::= < Length : bit (3) >
                < Contents : bit (val (Length)) & { < Pick : < Option > > { 0 | 1 < Extra : bit (16) > } } > ;
            < Crowded > ::= < Length : bit (4) >
                < Contents : bit (val (Length)) & { < Items : { 1 < Item : bit (6) > } ** > 0 } > ;
            < Impossible > ::= < Length : bit (2) > < Contents : bit (val (Length)) & { < Wide : bit (8) > } > ;
            """;
    private static final String TABLES = """
            protocol Meter
            discriminator 14
            Type | Direction | Message
            0x01 | uplink    | READING

            dispatch Meter-Uplink
            Protocol | Direction
            Meter    | uplink

            message READING
            IEI | Information element | Type/Reference | Presence | Format | Length
                | Kind                | 8              | M        | V      | 1
                | Unit                | 8              | M        | V      | 1
            20  | Serial              | octets         | M        | TLV    | 3-6
            21  | Interval            | 8              | O        | TV     | 2
            22  | Channels            | Channels       | O        | TLV    | 18

            ie Channels
            Field  | Bits      | Values
            Format | 1         | shared
            spare  | 3
            List   | arfcns 16
            """;
    private static final Catalog CATALOG =
            Generated.catalog(Catalog.class, Map.of("samples.asn", ASN1, "rest.csn", CSN1, "meter.ie", TABLES));

    private Samples() {}

    static Message empty(String type) {
        return CATALOG.newMessage(type);
    }

    static Supplier<Message> factory(String type) {
        return () -> empty(type);
    }

    static Message value(String type, String notation) {
        return ValueNotation.read(notation, empty(type));
    }

    /** Returns the same values in each run. */
    static <M> List<M> draw(Arbitrary<M> arbitrary, int count) {
        return arbitrary.generator(1).stream(new Random(1))
                .limit(count)
                .map(Shrinkable::value)
                .toList();
    }
}
