package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.testsupport.Generated;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AbstractValuesTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.asn", """
    M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
    Bag ::= SET OF INTEGER (0..255)
    Row ::= SEQUENCE OF INTEGER (0..255)
    Flags ::= BIT STRING { a (0), b (1), c (2) }
    Chain ::= SEQUENCE { next Chain OPTIONAL }
    END
    """));

    @Test
    void aSetOfIsEqualInAnyOrder() {
        assertThat(decode("Bag", "0401020203"))
                .isEqualTo(decode("Bag", "0401030202"))
                .hasSameHashCodeAs(decode("Bag", "0402030201"))
                .isNotEqualTo(decode("Bag", "0401020303"));
        assertThat(decode("Row", "020102")).isNotEqualTo(decode("Row", "020201"));
    }

    @Test
    void namedBitsHashByTheirBits() {
        assertThat(decode("Flags", "03a0"))
                .hasSameHashCodeAs(decode("Flags", "10a000"))
                .doesNotHaveSameHashCodeAs(decode("Flags", "0360"));
    }

    @Test
    void aSetterRefusesNullAndChangesNothing() {
        Message chain = decode("Chain", "80");

        assertThatThrownBy(() ->
                        chain.getClass().getMethod("setNext", chain.getClass()).invoke(chain, (Object) null))
                .isInstanceOf(InvocationTargetException.class)
                .cause()
                .isInstanceOf(NullPointerException.class)
                .hasMessageContaining("cannot be null");
        assertThat(chain).isEqualTo(decode("Chain", "80"));
    }

    @Test
    void nestingThatTheStackCannotTakeIsAnError() throws Exception {
        UperCodec codec = new UperCodec();
        UperMessage chain = (UperMessage) TYPES.newMessage("Chain");
        byte[] endless = new byte[1 << 15];
        Arrays.fill(endless, (byte) 0xff);
        FutureTask<List<String>> reasons =
                new FutureTask<>(() -> Stream.of(Limits.DEFAULT, Limits.DEFAULT.withMaxDepth(1 << 20))
                        .map(limits -> {
                            codec.setLimits(limits);
                            return codec.tryDecode(endless, chain)
                                    ? ""
                                    : codec.lastError().getReason();
                        })
                        .toList());
        new Thread(null, reasons, "small", 512 << 10).start();

        assertThat(reasons.get())
                .containsExactly(
                        "values are nested more than 500 deep",
                        "values are nested too deep for the stack of this thread");
    }

    private static Message decode(String type, String hex) {
        Message message = TYPES.newMessage(type);
        new UperCodec().decode(HexFormat.of().parseHex(hex), (UperMessage) message);
        return message;
    }
}
