package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the classes that get a shortcut: those inside a message's IEs whose steps {@link OctetSteps} can take. */
public final class Shortcuts {
    private final Map<TypeName, MessageClass> classes;
    private final Map<Use, Boolean> tried = new HashMap<>();

    /** A class whose fields start after so many bits of an octet. At most one number makes them end with an octet. */
    private record Use(TypeName name, int lead) {}

    /** Tries everything that will be asked for, so that the answers can then be shared between threads. */
    public Shortcuts(Map<TypeName, MessageClass> classes) {
        this.classes = classes;
        for (MessageClass message : classes.values()) {
            if (message.type() instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields) {
                for (Step step : fields.steps()) {
                    if (step instanceof Step.Ies ies) {
                        trial(message).addForIes(ies, "table");
                    }
                }
            }
        }
    }

    boolean exists(Slot slot, int lead) {
        Use use = new Use(slot.holding().given(), lead);
        Boolean known = tried.get(use);
        if (known == null) {
            MessageClass message = classes.get(use.name());
            known = message != null
                    && !message.recursive()
                    && message.slots().size() <= ShortcutMethods.MAX_WEIGHT
                    && trial(message).addForContents(lead);
            tried.put(use, known);
        }
        return known;
    }

    OptionalInt leadOf(MessageClass message) {
        return IntStream.range(0, Byte.SIZE)
                .filter(lead -> tried.getOrDefault(new Use(message.name(), lead), false))
                .findFirst();
    }

    private ShortcutMethods trial(MessageClass message) {
        return new ShortcutMethods(new Scope(message, TypeSpec.classBuilder("Trial"), this, false));
    }
}
