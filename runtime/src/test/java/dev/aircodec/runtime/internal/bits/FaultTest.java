package dev.aircodec.runtime.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FaultTest {
    private final Fault fault = new Fault().set("leaf", 9, Fault.VALUE_RANGE, 5, 1, 4);

    @Test
    void gathersItsPathFromTheInsideOut() {
        fault.within("", 0).within("list", 2).within("").within("root");
        assertThat(fault.path()).isEqualTo("root.list[2][0].leaf");
        assertThat(fault.getStackTrace()).isEmpty();
    }

    @Test
    void holdsALongPath() {
        IntStream.range(0, 100).forEach(i -> fault.within("n", 1));
        assertThat(fault.path()).isEqualTo("n[1].".repeat(100) + "leaf");
    }

    @Test
    void forgetsTheLastFailure() {
        fault.asStop().requiring(3).withProtocolCause(96).inRun("a:1");
        assertThat(List.of(fault.isStop(), fault.isFinal(), fault.isTruncation()))
                .containsExactly(true, true, false);
        assertThat(List.of(fault.requiredSize(), fault.protocolCause())).containsExactly(3, 96);
        fault.set("next", 1, Fault.TRUNCATED, 8, 2, 0);
        assertThat(List.of(fault.isStop(), fault.isFinal(), fault.isTruncation()))
                .containsExactly(false, false, true);
        assertThat(List.of(fault.requiredSize(), fault.protocolCause())).containsExactly(-1, -1);
        assertThat(fault.path()).isEqualTo("next");
    }

    @Test
    void narrowsARunWhicheverIsAskedFirst() {
        assertThat(cutRun().bitOffset()).isEqualTo(13);
        assertThat(cutRun().path()).isEqualTo("b:c");
        assertThat(cutRun().reason()).endsWith("6 bits are needed and 2 are left");
    }

    private Fault cutRun() {
        return fault.set("", 10, Fault.TRUNCATED, 10, 5, 0).inRun("a:3,b:c:6,d:1");
    }
}
