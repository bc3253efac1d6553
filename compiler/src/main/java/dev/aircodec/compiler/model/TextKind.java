package dev.aircodec.compiler.model;

import java.util.Arrays;
import java.util.Optional;

/** The character string and time types of X.680. */
public enum TextKind {
    NUMERIC("NumericString", 18, Form.KNOWN_MULTIPLIER, IntSet.ofCharacters(" 0123456789")),
    PRINTABLE(
            "PrintableString",
            19,
            Form.KNOWN_MULTIPLIER,
            IntSet.ofCharacters(" '()+,-./0123456789:=?")
                    .union(IntSet.range('A', 'Z'))
                    .union(IntSet.range('a', 'z'))),
    VISIBLE("VisibleString", 26, Form.KNOWN_MULTIPLIER, IntSet.range(32, 126)),
    ISO646("ISO646String", 26, Form.KNOWN_MULTIPLIER, IntSet.range(32, 126)),
    IA5("IA5String", 22, Form.KNOWN_MULTIPLIER, IntSet.range(0, 127)),
    BMP("BMPString", 30, Form.KNOWN_MULTIPLIER, IntSet.range(0, 0xffff)),
    UNIVERSAL("UniversalString", 28, Form.KNOWN_MULTIPLIER, IntSet.range(0, 0xffff_ffffL)),
    UTF8("UTF8String", 12, Form.UTF8, IntSet.range(0, Character.MAX_CODE_POINT)),
    OID_IRI("OID-IRI", 35, Form.UTF8, IntSet.range(0, Character.MAX_CODE_POINT)),
    RELATIVE_OID_IRI("RELATIVE-OID-IRI", 36, Form.UTF8, IntSet.range(0, Character.MAX_CODE_POINT)),
    TELETEX("TeletexString", 20, Form.OCTETS, IntSet.range(0, 255)),
    T61("T61String", 20, Form.OCTETS, IntSet.range(0, 255)),
    VIDEOTEX("VideotexString", 21, Form.OCTETS, IntSet.range(0, 255)),
    GRAPHIC("GraphicString", 25, Form.OCTETS, IntSet.range(0, 255)),
    GENERAL("GeneralString", 27, Form.OCTETS, IntSet.range(0, 255)),
    OBJECT_DESCRIPTOR("ObjectDescriptor", 7, Form.OCTETS, IntSet.range(0, 255)),
    UTC_TIME("UTCTime", 23, Form.TIMESTAMP, IntSet.range(32, 126)),
    GENERALIZED_TIME("GeneralizedTime", 24, Form.TIMESTAMP, IntSet.range(32, 126)),
    DATE("DATE", 31, Form.TIME, IntSet.range(32, 126)),
    TIME_OF_DAY("TIME-OF-DAY", 32, Form.TIME, IntSet.range(32, 126)),
    DATE_TIME("DATE-TIME", 33, Form.TIME, IntSet.range(32, 126)),
    DURATION("DURATION", 34, Form.TIME, IntSet.range(32, 126));

    /** The families that encodings tell apart. */
    public enum Form {
        /** Every character takes the same room. */
        KNOWN_MULTIPLIER,
        UTF8,
        /** ISO 2022 text, whose escape sequences are left to the user. */
        OCTETS,
        /** A VisibleString whose constraints no encoding sees. */
        TIMESTAMP,
        /** A time that PER encodes as numbers. */
        TIME
    }

    private final String keyword;
    private final int tag;
    private final Form form;

    @SuppressWarnings("ImmutableEnumChecker") // an IntSet's list is unmodifiable
    private final IntSet alphabet;

    TextKind(String keyword, int tag, Form form, IntSet alphabet) {
        this.keyword = keyword;
        this.tag = tag;
        this.form = form;
        this.alphabet = alphabet;
    }

    public static Optional<TextKind> named(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword.equals(keyword))
                .findFirst();
    }

    public String keyword() {
        return keyword;
    }

    /** Returns the number of its UNIVERSAL tag. */
    public int tag() {
        return tag;
    }

    public Form form() {
        return form;
    }

    public IntSet alphabet() {
        return alphabet;
    }
}
