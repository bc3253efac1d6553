package dev.aircodec.text.notation;

import dev.aircodec.runtime.ChoiceMessage;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Reflection;
import java.util.ArrayList;
import java.util.List;

/** Compares messages field by field. */
public final class Diff {
    private Diff() {}

    /** Returns every field that differs, spare bits and unknown parts too. An absent member equals its DEFAULT. */
    public static List<Mismatch> between(Message expected, Message received) {
        if (!expected.descriptor().equals(received.descriptor())) {
            throw new IllegalArgumentException(expected.descriptor() + " is not " + received.descriptor());
        }
        List<Mismatch> found = new ArrayList<>();
        compare(expected, received, "", found);
        return found;
    }

    private static void compare(Message expected, Message received, String path, List<Mismatch> found) {
        if (expected instanceof ChoiceMessage choice
                && choice.chosenIndex() != ((ChoiceMessage) received).chosenIndex()) {
            found.add(new Mismatch(path, ValueWriter.brief(expected), ValueWriter.brief(received)));
            return;
        }
        Descriptor type = expected.descriptor();
        for (int slot = 0; slot < Math.max(Reflection.slotCount(expected), Reflection.slotCount(received)); slot++) {
            String inner = expected instanceof OpenValue ? path : Names.path(path, type, slot);
            if (Reflection.has(expected, slot)
                    && Reflection.has(received, slot)
                    && !type.memberAt(slot).type().kind().isScalar()
                    && Reflection.getPart(expected, slot) instanceof Message group) {
                compare(group, (Message) Reflection.getPart(received, slot), inner, found);
            } else if (!Reflection.equal(expected, slot, received, slot)) {
                found.add(new Mismatch(inner, ValueWriter.brief(expected, slot), ValueWriter.brief(received, slot)));
            }
        }
        if (!Unknowns.of(expected).equals(Unknowns.of(received))) {
            found.add(new Mismatch(path, unknownOf(expected), unknownOf(received)));
        }
    }

    private static String unknownOf(Message message) {
        return Unknowns.of(message).isEmpty() ? "nothing beside the members" : String.join(", ", Unknowns.of(message));
    }
}
