package dev.aircodec.runtime;

import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CopierTest {
    @Test
    void aCopyIsDeepAndReplacesEverything() {
        Message source = put(Samples.create("Report"), "cells/0/code", 3);
        Message target = put(Samples.create("Report"), "id", 1);
        Reflection.copy(source, target);
        put(source, "cells/0/code", 4);
        assertThat(target).hasToString("{ cells { { code 3 } } }").isNotEqualTo(source);
    }

    @Test
    void sourceAndTargetMayLieInOneAnother() {
        Message chain = put(put(Samples.create("Chain"), "value", 1), "next/value", 2);
        Reflection.copy(chain, chain);
        Reflection.copy(chain, (Message) child(chain, "next"));
        assertThat(chain).hasToString("{ value 1, next { value 1, next { value 2 } } }");
        Reflection.copy((Message) child(chain, "next/next"), chain);
        assertThat(chain).hasToString("{ value 2 }");
    }
}
