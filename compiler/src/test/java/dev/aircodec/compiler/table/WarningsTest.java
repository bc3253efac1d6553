package dev.aircodec.compiler.table;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
    ie A~X | $64 | = 5                                => these are ignored
    ie A~X | $2 octets | = 5                          => these are ignored
    ie A~X | $4 | 0-5, default 9                      => the default is outside 0..5
    message A~$S | Spare half octet | M | V | 1       => takes half an octet
    """)
    void nothingIsIgnoredInSilence(String spec, String message) {
        Models.tables(spec).hasWarning(message);
    }
}
