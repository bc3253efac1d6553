package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void controlCodesOtherThanTabsAndLineEndsAreMasked() {
        assertThat(Console.printable("a\u001b[2J\r\u202e\t\u00e9\n")).isEqualTo("a?[2J??\t\u00e9\n");
    }

    @Test
    void thereIsNoColourIfTheLauncherSeesNoTerminal() {
        System.setProperty("aircodec.terminal", "false");
        try {
            assertThat(Console.ofProcess().coloured()).isFalse();
        } finally {
            System.clearProperty("aircodec.terminal");
        }
    }
}
