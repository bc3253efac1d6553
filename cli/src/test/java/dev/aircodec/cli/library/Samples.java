package dev.aircodec.cli.library;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.testkit.RandomMessages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Random messages. Each type has a stream of its own, so that a change to one leaves those of the others alone. */
final class Samples {
    private static final int ATTEMPTS = 4;

    private final GsmCodec codec = new GsmCodec();
    private final Set<Descriptor> seen = new HashSet<>();
    private final int atLeast;
    private final int atMost;
    private int made;

    /** Takes the bounds on how many messages to try for each type. */
    Samples(int atLeast, int atMost) {
        this.atLeast = atLeast;
        this.atMost = atMost;
    }

    /** Returns the more messages, the more members the type has that no earlier one had. */
    List<GsmMessage> of(Descriptor type, Descriptor entryPoint, int maxOctets) {
        if (type.members().isEmpty() && type.kind() != Kind.RECORD) {
            // It is no class of its own, and has no fields to compare.
            return List.of();
        }
        RandomMessages<GsmMessage> random = new RandomMessages<>(() -> newMessage(type), codec, 1, maxOctets);
        List<GsmMessage> messages = new ArrayList<>();
        for (int i = Math.min(atMost, atLeast + newMembers(type, entryPoint) * 2 / 3); i > 0; i--) {
            next(random).ifPresent(messages::add);
        }
        return messages;
    }

    private Optional<GsmMessage> next(RandomMessages<GsmMessage> random) {
        try {
            return Optional.of(random.next());
        } catch (IllegalStateException noneIsValid) {
            return Optional.empty();
        } finally {
            made = 0;
        }
    }

    /** Gives up early: where the smallest message of a type is not valid, each further attempt is that one again. */
    private GsmMessage newMessage(Descriptor type) {
        if (++made > 2 * ATTEMPTS) {
            throw new IllegalStateException("no valid " + type);
        }
        return (GsmMessage) type.newMessage();
    }

    /** A message in a container does not count, as it has its own turn. */
    private int newMembers(Descriptor type, Descriptor entryPoint) {
        int count = 0;
        if (seen.add(type)) {
            for (Member member : type.members()) {
                boolean contained = entryPoint.members().stream().anyMatch(other -> other.type() == member.type());
                count += contained ? 0 : 1 + newMembers(member.type(), entryPoint);
            }
        }
        return count;
    }
}
