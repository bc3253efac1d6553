package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.io.PrintStream;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PropertyRunnerTest {
    /** Passes unless a test breaks it, since a scan of the package runs it too. */
    static final class Switched {
        static boolean broken;

        @Property(tries = 1)
        void holdsUnlessBroken() {
            assertThat(broken).isFalse();
        }
    }

    @Test
    void namesThePropertyThatFailsAndKeepsItsCause() {
        assertThatCode(() -> PropertyRunner.run(Switched.class)).doesNotThrowAnyException();
        // Keeps the report of the intended failure out of the build's log.
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        Switched.broken = true;
        try {
            assertThatThrownBy(() -> PropertyRunner.run(Switched.class))
                    .hasMessage("these properties do not hold: holdsUnlessBroken")
                    .hasCauseInstanceOf(AssertionError.class);
        } finally {
            Switched.broken = false;
            System.setOut(out);
        }
    }

    @Test
    void aClassWithoutPropertiesDoesNotPass() {
        assertThatThrownBy(() -> PropertyRunner.run(String.class))
                .isInstanceOf(AssertionError.class)
                .hasMessage("jqwik found no property in java.lang.String");
    }
}
