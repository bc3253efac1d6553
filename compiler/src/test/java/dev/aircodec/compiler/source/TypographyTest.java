package dev.aircodec.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            \u201801\u2019B \u201ca\u201d   # '01'B "a"
            { a, \u2026 }                   # { a, ... }
            (\u2013140..\u221244)           # (-140..-44)
            cell\u2013Id cell\u2011Id       # cell-Id cell-Id
            < Cell \u2013 list >            # < Cell - list >
            bit (8 \u2013 val (N))          # bit (8 - val (N))
            NULL \u2013 a remark            # NULL -- a remark
            NULL \u2014- a remark           # NULL -- a remark
            "a\u2026" \u2026                # "a\u2026" ...
            -- a\u2026 -- \u2026 -- b\u2026 # -- a\u2026 -- ... -- b\u2026
            """)
    void isUndoneOutsideStringsAndComments(String typeset, String plain) {
        assertThat(Typography.plain(typeset, true)).isEqualTo(plain);
    }

    @Test
    void aDashInATableIsNeverAComment() {
        assertThat(Typography.plain("3 \u2013 n", false)).isEqualTo("3 - n");
    }

    @Property(tries = 50)
    void asciiIsLeftAlone(@ForAll @CharRange(from = ' ', to = '~') @StringLength(max = 30) String line) {
        assertThat(Typography.plain("\u2026\n" + line, true)).isEqualTo("...\n" + line);
    }
}
