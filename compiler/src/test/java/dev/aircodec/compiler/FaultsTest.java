package dev.aircodec.compiler;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.document;
import static dev.aircodec.compiler.Trial.errors;
import static dev.aircodec.compiler.Trial.module;
import static dev.aircodec.compiler.Trial.specs;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    private static final String TEXT = module("""
            Fine ::= BOOLEAN
            Broken ::= SEQUENCE { a INTEGER (5..1) }
            User ::= SEQUENCE { broken Broken OPTIONAL }
            Holder ::= OCTET STRING (CONTAINING User)""");

    @TempDir
    Path folder;

    @Test
    void rootsThatDoNotReachAFaultBuild() {
        Options fine = UPER.withRoots(List.of("Fine"));

        assertThat(types(specs("m.asn", TEXT), fine)).containsExactly("Fine");
        assertThat(warnings(specs("m.asn", TEXT), fine))
                .containsExactly(
                        "3: the range is empty: it starts at 5 and ends at 1; 'Broken' cannot be used, nor 2 more types");
        assertThat(errors(specs("m.asn", TEXT), fine.withStrict(true))).hasMessageContaining("m.asn:3:");
    }

    @Test
    void aRootThatReachesOneFails() {
        assertThat(errors(document(folder, TEXT), UPER.withRoots(List.of("Holder"))))
                .hasMessageContaining("the range is empty");
    }

    @Test
    void withoutRootsOnlyAStandardsFaultIsAWarning() {
        assertThat(types(document(folder, TEXT), UPER)).containsExactly("Fine");
        assertThat(errors(specs("m.asn", TEXT), UPER)).hasMessageContaining("the range is empty");
        assertThat(types(specs("m.asn", TEXT), UPER.withLenient(true))).containsExactly("Fine");
    }

    @Test
    void aUsersTypeAndAMissingModuleAreNeverLeftOut() throws IOException {
        Path standard = Files.writeString(folder.resolve("standard.txt"), TEXT);
        Path mine = Files.writeString(
                folder.resolve("mine.asn"), "Mine DEFINITIONS ::= BEGIN IMPORTS User FROM M; A ::= User END");

        assertThat(errors(Specs.read(List.of(standard, mine)), UPER)).hasMessageContaining("the range is empty");
        assertThat(errors(document(folder, module("IMPORTS X FROM Absent; A ::= X B ::= NULL")), UPER))
                .hasMessageContaining("unknown module 'Absent'; add its file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A ::= SEQUENCE { a NULL b NULL }",
                "A ::= SEQUENCE { a NULL },\nb NULL }",
                "A ::= SEQUENCE { a NULL }\nb NULL }",
                "A ::= INTEGER junk (0..5)",
                "A ::= INTEGER (0..most)\nmost INTEGER ::= ?",
                "A ::= NULL\nA ::= BOOLEAN",
                "A ::= SEQUENCE { a A }"
            })
    void whatMayBeMisreadIsLeftOut(String body) {
        assertThat(types(document(folder, module(body + "\nFine ::= NULL")), UPER))
                .containsExactly("Fine");
    }
}
