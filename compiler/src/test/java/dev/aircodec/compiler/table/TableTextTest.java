package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import org.junit.jupiter.api.Test;

class TableTextTest {
    private static TableText first(String text) {
        return TableText.in(new SourceFile("t.ie", text)).get(0);
    }

    @Test
    void theVariablesOfOtherTablesAreFound() {
        TableText table = first("""
                ie T
                Own | 8
                let Twice = 2 * Base
                if bit 3 of Options
                    A | (Size + Own) octets
                end
                within Count units of Unit bits, up to 3 octets
                    B | 8 | if max(Kind of payload) = 0x10 or Twice > 1
                end
                """);

        assertThat(table.outerVariables())
                .containsExactlyInAnyOrder("base", "options", "size", "count", "unit", "kindofpayload");
    }

    @Test
    void aProtocolsLinesHaveItsCommentAndNotItsMessages() {
        TableText table = first("# Why.\nprotocol P\ndiscriminator 3\n0x01 | both | M\n");

        assertThat(table.lines()).extracting(Location::text).containsExactly("# Why.", "protocol P", "discriminator 3");
        assertThat(table.listings()).extracting(TableText.Listing::message).containsExactly("M");
    }
}
