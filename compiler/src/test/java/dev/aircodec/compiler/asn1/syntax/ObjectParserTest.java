package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            K ::= CLASS { $id INTEGER }     # expected '&', found 'id'
            K ::= CLASS { &$5 }             # expected a field's name, found '5'
            o PLAIN ::= ${ &Type NULL }     # this object lacks '&id'
            o PLAIN ::= { &id 1, &id $2 }   # '&id' is set twice
            o PLAIN ::= { &id 1, &$size 2 } # the class has no field '&size'
            o WORDY ::= { $KEY 1 }          # expected 'ID', found 'KEY'
            o WORDY ::= { ID 1 $KIND NULL } # expected '}', found 'KIND'
            S WORDY ::= { $5 }              # expected an object or a set of objects
            """)
    void aFaultIsReportedAtItsPlace(String body, String message) {
        Models.asn1("PLAIN ::= CLASS { &id INTEGER, &Type OPTIONAL }"
                        + "~WORDY ::= CLASS { &id INTEGER, &Type OPTIONAL } WITH SYNTAX { ID &id [TYPE &Type] }~"
                        + body)
                .hasError(message);
    }
}
