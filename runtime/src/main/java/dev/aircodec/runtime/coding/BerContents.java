package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import java.util.function.Supplier;

/** The contents octets of an untagged SEQUENCE or SEQUENCE OF in BER, as in the Facility IE. */
public final class BerContents implements Coding<BerMessage> {
    private static final Supplier<InnerCodec<BerMessage>> CODEC = () -> new InnerCodec<>(new BerCodec(), true);

    public BerContents() {}

    @Override
    public void decode(CodingInput in, BerMessage target) {
        in.workspace(CODEC).decode(in, target);
    }

    @Override
    public void encode(CodingOutput out, BerMessage value) {
        out.workspace(CODEC).encode(out, value);
    }
}
