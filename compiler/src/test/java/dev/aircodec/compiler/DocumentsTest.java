package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    @TempDir
    Path folder;

    private static String run(String text) {
        return "<w:r><w:t>" + text.replace("&", "&amp;").replace("<", "&lt;").replace("\t", "</w:t><w:tab/><w:t>")
                + "</w:t></w:r>";
    }

    private static String paragraphs(String text) {
        return text.lines().map(line -> "<w:p>" + run(line) + "</w:p>").collect(Collectors.joining());
    }

    private static byte[] zip(String name, byte[] contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(contents);
        }
        return bytes.toByteArray();
    }

    private Path standard(String prolog, String body) throws IOException {
        String xml = prolog + "<w:document xmlns:w='urn:word'><w:body>" + body + "</w:body></w:document>";
        return Files.write(
                folder.resolve("my standard.ZIP"),
                zip("99331.docx", zip("word/document.xml", xml.getBytes(StandardCharsets.UTF_8))));
    }

    private Map<String, String> extracted(String body) throws IOException {
        return Specs.read(List.of(standard("", body))).texts();
    }

    private static Map<String, String> sources(Specs specs) {
        return Compilation.of(specs, Options.forPackage("p")).sources().files();
    }

    @Test
    void takesMarkedBlocksAndLeavesExamples() throws IOException {
        assertThat(extracted(paragraphs("""
                Some prose.
                -- ASN1START
                M DEFINITIONS ::= BEGIN
                -- ASN1STOP
                More prose.
                -- /example/ ASN1START
                Example ::= NULL
                -- ASN1STOP
                -- ASN1START
                END
                -- ASN1STOP"""))).isEqualTo(Map.of("my standard.asn", "M DEFINITIONS ::= BEGIN\nEND\n"));
    }

    @Test
    void takesAModuleWithoutMarkersFromATextExport() throws IOException {
        String module = "M {\n iso (1) }\nDEFINITIONS AUTOMATIC TAGS ::=\nBEGIN\nA ::= NULL\n\nEND\n";
        Path export = Files.writeString(
                folder.resolve("export.txt"),
                "These DEFINITIONS follow.\n" + module.replace("\n\n", "\n11.2\tMore types\n") + "The END of it.");

        assertThat(Specs.read(List.of(export)).texts()).isEqualTo(Map.of("export.asn", module));
    }

    @Test
    void takesTrackedChangesAsAccepted() throws IOException {
        String changed = "<w:p><w:pPr><w:tabs><w:tab/></w:tabs><w:rPr><w:del/></w:rPr></w:pPr>" + run("A ::= ")
                + "<w:del><w:r><w:delText>NULL</w:delText><w:tab/></w:r></w:del></w:p>"
                + "<w:p><w:moveFrom>" + run("REAL") + "</w:moveFrom><w:ins>" + run("BOOLEAN") + "</w:ins></w:p>"
                + "<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>" + paragraphs("B ::= NULL") + "</w:tc></w:tr></w:tbl>";

        assertThat(extracted(paragraphs("M DEFINITIONS ::= BEGIN") + changed + paragraphs("END")))
                .containsValue("M DEFINITIONS ::= BEGIN\nA ::= BOOLEAN\nEND\n");
    }

    @Test
    void takesCsn1FromParagraphsAndCells() throws IOException {
        String cell = "<w:tbl><w:tr><w:tc>" + paragraphs("< ../../Rest > ::=\n< A : bit >") + "</w:tc><w:tc>"
                + paragraphs("A remark") + "</w:tc></w:tr></w:tbl>";

        assertThat(extracted(
                        paragraphs("10.5.1\tFirst\n< Inner >\n::= bit (2) ; -- two\nProse.\n10.5.2\tSecond") + cell))
                .isEqualTo(Map.of(
                        "inner.csn",
                        "< Inner >\n::= bit (2) ; -- two\n",
                        "rest.csn",
                        "< ../../Rest > ::=\n< A : bit >\n"));
    }

    @Test
    void anErrorPointsIntoTheDocument() throws IOException {
        Specs specs = Specs.read(List.of(
                standard("", paragraphs("6.2.2\tMessages\nProse.\nM DEFINITIONS ::= BEGIN\nA ::= Missing\nEND"))));

        assertThatThrownBy(() -> sources(specs))
                .hasMessageContaining(
                        "my standard.ZIP!99331.docx:4:7: error: unknown type 'Missing' (under '6.2.2 Messages')");
    }

    @Test
    void takesASymbolForWhatItShows() throws IOException {
        String brace = "<w:r><w:sym w:font='Symbol' w:char='F07B'/></w:r>";

        assertThat(extracted("<w:p>" + run("< A > ::= ") + brace + run(" 0 | 1 } ;") + "</w:p>"))
                .containsValue("< A > ::= { 0 | 1 } ;\n");
    }

    @Test
    void entitiesAreRefused() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "M DEFINITIONS ::= BEGIN END");
        Path standard = standard(
                "<!DOCTYPE d [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>", "<w:p><w:r><w:t>&x;</w:t></w:r></w:p>");

        assertThatThrownBy(() -> Specs.read(List.of(standard)))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("declares XML entities");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aircodec.spec.maxArchiveOctets", "aircodec.spec.maxOctets"})
    void anArchiveIsReadUnderLimits(String property) throws IOException {
        Path standard = standard("", paragraphs("x".repeat(100_000)));
        System.setProperty(property, "50000");
        try {
            assertThatThrownBy(() -> Specs.read(List.of(standard)))
                    .hasMessageContaining("limit of 50000 octets")
                    .hasMessageContaining(property);
        } finally {
            System.clearProperty(property);
        }
    }

    @Test
    void wordsPunctuationMeansWhatWasTyped() {
        String typed =
                "M DEFINITIONS ::= BEGIN\n-- a \u2013 b\nA-B ::= SEQUENCE { a INTEGER (-5..5), -- low\n b IA5String DEFAULT \"x\", c BIT STRING DEFAULT '01'B, ... }\nEND";
        String corrected = typed.replace("(-5", "(\u20135")
                .replace("-- low", "\u2013 low")
                .replace("\"x\"", "\u201cx\u201d")
                .replace("'01'", "\u201801\u2019")
                .replace("...", "\u2026")
                .replace("A-B", "A\u2011B");

        assertThat(sources(Specs.of(Map.of("m.asn", corrected)))).isEqualTo(sources(Specs.of(Map.of("m.asn", typed))));
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Specs specs = Specs.read(List.of(
                Path.of("../generated-tests/src/main/aircodec/csn1"),
                Path.of("../generated-tests/src/main/aircodec/tables"),
                Path.of("../generated-tests/src/main/aircodec/aligned")));
        Map<String, String> usual = sources(specs);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(sources(specs)).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
    void lteRrcGivesTheSameCodecsFromADocument() throws IOException {
        Specs plain = Specs.read(List.of(Path.of(System.getProperty("aircodec.corpus"), "specs/lte-rrc")));
        String between =
                "\n-- ASN1STOP\n\u2013\tA heading\nThe IE is used to say something.\n-- /example/ ASN1START\nWrong ::=\n-- ASN1STOP\n-- ASN1START\n";
        String text = "-- ASN1START\n"
                + String.join("\n", plain.texts().values()).replace("}\n\n", "}\n" + between + "\n") + "\n-- ASN1STOP";

        assertThat(text.split("ASN1STOP", -1)).hasSizeGreaterThan(1000);
        assertThat(sources(Specs.read(List.of(standard("", paragraphs(text))))).equals(sources(plain)))
                .isTrue();
    }
}
