package dev.aircodec.testkit;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import java.util.Optional;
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
        Arbitrary<M> built = asBuilt(factory);
return factory.get() instanceof GsmMessage ? built.map(Messages::asReceived) : built;
}

/** Returns values as a user would set them. Padding may add members to a GSM message that may be cut short. */
static <M extends Message> Arbitrary<M> asBuilt(Supplier<M> factory) {
    Function<Decisions, Optional<M>> build = decisions -> build(factory.get(), decisions);
    return Arbitraries.fromGenerator(random -> ShrinkableMessage.draw(build, random));
}

/** Returns nothing if the decisions lead to no valid message. */
static <M extends Message> Optional<M> build(M message, Decisions decisions) {
    new MessageBuilder(decisions).build(message);
    return !(message instanceof GsmMessage gsm) || Repair.makeValid(gsm) ? Optional.of(message) : Optional.empty();
}

static <M extends Message> M asReceived(M message) {
    GsmCodec codec = new GsmCodec();
    codec.decode(codec.encode((GsmMessage) message), (GsmMessage) message);
    return message;
}
}
