package dev.aircodec.compiler.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Libraries;
import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.Trial;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTablesTest {
    private static final String LIBRARY = """
            protocol MM
            header
                Discriminator | 8 | = 0x7e
                Message type  | 8
            end
            unknown 7- TLV-E
            0x41 | uplink   | HELLO
            0x42 | downlink | WELCOME

            dispatch 5GS-Uplink
            MM | uplink
            PROTECTED MESSAGE (uplink)

            dispatch Plain uplink
            MM | uplink

            dispatch Downlink
            MM | downlink

            rename <5GS-Uplink> to "Up"

            ie PROTECTED MESSAGE (uplink)
            Discriminator | 8 | = 0x7f
            Count         | 8
            Body          | Plain uplink

            message HELLO
            |    | Kind      | Payload kind       | M | V     | 1/2
            |    | Spare     | Spare half octet   | M | V     | 1/2
            | 21 | Own area  | Area               | O | TV    | 3
            | 22 | Ability   | Capability         | O | TLV   | 3-6
            | 71 | Container | Container (uplink) | O | TLV-E | 4-n

            message WELCOME
            | 23 | Wait | Wait time | O | TLV | 3

            ie Payload kind
            Kind of payload | 4

            ie Container (uplink)
            if Kind of payload = 1
                Message | Plain uplink
            else
                Octets | octets
            end

            ie Area
            Country | 8
            Region  | 8

            ie Capability
            Fast  | flag
            spare | 7

            ie Wait time
            Value | 8

            meaning Minutes
            for HELLO . Kind
            unit minutes
            else | 2 * x
            """;

    /** A line with a bar is a table's row, in which a tilde ends a paragraph. */
    private static final String STANDARD = """
            8.2\t5GS mobility management messages
            8.2.1\tHello
            Message type:\tHELLO
            Direction:\tUE to network
            Table 8.2.1.1: HELLO message content
            IEI|Information Element|Type/Reference|Presence|Format|Length
            |Discriminator|Discriminator~9.2|M|V|1
            |Hello~message identity|Message type~9.7|M|V|1
            |Kind|Payload kind~9.11.1|M|V|1/2
            |Spare|Spare half octet~9.5|M|V|1/2
            21|Own area|Tracking area~9.11.2|O|TV|3
            22|Ability|5GMM capability~9.11.3A|O|TLV|3-6
            71|Container (NOTE)|Container~9.11.4|O|TLV-E|4-n
            NOTE:\tA remark.|
            8.2.2\tWelcome
            Message type:\tWELCOME
            Direction:\tAMF to UE
            Table 8.2.2.1: WELCOME message content
            IEI|Information Element|Type/Reference|Presence|Format|Length
            |Discriminator|Discriminator~9.2|M|V|1
            |Welcome message identity|Message type~9.7|M|V|1
            23|Wait|Wait time~9.11.5|O|TLV|3
            8.2.3\tProtected message
            Message type:\tPROTECTED 5GS MESSAGE
            Direction:\tboth
            IEI|Information Element|Type/Reference|Presence|Format|Length
            |Discriminator|Discriminator~9.2|M|V|1
            |Body|Plain message~9.9|M|V|2-n
            8.2.4\tNews
            Message type:\tNEWS
            Direction:\tUE to network
            Table 8.2.4.1: NEWS message content
            IEI|Information Element|Type/Reference|Presence|Format|Length
            |Discriminator|Discriminator~9.2|M|V|1
            |News message identity|Message type~9.7|M|V|1
            |Last area|Tracking area~9.11.2|M|V|2
            30|Other ability|5GMM capability~9.11.3A|O|TLV|3-6
            31|Weather|Forecast~9.11.6|O|TLV|3-n
            9-|Mood|Mood~9.11.7|O|TV|1
            A1|Urgent|Urgency~9.11.8|O|T|1
            9.7\tMessage type
            Table 9.7.1: Message types for 5GS mobility management
            8|7|6|5|4|3|2|1||
            0|1|-|-|-|-|-|-||5GS mobility management messages
            0|1|0|0|0|0|0|1||Hello
            0|1|0|0|0|0|1|0||Welcome
            0|1|0|0|0|1|1|1||News
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void makeTheLibrary() throws IOException {
        Libraries.write(folder, "aircodec-5gs", Trial.specs("base.ie", LIBRARY), Trial.UPER);
    }

    @Test
    void theDocumentGivesTheMessagesAndTheLibraryTheRest() throws IOException {
        Specs specs = read(STANDARD);

        assertThat(text(specs))
                .startsWith("library aircodec-5gs with meanings\n")
                .contains("unknown 7- TLV-E\n0x41 | uplink | HELLO\n0x42 | downlink | WELCOME\n0x47 | uplink | NEWS\n")
                .contains("| 71 | Container | Container (uplink) | O | TLV-E | 4-n", "rename <5GS-Uplink>");
        assertThat(Trial.warnings(specs, Trial.UPER)).isEmpty();
        assertThat(Trial.types(specs, Trial.UPER))
                .containsExactlyInAnyOrder(
                        "5GS-Uplink",
                        "Plain uplink",
                        "Downlink",
                        "PROTECTED MESSAGE (uplink)",
                        "Container (uplink)",
                        "Payload kind",
                        "HELLO",
                        "WELCOME",
                        "NEWS");
        assertThat(Trial.code(specs, Trial.UPER)).contains("minutes");
    }

    @Test
    void aKnownIeIsTypedUnderTheLibrarysNameAndAnyOtherIsOctets() throws IOException {
        assertThat(text(read(STANDARD))).contains("""
                message NEWS
                | | Last area | Area | M | V | 2
                | 30 | Other ability | Capability | O | TLV | 3-6
                # Not decoded: Forecast 9.11.6.
                | 31 | Weather | octets | O | TLV | 3-n
                # Not decoded: Mood 9.11.7.
                | 9- | Mood | 4 | O | TV | 1
                # Not decoded: Urgency 9.11.8.
                | A1 | Urgent | - | O | T | 1
                """);
    }

    @Test
    void whatIsExtractedGivesTheSameCode() throws IOException {
        Specs specs = read(STANDARD);

        assertThat(Trial.code(linked(Specs.of(specs.texts())), Trial.UPER)).isEqualTo(Trial.code(specs, Trial.UPER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            31|Weather;   30|Weather;   'Other ability' has this IEI too;       | 9- | Mood;  Weather
            31|Weather;   91|Weather;   'Weather' has this IEI too;             | 91 | Weather; | Mood
            21|Own;       22|Own;       the library's 21 is taken;              | 21 | Own area; | 22 | Own
            31|Weather;   TBD|Weather;  expected an IEI;                        | 9- | Mood;  Weather
            6|O|TLV|3-n;  6|O|TLV|TBD;  expected a length;                      | 9- | Mood;  Weather
            6|O|TLV|3-n;  6|O|TLV|300;  cannot have this length;                | 9- | Mood;  Weather
            6|O|TLV|3-n;  6|O|TV|3-9;   has one length;                         | 9- | Mood;  Weather
            6|O|TLV|3-n;  6|O|TLV;      a row has six cells;                    | 9- | Mood;  Weather
            6|O|TLV|3-n;  6|O|LV|3-n;   it is read as TLV;                      octets | O | TLV; | LV
            6|O|TLV|3-n;  6|O|TLV|4-65538; is read as TLV-E;                 octets | O | TLV-E; TLV | 4
            5|O|TLV|3;    5|O|TV|2;     the library has the format TLV;         Wait time | O | TV | 2; both
            O|TV|3;       O|TV|4;       the library's row is taken;             Area | O | TV | 3; TV | 4
            2|M|V|2;      2|M|V|3;      the IE is left undecoded;               octets | M | V | 3; Area | M
            2|M|V|2;      2|M|V|1/2;    the message is left out;                WELCOME;      NEWS
            1|M|V|1/2;    1|M|X|1/2;    the format must be;                     Payload kind | M | V; | X |
            |Spare|Spare half octet~9.5|M|V|1/2; |||||; the library's is taken; Spare half octet; |||
            ||News;       ||Olds;       NEWS is left out;                       WELCOME;      NEWS
            ||Welcome;    ||Farewell;   the library's is taken;                 0x42 | downlink; Farewell
            0|1|1|1||;    0|0|0|1||;    HELLO has its message type;             WELCOME;      NEWS
            AMF to UE;    sideways;     is taken as downlink;                   0x42 | downlink; both
            :\tNEWS;      :\tHELLO;     it is taken for NEWS;                   0x47 | uplink | NEWS; both
            PROTECTED 5GS; SEALED;      it has no row for the message type;     NEWS;         SEALED
            """)
    void aSlipIsAWarningAndSpoilsLittle(String right, String wrong, String warning, String kept, String gone)
            throws IOException {
        assertThat(STANDARD).contains(right);
        Specs specs = read(STANDARD.replace(right, wrong));

        assertThat(Trial.warnings(specs, Trial.UPER)).anyMatch(one -> one.contains(warning));
        assertThat(text(specs)).contains(kept).doesNotContain(gone);
    }

    @Test
    void aWarningNamesItsPlace() throws IOException {
        assertThat(read(STANDARD.replace("31|Weather", "30|Weather")).slipsOfTables())
                .singleElement()
                .asString()
                .contains("24501.docx:", "(under '8.2.4 News')", "| 30 | Weather | Forecast 9.11.6 | O | TLV | 3-n");
    }

    @Test
    void aRangeTakesInWhatTheLibraryAllows() throws IOException {
        assertThat(text(read(STANDARD.replace("TLV|3-6", "TLV|5-9"))))
                .contains("length 5-9.\n| 22 | Ability | Capability | O | TLV | 3-9")
                .contains("length 5-9.\n| 30 | Other ability | Capability | O | TLV | 3-9");
    }

    @Test
    void aRowMayGetAnotherOfTheStandardsIes() throws IOException {
        assertThat(text(read(STANDARD.replace("22|Ability|5GMM capability", "22|Ability|Wait time")
                        .replace("5GMM capability", "Capability"))))
                .contains("| 22 | Ability | Wait time |");
    }

    @Test
    void aTableMayGoOnAfterABreak() throws IOException {
        String broken = STANDARD.replace("31|Weather", "\nTable 8.2.4.1: NEWS message content (continued)\n31|Weather");

        assertThat(text(read(broken))).isEqualTo(text(read(STANDARD)));
    }

    @Test
    void anotherHeaderIsAProtocolOfItsOwn() throws IOException {
        Specs specs = read(STANDARD + """
                D.5.1\tCommand
                Message type:\tCOMMAND
                Direction:\tnetwork to UE
                IEI|Information Element|Type/Reference|Presence|Format|Length|
                |PTI|Procedure transaction identity~9.6|M|V|1|
                |COMMAND message identity|Policy message type~D.6.1.|M|V|1|
                Table D.6.1.1: Policy message type
                0|0|0|0|0|0|0|0||Reserved
                0|0|0|0|0|0|0|1||COMMAND message
                """);

        assertThat(text(specs)).contains("protocol Policy\nheader\n PTI | 8\n", "0x01 | downlink | COMMAND");
        assertThat(Trial.warnings(specs, Trial.UPER)).isEmpty();
        assertThat(Trial.types(specs, Trial.UPER)).contains("Policy downlink");
    }

    @Test
    void aDirectionWithoutMessagesHasTheLibrarys() throws IOException {
        Specs specs = read(STANDARD.replaceFirst("(?s)8.2.2\t.*(?=8.2.3\t)", ""));

        assertThat(Trial.warnings(specs, Trial.UPER))
                .anyMatch(one -> one.contains("no messages of MM in one direction"))
                .anyMatch(one -> one.contains("no table was found"));
        assertThat(text(specs)).contains("message WELCOME");
    }

    @Test
    void aUsersFileAddsAnIeOrReplacesAMessage() throws IOException {
        Path own = Files.writeString(
                folder.resolve("own.ie"),
                "ie Forecast\nRain | 4\nWind | 4\n\nmessage WELCOME\n| | Mine | 8 | M | V | 1");
        Specs specs = linked(Specs.read(List.of(own, document("24501.docx", STANDARD))));

        assertThat(text(specs)).contains("| Weather | Forecast |").doesNotContain("message WELCOME");
        assertThat(Trial.warnings(specs, Trial.UPER)).isEmpty();
    }

    @Test
    void aMissingLibraryIsNamedAsADependency() throws IOException {
        Specs specs = Specs.read(List.of(document("24501.docx", STANDARD)));

        assertThatThrownBy(() -> Compilation.of(specs, Trial.UPER))
                .hasMessageContainingAll("24501.docx:1:1: error", "add dev.aircodec:aircodec-nas");
    }

    @Test
    void aZipBesideItsDocumentIsOneStandardAndAnotherReleaseIsRefused() throws IOException {
        Path document = document("24501.docx", STANDARD);
        Path zip = zip("24501.zip", "24501.docx", Files.readAllBytes(document));
        Path other = document("other.docx", STANDARD.replace("Weather", "Climate"));

        assertThat(linked(Specs.read(List.of(zip, document))).texts()).containsOnlyKeys("24501.ie");
        assertThatThrownBy(() -> Specs.read(List.of(zip, other))).hasMessageContaining("both have message tables");
    }

    @Test
    void theTablesOfOtherStandardsAreNotRead() {
        assertThatThrownBy(() -> read(STANDARD.replace("5GS mobility", "GPRS mobility")))
                .hasMessageContaining("holds no ASN.1 module");
    }

    private Specs read(String text) throws IOException {
        return linked(Specs.read(List.of(document("24501.docx", text))));
    }

    private Specs linked(Specs specs) {
        return specs.withLibraries(Libraries.on(() -> List.of(folder)));
    }

    private static String text(Specs specs) {
        Map<String, String> texts = specs.texts();
        return texts.get("24501.ie").replaceAll(" +", " ");
    }

    private Path document(String name, String text) throws IOException {
        String body = text.lines()
                .map(line -> line.contains("|") ? "<w:tbl><w:tr>" + cells(line) + "</w:tr></w:tbl>" : paragraphs(line))
                .collect(Collectors.joining())
                .replace("</w:tbl><w:tbl>", "");
        String xml = "<w:document xmlns:w='urn:word'><w:body>" + body + "</w:body></w:document>";
        return zip(name, "word/document.xml", xml.getBytes(StandardCharsets.UTF_8));
    }

    private static String cells(String row) {
        return Stream.of(row.split("\\|", -1))
                .map(cell -> "<w:tc>" + paragraphs(cell) + "</w:tc>")
                .collect(Collectors.joining());
    }

    private static String paragraphs(String text) {
        return Stream.of(text.split("~", -1))
                .map(one -> "<w:p><w:r><w:t>" + one.replace("\t", "</w:t><w:tab/><w:t>") + "</w:t></w:r></w:p>")
                .collect(Collectors.joining());
    }

    private Path zip(String name, String entry, byte[] contents) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve(name));
                ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(contents);
        }
        return folder.resolve(name);
    }
}
