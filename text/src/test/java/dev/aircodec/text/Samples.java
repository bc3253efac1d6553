package dev.aircodec.text;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.testsupport.Generated;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** The types that the tests of this module share, since each compilation takes a second or two. */
public final class Samples {
    private static final String ASN1 = """
            Samples DEFINITIONS AUTOMATIC TAGS ::= BEGIN
            Flag ::= BOOLEAN
            Nothing ::= NULL
            Level ::= INTEGER { off(0), max(15) } (0..15)
            Wide ::= INTEGER (0..7, ...)
            Huge ::= INTEGER { one(1) }
            Real ::= REAL
            Colour ::= ENUMERATED { red, green, ..., blue }
            Action ::= ENUMERATED { keep, omit }
            Order ::= SEQUENCE { action Action OPTIONAL }
            Mask ::= BIT STRING (SIZE (10))
            Bits ::= BIT STRING (SIZE (0..32))
            Days ::= BIT STRING { mon(0), tue(1), wed(2) } (SIZE (3))
            Octets ::= OCTET STRING (SIZE (0..8))
            Name ::= UTF8String
            Oid ::= OBJECT IDENTIFIER
            Levels ::= SEQUENCE (SIZE (0..7)) OF Level
            Cell ::= SEQUENCE { id INTEGER (0..255), level Level OPTIONAL, barred BOOLEAN DEFAULT FALSE }
            Cells ::= SEQUENCE (SIZE (0..3)) OF Cell
            Target ::= CHOICE { cell Cell, level Level, ... }
            Report ::= SEQUENCE { serving Cell, others Cells OPTIONAL, target Target OPTIONAL, ... }
            Empty ::= SEQUENCE {}
            Box ::= SEQUENCE {
                octets OCTET STRING (CONTAINING Cell) OPTIONAL,
                bits BIT STRING (CONTAINING Cell) OPTIONAL,
                list OCTET STRING (CONTAINING Levels) OPTIONAL }

            IE ::= CLASS { &id INTEGER (0..255), &Value } WITH SYNTAX { ID &id TYPE &Value }
            Ies IE ::= { { ID 1 TYPE Level } | { ID 2 TYPE Target }, ... }
            Ie ::= SEQUENCE { id IE.&id ({Ies}), value IE.&Value ({Ies}{@id}) }
            END
            """;
    private static final String CSN1 = """
            < Power > ::= < Power level : bit (5) > < TX/RX mode : bit (3) > ;
            < Counted > ::= < Count : bit (2) > < Slot : bit (3) > * (val (Count)) ;
            < Spared > ::= < Code : bit (6) > < spare bit > (2) ;
            < Releases > ::= < Base : bit (6) > { null | L | H < Added : bit (3) > } < spare padding > ;
            < Truncated > ::= { < First : bit (4) > < Second : bit (4) > < Third : bit (8) > } // ;
            < Guarded > ::= < Mode : bit (2) > { 0 < TFI : bit (5) > ! < Address error : bit (*) = < no string > > } ;
            """;
    private static final String TABLES = """
            protocol Meter
            discriminator 14
            Type | Direction | Message
            0x01 | uplink    | READING

            message READING
            IEI | Information element | Type/Reference | Presence | Format | Length
                | Kind                | 8              | M        | V      | 1
            21  | Interval            | 8              | O        | TV     | 2
            22  | Log                 | octets         | O        | TLV    | 3-n
            """;

    public static final Catalog CATALOG =
            Generated.catalog(Catalog.class, Map.of("samples.asn", ASN1, "rest.csn", CSN1, "meter.ie", TABLES));

    /** Opens every CONTAINING string. */
    public static final Nesting OPEN_ALL = (owner, slot) -> {
        if (!(Reflection.getPart(owner, slot) instanceof Container<?> container)) {
            return Optional.empty();
        }
        Message contents = container.newContents();
        byte[] encoding =
                container instanceof OctetString octets ? octets.toByteArray() : ((BitString) container).toByteArray();
        FieldOffsets offsets = new FieldOffsets();
        var codec = Contents.codecOf(contents);
        codec.recordOffsets(offsets);
        codec.decode(encoding, contents);
        return Optional.of(new Nesting.Carried(contents, offsets));
    };

    private Samples() {}

    public static Message empty(String type) {
        return CATALOG.newMessage(type);
    }

    public static Message json(String type, String json) {
        return Json.read(json, empty(type));
    }

    public static Message value(String type, String notation) {
        return ValueNotation.read(notation, empty(type));
    }

    /** Decodes UPER, or for CSN.1 and tables their own encoding. */
    public static Message decode(String type, String hex) {
        Message message = empty(type);
        Contents.codecOf(message).decode(HexFormat.of().parseHex(hex), message);
        return message;
    }

    public static String encode(Message message) {
        return HexFormat.of().formatHex(Contents.codecOf(message).encode(message));
    }
}
