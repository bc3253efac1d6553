package dev.aircodec.testkit;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random messages for jqwik. */
public final class Messages {
    private Messages() {}

    /**
     * Returns valid values of a type, which favour bounds, extensions and members that lie deep. They shrink toward
     * absent members, short lists and low numbers.
     */
    public static <M extends Message> Arbitrary<M> of(Supplier<M> factory) {
        Function<Decisions, M> build = decisions -> {
            M message = factory.get();
            new MessageBuilder(decisions).build(message);
            return message;
        };
        return Arbitraries.fromGenerator(random -> ShrinkableMessage.draw(build, Messages::fits, random));
    }

    /** A GSM message has only so much room, which its members cannot all take at once. */
    private static boolean fits(Message message) {
        try {
            return !(message instanceof GsmMessage gsm) || new GsmCodec().encode(gsm) != null;
        } catch (EncodeException e) {
            return false;
        }
    }
}
