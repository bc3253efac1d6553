package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CoverageTest {
    @Test
    void countsEachMemberOnceByItsShortestPath() {
        Coverage coverage = new Coverage(empty("Report").descriptor());

        assertThat(coverage.missing())
                .containsExactly(
                        "serving",
                        "others",
                        "target",
                        "late",
                        "serving.id",
                        "serving.level",
                        "target.cell",
                        "target.none");
        assertThat(coverage.total()).isEqualTo(8);
        assertThat(coverage.covered()).isZero();
    }

    @Test
    void aMemberCountsWhereverItTurnsUp() {
        Coverage coverage = new Coverage(empty("Report").descriptor());
        coverage.add(value("Report", "{ serving { id 1 }, others { { id 2, level 3 } } }"));

        assertThat(coverage.missing()).containsExactly("target", "late", "target.cell", "target.none");
        assertThat(coverage).hasToString("4 of 8 members and alternatives (50.0%)");
    }

    @Test
    void looksInsideAStringThatCarriesAValue() {
        Coverage coverage = new Coverage(empty("Box").descriptor());
        coverage.add(value("Box", "{ inner '00'H }"));
        assertThat(coverage.covered()).isEqualTo(1);

        coverage.add(value("Box", "{ inner CONTAINING cell : { id 1 } }"));
        assertThat(coverage.missing()).containsExactly("inner.none", "inner.cell.level");
    }

    @Test
    void roundsDownSoThatOnlyAllIsAHundred() {
        Coverage coverage = new Coverage(empty("Truncated").descriptor());
        coverage.add(value("Truncated", "{ First 1, Second 2 }"));

        assertThat(coverage).hasToString("2 of 3 members and alternatives (66.6%)");
        assertThat(new Coverage(empty("Level").descriptor())).hasToString("0 of 0 members and alternatives (100.0%)");
    }
}
