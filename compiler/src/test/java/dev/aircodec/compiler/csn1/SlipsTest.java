package dev.aircodec.compiler.csn1;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.code;
import static dev.aircodec.compiler.Trial.document;
import static dev.aircodec.compiler.Trial.specs;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip gives the code that the right text gives. */
class SlipsTest {
    @TempDir
    Path folder;

    private Specs published(String body) {
        return document(
                folder,
                "< Top > ::= " + body.replace('~', '\n') + "\n< Acknowledged part > ::= < A : bit > < B : bit > ;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            { L I H < X : bit > } ;                # { L | H < X : bit > } ;             # the letter I
            ( 0 | 1 < X : bit > } ;                # { 0 | 1 < X : bit > } ;             # opening brace
            < X ::= bit (2) > ;                    # < X : bit (2) > ;                   # the colon after a label
            < X ; bit (2) > ;                      # < X : bit (2) > ;                   # the colon after a label
            < X bit (2) > ;                        # < X : bit (2) > ;                   # lost its colon
            < X 110 < Y : bit > > ;                # < X : 110 < Y : bit > > ;           # a colon is taken
            { 1 < X > : bit (2) } ** 0 ;           # { 1 < X : bit (2) > } ** 0 ;        # '>'
            { 0 | 1 X : bit (2) } ;                # { 0 | 1 < X : bit (2) > } ;         # lacks its brackets
            { 0 | 1 < X : bit (2) } ;              # { 0 | 1 < X : bit (2) > } ;         # a '>' is taken
            < X : bit (2) < Y : bit > ;            # < X : bit (2) > < Y : bit > ;       # a '>' is taken
            { 0 < X : { 1 < Y : bit > } | 1 } ;    # { 0 < X : { 1 < Y : bit > } > | 1 } ; # a '>' is taken
            < X : bit (2) > > ;                    # < X : bit (2) > ;                   # one too many
            < X : bit (2 > ;                       # < X : bit (2) > ;                   # a ')' is taken
            { 0 | 1 < X : bit > ;                  # { 0 | 1 < X : bit > } ;             # if it belongs elsewhere
            < X : bit > } ;                        # < X : bit > ;                       # if a '{' is lost instead
            < X : bit > ;~< Y : bit > ;            # < X : bit > < Y : bit > ;           # one too many
            < X : bit >, < Y : bit > ;             # < X : bit > < Y : bit > ;           # stray character
            { 0 - none~| 1 < X : bit > } ; - more  # { 0 | 1 < X : bit > } ;             # a comment
            { 0 -- there is~nothing~| 1 < X : bit > } ; # { 0 | 1 < X : bit > } ;        # a comment
            < X : < Acknowledged part IE > > ;     # < X : < Acknowledged part > > ;     # 'Acknowledged part' is taken
            < X : < Acknowldeged part > > ;        # < X : < Acknowledged part > > ;     # 'Acknowledged part' is taken
            """)
    void isMendedWithAWarning(String slip, String right, String warning) {
        String expected = code(published(right), UPER.withStrict(true));

        assertThat(code(published(slip), UPER)).isEqualTo(expected);
        assertThat(warnings(published(slip), UPER)).anyMatch(one -> one.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            < N : bit (2) > < X : bit (3) > * (val (N + 1)) ; # < N : bit (2) > < X : bit (3) > * (val (N) + 1) ;
            < spare bit (3) > < X : bit > ;                   # < spare bit > * 3 < X : bit > ;
            < X : bit string (6) > ;                          # < X : bit (6) > ;
            < X : { bit (2) - 00 } > ;                        # < X : { bit (2) exclude 00 } > ;
            < X : bit (3) := 111 > < Y : bit > ;              # < X : bit (3) == 111 > < Y : bit > ;
            < X : < TLLI IE > > ;                             # < X : bit (32) > ;
            """)
    void anotherSpellingNeedsNone(String written, String usual) {
        assertThat(code(published(written), UPER.withStrict(true))).isEqualTo(code(published(usual), UPER));
    }

    @Test
    void aUsersOwnBraceIsNotGuessedAt() {
        assertThat(warnings(specs("a.csn", "< Top > ::= { 0 | 1 < X : bit > ;"), UPER))
                .singleElement()
                .asString()
                .contains("'Top' cannot be used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < T : bit (2) == 00 > < X : bit > < T : bit (2) == 01 > < Y : bit > | < T : bit (2) == 10 > ; # is a '|' missing
            { 0 < X : bit > 1 < Y : bit > } ;      # is a '|' missing
            { 0 1 < X : bit > } ;                  # is a '|' missing
            { 0 < X : bit > | 01 < Y : bit > } ;   # one before it takes the same bits
            < X : bit ** > < Y : bit (8) > ;       # 'Y' can never be read, since 'X'
            { 0 | 1 < N : bit (2) > } < X : bit (val (N)) > ; # 'N' is used where its field need not have come
            < X : bit (val (N)) > < N : bit (2) > ; # no number of that name can have come before it
            """)
    void whatParsesAndCannotWorkIsWarnedOf(String body, String warning) {
        assertThat(warnings(published(body), UPER)).singleElement().asString().contains(warning);
    }
}
