package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import java.util.function.Supplier;

/** One ASN.1 value in unaligned PER, which takes the rest of its IE. */
public final class UperValue implements Coding<UperMessage> {
    private static final Supplier<InnerCodec<UperMessage>> CODEC = () -> new InnerCodec<>(new UperCodec(), false);

    public UperValue() {}

    @Override
    public void decode(CodingInput in, UperMessage target) {
        in.workspace(CODEC).decode(in, target);
    }

    @Override
    public void encode(CodingOutput out, UperMessage value) {
        out.workspace(CODEC).encode(out, value);
    }
}
