package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.sample.api.CellReport;
import dev.aircodec.sample.api.Neighbour;
import dev.aircodec.sample.api.Settings;
import dev.aircodec.sample.api.SpecValues;
import dev.aircodec.sample.rules.Chain;
import dev.aircodec.sample.rules.Wrapper;
import dev.aircodec.testkit.Allocation;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedApiTest {
    private static final byte[] ENCODING = Binary.octets("1 000010001 0110010 1 0 0000010100 0001 0 000010010");

    private final UperCodec codec = new UperCodec();

    private static CellReport report() {
        CellReport report = new CellReport().setCellId(17).setLevel(-90).setCause(CellReport.Cause.EVENT_A3);
        report.getMutableTarget().setArfcn(20);
        report.getMutableNeighbours().add().setCellId(18);
        return report;
    }

    @Test
    void buildsEncodesAndReads() {
        assertThat(codec.encode(report())).isEqualTo(ENCODING);
        CellReport received = new CellReport();
        codec.decode(ENCODING, 0, ENCODING.length, received);
        assertThat(received.getLevel()).isEqualTo(-90);
        assertThat(received.getTarget().getKind()).isEqualTo(CellReport.Target.Kind.ARFCN);
        assertThat(received.getNeighbours().get(0).getOffset()).isZero();
        assertThat(received).isEqualTo(report()).hasSameHashCodeAs(report());
        assertThat(received)
                .hasToString(
                        "{ cell-Id 17, level -90, cause event-a3, target arfcn : 20, neighbours { { cell-Id 18 } } }");
        assertThat(SpecValues.MAX_NEIGHBOURS).isEqualTo(8);
    }

    @Test
    void anAbsentMemberIsNamed() {
        assertThatThrownBy(() -> report().clearLevel().getLevel()).hasMessage("'level' of Cell-Report is absent");
        assertThatThrownBy(() -> report().getTarget().getName()).hasMessageContaining("it holds 'arfcn'");
    }

    @Test
    void anAbsentMemberGivesItsDefault() {
        Settings settings = new Settings();
        settings.getHome().setCellId(9);
        assertThat(settings.getHome().getCellId()).isEqualTo(1);
        assertThat(settings.getLabel()).hasToString("none");
        assertThat(settings.getMask()).hasToString("'01'B");
        assertThat(settings.getLargeBig().toBigInteger()).isEqualTo(BigInteger.ONE.shiftLeft(64));
        assertThat(settings.getOid()).hasToString("1.2.840");
        assertThat(settings.getRatio()).isEqualTo(0.5);
        assertThat(settings.setLabel("none").setHome(new Neighbour().setCellId(1)))
                .isEqualTo(new Settings());
        assertThat(codec.encode(settings)).containsExactly(0);
    }

    @Test
    void clearingHidesAllThatWasThere() {
        CellReport report = report();
        report.clear();
        assertThat(report.getMutableNeighbours().add().hasCellId()).isFalse();
        assertThat(report.getMutableTarget().hasArfcn()).isFalse();
    }

    @Test
    void aCopySharesNothing() {
        CellReport original = report();
        CellReport copy = new CellReport().copyFrom(original);
        original.getNeighbours().get(0).setCellId(1);
        assertThat(copy).isEqualTo(report());
    }

    @Test
    void aMessageCanBeCopiedIntoItself() {
        Chain chain = new Chain();
        chain.getMutableNext();
        assertThat(chain.setNext(chain)).hasToString("{ next { next {} } }");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void usesByteBuffers(boolean direct) {
        ByteBuffer buffer = (direct ? ByteBuffer.allocateDirect(16) : ByteBuffer.allocate(16)).position(3);
        assertThat(codec.encode(report(), buffer.order(ByteOrder.LITTLE_ENDIAN)))
                .isEqualTo(ENCODING.length);
        CellReport received = new CellReport();
        codec.decode(buffer.flip().position(3).asReadOnlyBuffer(), received);
        assertThat(received).isEqualTo(report());
    }

    @Test
    void writesNothingUnlessItAllFitsAndIsValid() {
        byte[] buffer = new byte[20];
        assertThatThrownBy(() -> codec.encode(report(), buffer, 2, 5)).hasMessageContaining("room for 5");
        CellReport report = report();
        report.getNeighbours().get(0).setCellId(504);
        EncodeException error = catchThrowableOfType(EncodeException.class, () -> codec.encode(report, buffer, 0));
        assertThat(error.getPath()).isEqualTo("neighbours[0].cell-Id");
        assertThat(error.getBitOffset()).isEqualTo(34);
        assertThat(buffer).containsOnly(0);
    }

    @Test
    void tryDecodeReportsWithoutThrowingOrAllocating() {
        CellReport target = report();
        assertThat(Allocation.whenWarm(() -> codec.tryDecode(ENCODING, 0, 5, target)))
                .isZero();
        assertThat(codec.tryDecode(ENCODING, 0, 5, target)).isFalse();
        assertThat(target).isEqualTo(new CellReport());
        assertThat(codec.lastError())
                .hasMessage(
                        "Cell-Report.neighbours[0].cell-Id at bit 34: the input ends too soon: 9 bits are needed and 6 are left");
    }

    @Test
    void aContainingStringHasBytesAndATypedView() {
        Wrapper wrapper = new Wrapper();
        codec.encode(wrapper.getMutableInner().newContents().setA(true).setB(2), wrapper.getMutableInner());
        assertThat(wrapper.getInner().toByteArray()).isEqualTo(Binary.octets("10 1 10"));
        assertThat(codec.decode(wrapper.getInner()).getB()).isEqualTo(2);
    }
}
