package dev.aircodec.fuzz;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.Message;
import dev.aircodec.sample.rules.SpecCatalog;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs on which a fuzz target once failed. */
class FindingsTest {
    @Test
    void wordsAfterAnExtensionOctet() {
        Specs specs = Specs.of(Map.of("x.ie", "ie A\next 3\nB | 7\next 3a 22\nC | 7"));

        assertThatThrownBy(() -> Compilation.of(specs, Options.forPackage("p")))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("x.ie:4:1: error: expected an octet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": [{"b": 1}]} | expected "$unknown" as the key
            {}                | an empty object is no item
            {"$unknown": {}}  | lacks its "index"
            """)
    void anObjectInPlaceOfAnItem(String json, String reason) {
        Message shade = new SpecCatalog().newMessage("Shade");

        assertThatThrownBy(() -> Json.read(json, shade))
                .isInstanceOf(TextException.class)
                .hasMessageContaining(reason);
    }
}
