package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.sample.basic.Nest;
import dev.aircodec.sample.csn1.CellList;
import dev.aircodec.sample.rules.Chain;
import dev.aircodec.sample.rules.Expression;
import dev.aircodec.sample.rules.Flags;
import dev.aircodec.sample.rules.Nulls;
import dev.aircodec.sample.rules.Octets;
import dev.aircodec.testkit.Allocation;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static <M extends Message> String refusal(Codec<M> codec, Limits limits, String hex, M target) {
        byte[] octets = HexFormat.of().parseHex(hex);
        assertThat(codec.tryDecode(octets, target)).isTrue();
        codec.setLimits(limits);
        assertThat(codec.tryDecode(octets, target)).isFalse();
        return codec.lastError().getReason();
    }

    @Test
    void eachCanBeLowered() {
        Limits oneItem = Limits.DEFAULT.withMaxListItems(1);

        assertThat(refusal(new UperCodec(), Limits.DEFAULT.withMaxMessageOctets(2), "020102", new Octets()))
                .isEqualTo("the input has 3 octets, and the limit is 2");
        assertThat(refusal(new UperCodec(), Limits.DEFAULT.withMaxDepth(3), "f0", new Chain()))
                .isEqualTo("values are nested more than 3 deep");
        assertThat(List.of(
                        refusal(new UperCodec(), oneItem, "02c0", new Flags()),
                        refusal(new UperCodec(), oneItem, "02", new Nulls()),
                        refusal(new UperCodec(), oneItem, "78", new Expression()),
                        refusal(new BerCodec(), oneItem, "300430003000", new Nest()),
                        refusal(new GsmCodec(), oneItem, "8b0c", new CellList())))
                .containsOnly("the list has more than the limit of 1 items");
    }

    @Test
    void aLengthAloneClaimsNoMemory() {
        UperCodec codec = new UperCodec();
        byte[] promise = {(byte) 0xc4, 0};

        assertThat(Allocation.whenWarm(() -> assertThat(
                                codec.tryDecode(promise, new Octets()) || codec.tryDecode(promise, new Flags()))
                        .isFalse()))
                .isLessThan(2000);
    }

    @Test
    void aReusedMessageLetsGoOfWhatItGathered() {
        UperCodec codec = new UperCodec();
        codec.setLimits(Limits.DEFAULT.withMaxKeptBytes(1000));
        Chain chain = new Chain();
        codec.decode(new byte[] {(byte) 0xc0}, chain);
        Chain child = chain.getNext();

        codec.decode(new byte[] {-1, -1, -1, 0}, chain);
        assertThat(chain.getNext()).isSameAs(child);
        codec.decode(new byte[] {(byte) 0xc0}, chain);
        assertThat(chain.getNext()).isNotSameAs(child).hasToString("{ next {} }");
    }
}
