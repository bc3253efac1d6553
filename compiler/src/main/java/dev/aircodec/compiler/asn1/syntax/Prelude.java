package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;

/** What the notation predefines: the types that are encoded in place of EXTERNAL and its kin, and the useful classes. */
public final class Prelude {
    public static final String MODULE = "ASN1-Built-In";

    private static final String TEXT = MODULE + """
             DEFINITIONS IMPLICIT TAGS ::= BEGIN
            External ::= [UNIVERSAL 8] SEQUENCE {
                direct-reference      OBJECT IDENTIFIER OPTIONAL,
                indirect-reference    INTEGER OPTIONAL,
                data-value-descriptor ObjectDescriptor OPTIONAL,
                encoding CHOICE { single-ASN1-type [0] ANY, octet-aligned [1] OCTET STRING, arbitrary [2] BIT STRING } }
            InstanceOf ::= [UNIVERSAL 8] SEQUENCE { type-id OBJECT IDENTIFIER, value [0] ANY }
            EmbeddedPdv ::= [UNIVERSAL 11] SEQUENCE { identification [0] PdvIdentification, data-value [2] OCTET STRING }
            CharacterString ::= [UNIVERSAL 29] SEQUENCE {
                identification [0] PdvIdentification, string-value [2] OCTET STRING }
            PdvIdentification ::= CHOICE {
                syntaxes [0] SEQUENCE { abstract [0] OBJECT IDENTIFIER, transfer [1] OBJECT IDENTIFIER },
                syntax [1] OBJECT IDENTIFIER,
                presentation-context-id [2] INTEGER,
                context-negotiation [3] SEQUENCE {
                    presentation-context-id [0] INTEGER, transfer-syntax [1] OBJECT IDENTIFIER },
                transfer-syntax [4] OBJECT IDENTIFIER,
                fixed [5] NULL }
            TYPE-IDENTIFIER-CLASS ::= CLASS { &id OBJECT IDENTIFIER UNIQUE, &Type }
                WITH SYNTAX { &Type IDENTIFIED BY &id }
            ABSTRACT-SYNTAX-CLASS ::= CLASS {
                &id OBJECT IDENTIFIER UNIQUE, &Type, &property BIT STRING { handles-invalid-encodings (0) } DEFAULT {} }
                WITH SYNTAX { &Type IDENTIFIED BY &id [HAS PROPERTY &property] }
            END
            """;

    private Prelude() {}

    public static ModuleNode parse(ErrorCollector errors) {
        return ModuleParser.parse(new SourceFile("built-in", TEXT), errors)
                .modules()
                .get(0);
    }
}
