package dev.aircodec.runtime;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class CatalogTest {
    @Test
    void aNameOfTwoModulesMustBeQualified() {
        assertThat(Samples.CATALOG.find("Twin"))
                .extracting(Catalog.Entry::module)
                .containsExactlyInAnyOrder("Values", "Others");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Samples.create("Twin"))
                .withMessageContainingAll("ambiguous", "Values.Twin", "Others.Twin");
        Wire.ber()
                .encodes(
                        put(
                                Samples.create("Others.Twin"),
                                Samples.create("Others.Twin")
                                        .descriptor()
                                        .memberAt(0)
                                        .name(),
                                5),
                        "6103 020105");
    }

    @Test
    void onlyAsn1NamesMustBeExact() {
        assertThat(Samples.create("zero-FIRST").descriptor().name()).isEqualTo("Zero first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Samples.create("report"))
                .withMessage("unknown type 'report'");
    }

    @Test
    void everyEntryIsFoundByItsQualifiedName() {
        assertThat(Samples.CATALOG.entries())
                .isNotEmpty()
                .allSatisfy(entry ->
                        assertThat(Samples.CATALOG.find(entry.qualifiedName())).containsExactly(entry));
    }
}
