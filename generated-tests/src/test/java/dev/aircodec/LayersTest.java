package dev.aircodec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the structure that docs/architecture.md describes. Each row is a package and those that it may use. */
class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "dev.aircodec.runtime", "dev.aircodec.compiler", "dev.aircodec.text", "dev.aircodec.testkit");

    @ParameterizedTest
    @CsvSource({"runtime, ''", "compiler, ''", "text, runtime", "testkit, runtime text"})
    void modules(String module, String uses) {
        check("dev.aircodec", List.of("runtime", "compiler", "text", "testkit", "gsm", "cli", "maven"), module, uses);
    }

    @ParameterizedTest
    @CsvSource({
        "internal.bits, ''",
        "internal.contents, internal.bits",
        "internal.per, internal.bits internal.contents",
        "internal.ber, internal.bits internal.contents",
        "internal.gsm, internal.bits",
        "coding, internal.bits internal.contents",
        "internal.coding, internal.bits internal.gsm coding"
    })
    void roomsOfTheRuntime(String room, String uses) {
        check(
                "dev.aircodec.runtime",
                List.of(
                        "internal.bits",
                        "internal.contents",
                        "internal.per",
                        "internal.ber",
                        "internal.gsm",
                        "coding",
                        "internal.coding"),
                room,
                uses);
    }

    @ParameterizedTest
    @CsvSource({
        "source, ''",
        "archive, source",
        "document, source table",
        "model, source",
        "amendment, source model",
        "asn1, source model amendment",
        "grammar, source model",
        "csn1, source model amendment grammar",
        "table, source model amendment grammar",
        "java, source model"
    })
    void stagesOfTheCompiler(String stage, String uses) {
        check(
                "dev.aircodec.compiler",
                List.of(
                        "source",
                        "archive",
                        "document",
                        "model",
                        "amendment",
                        "asn1",
                        "grammar",
                        "csn1",
                        "table",
                        "java"),
                stage,
                uses);
    }

    @ParameterizedTest
    @CsvSource({"plan, ''", "api, plan", "codec, plan", "per, plan codec", "ber, plan codec", "gsm, plan codec"})
    void emitters(String emitter, String uses) {
        check("dev.aircodec.compiler.java", List.of("plan", "api", "codec", "per", "ber", "gsm"), emitter, uses);
    }

    @Test
    void theRuntimeNeedsTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage("dev.aircodec.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.aircodec.runtime..", "java..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void onlyGeneratedCodeUsesTheRuntimesInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.aircodec.runtime..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.aircodec.runtime.internal..")
                .check(CODE);
    }

    private static void check(String root, List<String> all, String part, String uses) {
        List<String> allowed = List.of((part + " " + uses).split(" "));
        noClasses()
                .that()
                .resideInAPackage(root + "." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(all.stream()
                        .filter(other -> !allowed.contains(other))
                        .map(other -> root + "." + other + "..")
                        .toArray(String[]::new))
                .check(CODE);
    }
}
