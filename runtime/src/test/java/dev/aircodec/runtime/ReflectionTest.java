package dev.aircodec.runtime;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReflectionTest {
    private final Message report = put(Samples.create("Report"), "id", 7);

    @Test
    void setsAndRemovesMembers() {
        put(report, "level", -4);
        assertThat(Reflection.slotCount(report)).isEqualTo(4);
        assertThat(Reflection.getScalar(report, 1)).isEqualTo(-4);
        Reflection.remove(report, 1);
        assertThat(report).hasToString("{ id 7 }");
        assertThatThrownBy(() -> Reflection.getScalar(report, 1)).hasMessage("slot 1 of Report is empty");
        assertThatThrownBy(() -> Slots.call(report, "getLevel")).hasMessage("'level' of Report is absent");
        assertThatIllegalArgumentException().isThrownBy(() -> Reflection.initPart(report, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "Report, id, 256",
        "Report, cause, 2",
        "Report, cause, -1",
        "Kinds, flag, 2",
        "Kinds, nothing, 1",
        "Kinds, field, 16",
        "Kinds, item, 4294967296",
        "Kinds, data, 0"
    })
    void refusesWhatTheTypeLacks(String type, String member, long value) {
        Message message = Samples.create(type);
        assertThatIllegalArgumentException().isThrownBy(() -> put(message, member, value));
        assertThat(message).hasToString("{}");
    }

    @Test
    void aChoiceHoldsOneAlternative() {
        Message target = put(put(Samples.create("Target"), "cell/code", 1), "number", 2);
        Reflection.remove(target, 1);
        assertThat(target).hasToString("number : 2");
        assertThatThrownBy(() -> Slots.call(target, "getCell"))
                .hasMessage("'cell' of Target is absent: it holds 'number'");
        Reflection.remove(target, 0);
        assertThatThrownBy(() -> Slots.call(target, "getCell")).hasMessageEndingWith("nothing is chosen");
        assertThatThrownBy(() -> Slots.call(target, "getKind")).hasMessage("no alternative of Target is chosen");
        assertThat(Wire.uper().encodeError(target)).hasMessageEndingWith("no alternative is chosen");
    }

    @Test
    void copiesAndComparesSlotsOfOneType() {
        Message other = put(put(Samples.create("Report"), "cells/0/code", 3), "cause", 0);
        assertThat(Reflection.equal(report, 2, other, 2)).isFalse();
        Reflection.copy(report, 0, other, 0);
        Reflection.copy(report, 2, other, 2);
        Reflection.copy(other, 3, report, 3);
        assertThat(other)
                .hasToString("{ id 7, cause event, cells { { code 3 } } }")
                .isEqualTo(report);
        assertThatIllegalArgumentException().isThrownBy(() -> Reflection.copy(report, 0, other, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Reflection.copy(report, Samples.create("Cell")));
    }
}
