package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import java.util.function.Supplier;

/** One ASN.1 value in BER, which takes the rest of its IE. */
public final class BerValue implements Coding<BerMessage> {
    private static final Supplier<InnerCodec<BerMessage>> CODEC = () -> new InnerCodec<>(new BerCodec(), false);

    public BerValue() {}

    @Override
    public void decode(CodingInput in, BerMessage target) {
        in.workspace(CODEC).decode(in, target);
    }

    @Override
    public void encode(CodingOutput out, BerMessage value) {
        out.workspace(CODEC).encode(out, value);
    }
}
