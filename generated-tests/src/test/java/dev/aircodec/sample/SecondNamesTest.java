package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.names.CellInfo;
import dev.aircodec.sample.names.CellList;
import dev.aircodec.sample.names.Neighbour;
import dev.aircodec.sample.names.SpecCatalog;
import dev.aircodec.sample.names.Status;
import dev.aircodec.text.Json;
import dev.aircodec.text.notation.Templates;
import dev.aircodec.text.notation.ValueNotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class SecondNamesTest {
    private static final String JSON = "{\"lvl\":7,\"target\":{\"a\":{\"arfcn\":20}}}";

    @Test
    void bothNamesMakeTheSameValue() {
        Neighbour cell = new Neighbour().setLevel(Neighbour.LEVEL_BEST);
        Neighbour.Target.Carrier carrier =
                cell.getMutableTarget().getMutableCarrier().setArfcn(20);

        CellInfo old = new CellInfo().setLvl(CellInfo.LVL_BEST);
        CellInfo.Target.A alternative = old.getMutableTarget().getMutableA().setArfcn(20);

        assertThat(cell).isEqualTo(old);
        assertThat(carrier).isEqualTo(alternative);
        assertThat(cell.getTarget().getKind())
                .isSameAs(Neighbour.Target.Kind.CARRIER)
                .isSameAs(CellInfo.Target.Kind.A);
        Neighbour first = new CellList().setFirst(old).getFirst();
        assertThat(first).isEqualTo(cell);
    }

    @Test
    void theOlderIsDeprecated() throws NoSuchMethodException {
        assertThat(List.<AnnotatedElement>of(
                        CellInfo.class,
                        CellInfo.Target.A.class,
                        Neighbour.class.getMethod("setLvl", int.class),
                        Status.class.getMethod("getAllowed")))
                .allMatch(element -> element.isAnnotationPresent(Deprecated.class));
        assertThat(List.<AnnotatedElement>of(
                        Neighbour.class, Neighbour.class.getMethod("getLevel"), Status.class.getMethod("getBarred")))
                .noneMatch(element -> element.isAnnotationPresent(Deprecated.class));
    }

    @Test
    void inputTakesBothAndOutputKeepsTheSpecs() {
        Neighbour cell = Json.read(JSON, new Neighbour());

        assertThat(Json.write(Json.read("{\"level\":7,\"target\":{\"carrier\":{\"arfcn\":20}}}", new Neighbour())))
                .isEqualTo(JSON);
        assertThat(ValueNotation.read("{ level 7, target carrier : { arfcn 20 } }", new Neighbour()))
                .isEqualTo(cell);
        assertThat(Templates.parse(
                                "new Neighbour ::= { level ?, target carrier : ? }  old Cell-Info ::= { lvl 7, ... }",
                                new SpecCatalog())
                        .get("new")
                        .mismatches(cell))
                .isEmpty();
        assertThatThrownBy(() -> Json.read("{\"lvl\":1,\"level\":2}", new Neighbour()))
                .hasMessageContaining("both its names");
    }

    @Test
    void aFormerNameStillReadsToTheSameBits() {
        Status status = Json.read(
                "{\"Allowed\":true,\"Time\":60,\"$Time coding\":{\"value\":\"21\",\"length\":8}}", new Status());

        assertThat(new GsmCodec().encode(status)).asHexString().isEqualTo("8021");
        assertThat(Json.write(status)).startsWith("{\"Barred\":true,\"Period\":60,");
    }
}
