package dev.aircodec.runtime.internal.ber;

import static dev.aircodec.runtime.Bits.bits;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** One kind of element in both directions, in hex. */
record Element<T>(BiConsumer<BerWriter, T> write, Function<BerReader, T> read) {
    void codes(T value, String hex) {
        assertThat(send(value)).isEqualTo(bits("x" + hex.replace(" ", "")));
        assertThat(decode(hex)).isEqualTo(value);
    }

    T decode(String hex) {
        BerReader in = new BerReader();
        in.load(octets(hex));
        in.beginMessage();
        in.next();
        T value = read.apply(in);
        assertThat(in.remaining()).isZero();
        return value;
    }

    String fault(String hex) {
        return faultOf(() -> decode(hex));
    }

    String refusalOf(T value) {
        return faultOf(() -> send(value));
    }

    private String send(T value) {
        BerWriter out = new BerWriter();
        out.beginMessage();
        write.accept(out, value);
        return written(out);
    }
}
