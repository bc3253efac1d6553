package dev.aircodec.testkit;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Contents;
import dev.aircodec.text.notation.Template;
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
        return factory.get() instanceof GsmMessage ? built.map(Repair::asReceived) : built;
    }

    /** Returns the valid values that match a template. Only what it leaves open is drawn, and shrinks. */
    public static <M extends Message> Arbitrary<M> matching(Supplier<M> factory, Template template) {
        Function<Decisions, Optional<M>> build =
                decisions -> Optional.of(template.fill(factory.get(), new DrawnWildcards(decisions)))
                        .filter(Messages::makeValid)
                        .map(Repair::asReceived)
                        .filter(template::matches);
        return Arbitraries.fromGenerator(random -> ShrinkableMessage.draw(build, random));
    }

    /** Returns the valid values that match the text of a template. */
    public static <M extends Message> Arbitrary<M> matching(Supplier<M> factory, String template) {
        return matching(factory, Template.parse(template, factory.get().descriptor()));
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

    private static boolean makeValid(Message message) {
        try {
            return message instanceof GsmMessage gsm
                    ? Repair.makeValid(gsm)
                    : Contents.codecOf(message).encode(message).length > 0;
        } catch (EncodeException invalid) {
            return false;
        }
    }
}
