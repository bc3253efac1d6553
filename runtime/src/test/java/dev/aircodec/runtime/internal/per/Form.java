package dev.aircodec.runtime.internal.per;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bits;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Text;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One form of PER in both directions. It lies between other bits, so that wrong alignment and reading too far show. A bar marks the aligned variant's padding. */
record Form<T>(BiConsumer<PerWriter, T> write, Function<PerReader, T> read) {
    static final int ANY = PerReader.UNBOUNDED;

    private static final String AFTER = "1100001111000011";

    static Form<String> text(Function<Boolean, TextRule> ruleIfAligned) {
        return new Form<>(
                (out, value) -> ruleIfAligned.apply(out.isAligned()).write(out, new Text().set(value), "f"), in -> {
                    Text text = new Text().set("stale");
                    ruleIfAligned.apply(in.isAligned()).read(in, text, "f");
                    return text.toString();
                });
    }

    void codes(T value, String both) {
        codes(value, both, both);
    }

    void codes(T value, String unaligned, String aligned) {
        check(new UperWriter(), new UperReader(), value, bits("1 " + unaligned.replace("|", "")));
        check(new AperWriter(), new AperReader(), value, bits("1 " + aligned));
    }

    void roundTrips(T value) {
        codes(value, between(send(new UperWriter(), value)), between(send(new AperWriter(), value)));
    }

    String refusalOf(T value) {
        assertThat(faultOf(() -> send(new AperWriter(), value))).isNotEmpty();
        return faultOf(() -> send(new UperWriter(), value));
    }

    T unaligned(String words) {
        return receive(new UperReader(), "1 " + words);
    }

    String unalignedFault(String words) {
        return faultOf(() -> unaligned(words));
    }

    String alignedFault(String words) {
        return faultOf(() -> receive(new AperReader(), "1 " + words));
    }

    private void check(PerWriter out, PerReader in, T value, String expected) {
        assertThat(send(out, value)).isEqualTo(expected + AFTER);
        assertThat(receive(in, expected + AFTER)).isEqualTo(value);
        assertThat(in.remaining()).isEqualTo(AFTER.length());
        assertThat(binary(in.read(AFTER.length(), ""), AFTER.length())).isEqualTo(AFTER);
    }

    private static String between(String sent) {
        return sent.substring(1, sent.length() - AFTER.length());
    }

    private String send(PerWriter out, T value) {
        out.scratch.setHex("ffff");
        out.beginMessage();
        out.writeBoolean(true);
        write.accept(out, value);
        out.write(Long.parseLong(AFTER, 2), AFTER.length());
        out.endMessage();
        return written(out);
    }

    private T receive(PerReader in, String words) {
        in.scratch.setHex("ffff");
        load(in, words).beginMessage();
        in.seek(1);
        return read.apply(in);
    }
}
