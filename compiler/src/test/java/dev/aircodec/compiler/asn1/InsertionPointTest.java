package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;

class InsertionPointTest {
    @Test
    void comesBeforeComponentsThatAreTakenInAfterIt() {
        Type type = Models.asn1("A ::= SEQUENCE { a NULL, ..., ..., COMPONENTS OF B }  B ::= SEQUENCE { b BOOLEAN }")
                .type("A");

        assertThat(((Type.RecordType) type).layout()).isEqualTo(new Layout.Components(false, 1));
    }
}
