package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "a..b", "3gpp", "a.class", "java.util", "a/b"})
    void aPackageMustBeOneThatJavaAllows(String name) {
        assertThatThrownBy(() -> Options.forPackage(name))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("cannot be the name of a Java package");
    }

    @Test
    void eachOptionAndEachTextHasAFingerprintOfItsOwn() {
        Specs specs = Trial.specs("m.csn", "< A > ::= 0 ;");
        Options plain = Trial.UPER;
        List<Options> all = List.of(
                plain,
                Options.forPackage("q"),
                Trial.BER,
                plain.withRoots(List.of("A")),
                plain.withRecordOffsets(true),
                plain.withStrict(true),
                plain.withLenient(true));

        assertThat(all.stream().map(specs::fingerprint))
                .doesNotHaveDuplicates()
                .contains(Trial.specs("m.csn", "< A > ::= 0 ;").fingerprint(plain))
                .doesNotContain(Trial.specs("m.csn", "< A > ::= 1 ;").fingerprint(plain));
    }
}
