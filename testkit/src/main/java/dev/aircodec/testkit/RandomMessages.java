package dev.aircodec.testkit;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * An endless, seeded stream of valid messages, each steered to a member or alternative that has not turned up yet.
 * It needs no jqwik.
 *
 * @param <M> the type's class
 */
public final class RandomMessages<M extends Message> {
    private static final int MAX_ATTEMPTS = 400;
    private static final int STEERED_ATTEMPTS = 8;

    private final Supplier<M> factory;
    private final Codec<? super M> codec;
    private final Random random;
    private final int maxOctets;
    private final Coverage coverage;
    private final Deque<Member> goals;

    /** Takes the size that no message's encoding exceeds. */
    public RandomMessages(Supplier<M> factory, Codec<? super M> codec, long seed, int maxOctets) {
        this.factory = factory;
        this.codec = codec;
        // Neighbouring seeds start a Random with much the same numbers.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.maxOctets = maxOctets;
        this.coverage = new Coverage(factory.get().descriptor());
        List<Member> shuffled = new ArrayList<>(coverage.missingMembers());
        Collections.shuffle(shuffled, random);
        this.goals = new ArrayDeque<>(shuffled);
    }

    /**
     * Returns a new message.
     *
     * @throws IllegalStateException if none is found that is small enough
     */
    public M next() {
        List<Member> route = nextRoute();
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            M message = factory.get();
            // The budget shrinks, and then starts over, as the smallest message need not be a valid one.
            new MessageBuilder(Decisions.drawnFrom(random))
                    .withBudgetUpTo(maxOctets >>> 2 * (attempt % 16))
                    .build(message, "", attempt < STEERED_ATTEMPTS ? route : List.of());
            // A member that equals its DEFAULT is not sent, and does not count.
            M received = factory.get();
            if (isValid(message) && decodes(codec.encode(message), received)) {
                coverage.add(received);
                return received;
            }
        }
        throw new IllegalStateException(
                "no valid " + factory.get().descriptor() + " of at most " + maxOctets + " octets turned up");
    }

    /** Returns what the messages so far have had in them. */
    public Coverage coverage() {
        return coverage;
    }

    private List<Member> nextRoute() {
        while (!goals.isEmpty() && !coverage.missingMembers().contains(goals.element())) {
            goals.remove();
        }
        // Goals that cannot be reached must not take every message.
        if (goals.isEmpty() || random.nextInt(4) == 0) {
            return List.of();
        }
        goals.add(goals.element());
        return coverage.routeTo(goals.remove());
    }

    private boolean isValid(M message) {
        try {
            return (!(message instanceof GsmMessage gsm) || Repair.makeValid(gsm))
                    && codec.encode(message).length <= maxOctets;
        } catch (EncodeException invalid) {
            return false;
        }
    }

    /** Where a grammar is ambiguous, a receiver may take what was sent for something else, and then fail. */
    private boolean decodes(byte[] encoding, M target) {
        try {
            codec.decode(encoding, target);
            return true;
        } catch (DecodeException misread) {
            if (target instanceof GsmMessage) {
                return false;
            }
            throw misread;
        }
    }
}
