package dev.aircodec.compiler;

import static dev.aircodec.compiler.Trial.BER;
import static dev.aircodec.compiler.Trial.UPER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standards as 3GPP publishes them, which are in the reference corpus. */
@EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
class PublishedStandardsTest {
    private static Specs read(String names) {
        return Specs.read(Stream.of(names.split(" "))
                .map(name -> Path.of(System.getProperty("aircodec.corpus"), "documents", name))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "38331-i40.zip, 6, 0, DL-DCCH-Message",
        "29002-g30.txt, 25, 2, UpdateLocationArg",
        "29002-g30.txt 24080-g50.txt, 29, 2, NotifySS-Arg",
        "29002-g30.txt 24080-f10.doc, 29, 2, NotifySS-Arg",
        "29002-g30.txt 44031-d10.txt, 27, 2, AssistanceNeeded"
    })
    void everyModuleIsRead(String names, int modules, int absentModules, String type) {
        Specs specs = read(names);
        Compilation compilation = Compilation.of(specs, BER);

        assertThat(specs.texts().keySet()).allMatch(name -> name.endsWith(".asn"));
        assertThat(String.join("", specs.texts().values())
                        .lines()
                        .filter(line -> line.strip().equals("END")))
                .hasSize(modules);
        assertThat(compilation.warnings())
                .hasSize(absentModules)
                .allMatch(one -> one.message().startsWith("unknown module"));
        assertThat(compilation.types()).anyMatch(one -> one.name().equals(type));
    }

    @Test
    void everyDefinitionThatLaterClausesAddIsRead() throws IOException {
        Path rrlp = Path.of(System.getProperty("aircodec.corpus"), "documents/44031-d10.txt");

        assertThat(read("44031-d10.txt").texts().get("44031-d10.asn").split("::=", -1))
                .hasSameSizeAs(Files.readString(rrlp).split("::=", -1));
    }

    @Test
    void everyDefinitionOfCsn1CanBeUsed() {
        Compilation compilation = Compilation.of(read("csn1"), UPER);

        assertThat(compilation.types()).hasSizeGreaterThan(820);
        assertThat(compilation.warnings())
                .noneMatch(one -> one.message().matches("(?s).*(cannot be|unknown definition|never).*"));
    }
}
