package dev.aircodec.compiler.java.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class NameScopeTest {
    @Test
    void theFirstKeepsItsNameAndLaterOnesGetUnderscores() {
        NameScope scope = NameScope.of("Kind");

        assertThat(Stream.of("A", "A", "a", "A", "Kind").map(scope::claim))
                .containsExactly("A", "A_", "a", "A__", "Kind_");
    }

    @Test
    void aNameAlsoTakesWhatItMakesWithAPrefix() {
        NameScope scope = NameScope.of("MutableB");

        assertThat(scope.claim("A", List.of("Mutable"))).isEqualTo("A");
        assertThat(scope.claim("MutableA")).isEqualTo("MutableA_");
        assertThat(scope.claim("B", List.of("Mutable"))).isEqualTo("B_");
    }

    @Property(tries = 100)
    void classesDifferInMoreThanCase(
            @ForAll @Size(max = 10) List<@Chars({'a', 'A', '_'}) @StringLength(min = 1, max = 2) String> wanted) {
        NameScope scope = NameScope.forClasses(List.of());

        assertThat(wanted.stream().map(name -> scope.claim(name).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }
}
