package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;

/** The types that PER encodes in place of EXTERNAL, EMBEDDED PDV and CHARACTER STRING (X.691 28, 29 and 31). */
public final class Prelude {
    public static final String MODULE = "ASN1-Built-In";

    private static final String TEXT = MODULE + """
             DEFINITIONS AUTOMATIC TAGS ::= BEGIN
            External ::= [UNIVERSAL 8] SEQUENCE {
                direct-reference      OBJECT IDENTIFIER OPTIONAL,
                indirect-reference    INTEGER OPTIONAL,
                data-value-descriptor ObjectDescriptor OPTIONAL,
                encoding CHOICE { single-ASN1-type ANY, octet-aligned OCTET STRING, arbitrary BIT STRING } }
            EmbeddedPdv ::= [UNIVERSAL 11] SEQUENCE { identification PdvIdentification, data-value OCTET STRING }
            CharacterString ::= [UNIVERSAL 29] SEQUENCE { identification PdvIdentification, string-value OCTET STRING }
            PdvIdentification ::= CHOICE {
                syntaxes SEQUENCE { abstract OBJECT IDENTIFIER, transfer OBJECT IDENTIFIER },
                syntax OBJECT IDENTIFIER,
                presentation-context-id INTEGER,
                context-negotiation SEQUENCE { presentation-context-id INTEGER, transfer-syntax OBJECT IDENTIFIER },
                transfer-syntax OBJECT IDENTIFIER,
                fixed NULL }
            END
            """;

    private Prelude() {}

    public static ModuleNode parse(ErrorCollector errors) {
        return ModuleParser.parse(new SourceFile("built-in", TEXT), errors).get(0);
    }
}
