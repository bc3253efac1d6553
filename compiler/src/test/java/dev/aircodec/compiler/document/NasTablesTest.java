package dev.aircodec.compiler.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the tables of aircodec-nas to the standards, row by row. What differs is explained in a resource. */
@EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
class NasTablesTest {
    private static final List<String> COLUMNS = List.of("IEI", "name", "type", "presence", "format", "length");

    @ParameterizedTest
    @CsvSource({"24301-j60-ch8-ch9.docx, eps", "24501-j62-ch8-ch9.docx, fivegs"})
    void theLibraryHasEveryMessageAndRowOfTheStandard(String document, String folder) throws IOException {
        PrintedTables printed = PrintedTables.in(linesOf("nas/" + document)).orElseThrow();
        KnownTables library = new KnownTables(specsOf(folder));
        Slips slips = new Slips();
        Roster roster = new Roster(printed, library, slips);
        ErrorCollector warnings = new ErrorCollector();
        slips.addAll(printed.slips);
        slips.warn(warnings);

        assertThat(warnings.warnings())
                .extracting(ErrorCollector.Entry::message)
                .isEmpty();
        assertThat(library.listed())
                .extracting(one -> List.of(one.protocol().name(), one.listing()))
                .containsExactlyInAnyOrderElementsOf(roster.entries.stream()
                        .map(one -> List.<Object>of(one.protocol(), one.listing()))
                        .toList());
        Set<String> differences = new TreeSet<>();
        for (Roster.Entry entry : roster.entries) {
            String name = entry.listing().message();
            compare(name, entry.message().body(), library.rowsOf(name), differences);
        }
        assertThat(printed.others.stream().flatMap(table -> table.rows().stream()))
                .allMatch(row -> library.hasLabel(row.name()));
        assertThat(differences).containsExactlyInAnyOrderElementsOf(explained(folder));
    }

    @ParameterizedTest
    @CsvSource({"24301-h90.docx, eps, 0", "24501-h90.docx, fivegs, 3"})
    void anEarlierReleaseIsTypedThroughout(String document, String folder, int slips) throws IOException {
        ErrorCollector errors = new ErrorCollector();
        List<SourceFile> library = specsOf(folder);
        String text = MessageTables.in(linesOf("nas/" + document), "standard.ie")
                .orElseThrow()
                .toFile(List.of(), name -> Optional.of(library), errors)
                .orElseThrow()
                .text();

        assertThat(errors.warnings()).extracting(ErrorCollector.Entry::message).hasSize(slips);
        assertThat(text.lines().filter(line -> line.startsWith("# Not decoded")))
                .allMatch(line -> line.matches(".* D\\.[\\d.]+"), "is of annex D");
    }

    @Test
    void theRowsOfWordsBinaryFormatAreFound() throws IOException {
        assertThat(Grid.in(linesOf("24080-f10.doc")).stream()
                        .flatMap(grid -> grid.rows().stream())
                        .map(PrintedMessage.Row::of)
                        .map(PrintedMessage.Row::cells))
                .contains(List.of("1C", "Facility", "Facility", "M", "TLV", "2-?"));
    }

    private static void compare(
            String message, List<PrintedMessage.Row> printed, List<TableText.Element> known, Set<String> differences) {
        assertThat(known).as(message).hasSameSizeAs(printed);
        for (int i = 0; i < printed.size(); i++) {
            PrintedMessage.Row row = printed.get(i);
            List<String> own = known.get(i).cells();
            for (int column = 0; column < COLUMNS.size(); column++) {
                if (!isSame(column, row.cell(column), own.get(column))) {
                    String place = column == 2 ? "type" : message + ", " + row.name() + ", " + COLUMNS.get(column);
                    differences.add(place + ": " + row.cell(column) + " -> " + own.get(column));
                }
            }
        }
    }

    /** A type may lack a first word that starts with a digit, and may have a direction after it. */
    private static boolean isSame(int column, String printed, String own) {
        return switch (column) {
            case 1 -> Spelling.looseKey(printed).equals(Spelling.looseKey(own));
            case 2 ->
                List.of(Spelling.looseKey(printed), Spelling.looseKey(printed.replaceFirst("^5G\\w+ ", "")))
                        .contains(Spelling.looseKey(own.replaceFirst(" \\((up|down)link\\)$", "")));
            default -> printed.replace(" ", "").equals(own);
        };
    }

    private static List<String> explained(String folder) {
        return SourceFile.builtIn(NasTablesTest.class, folder + "-differences.txt")
                .orElseThrow()
                .text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static List<Line> linesOf(String name) throws IOException {
        try (InputStream bytes =
                Files.newInputStream(Path.of(System.getProperty("aircodec.corpus"), "documents", name))) {
            return name.endsWith(".doc")
                    ? BinaryWordText.read(name, bytes)
                    : new ArrayList<>(Archive.read(name, bytes).documents.get(name));
        }
    }

    private static List<SourceFile> specsOf(String folder) throws IOException {
        SpecFiles files = new SpecFiles(new ErrorCollector());
        files.add(Path.of("../specs/nas/src/main/aircodec", folder));
        return files.specs();
    }
}
