package dev.aircodec.runtime.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RuntimeVersionTest {
    @Test
    void aMismatchNamesBothVersionsAndWhatToAlign() {
        assertThatThrownBy(() -> RuntimeVersion.require("0.0.7"))
                .isInstanceOf(LinkageError.class)
                .hasMessageMatching(".*by aircodec 0.0.7, and aircodec-runtime is \\d.*aircodec-maven-plugin.*");
    }
}
