package dev.aircodec.cli;

import dev.aircodec.cli.input.BadInput;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Nesting;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Supplier;

/** Decodes CONTAINING strings, and the layer 3 in the direct transfers of UMTS RRC. */
final class CarriedMessages implements Nesting {
    /** Each level is decoded afresh, and so escapes the codec's limit. */
    private static final int MAX_LEVELS = 32;

    private final Types types;
    private final Supplier<Types> library;
    private final Console console;
    private final IdentityHashMap<Message, Integer> levels = new IdentityHashMap<>();

    CarriedMessages(Types types, Supplier<Types> library, Console console) {
        this.types = types;
        this.library = library;
        this.console = console;
    }

    @Override
    public Optional<Carried> open(Message owner, int slot) {
        Part string = Reflection.getPart(owner, slot);
        String name = owner.descriptor().memberAt(slot).name();
        if (string instanceof Container<?> container) {
            return decode(types, string, container.newContents(), owner, name);
        }
        return name.equals("nas-Message") && string instanceof OctetString
                ? decode(
                        library.get(),
                        string,
                        library.get()
                                .newMessage(
                                        owner.descriptor().name().matches("(?i)(Initial|Uplink).*")
                                                ? "L3-Uplink"
                                                : "L3-Downlink"),
                        owner,
                        name)
                : Optional.empty();
    }

    private Optional<Carried> decode(Types codecs, Part string, Message contents, Message owner, String name) {
        int level = levels.getOrDefault(owner, 0) + 1;
        FieldOffsets offsets = new FieldOffsets();
        try {
            if (level > MAX_LEVELS) {
                throw new BadInput("strings are nested more than " + MAX_LEVELS + " deep");
            }
            codecs.decode(
                    string instanceof OctetString octets ? octets.toByteArray() : ((BitString) string).toByteArray(),
                    contents,
                    offsets);
        } catch (DecodeException | BadInput e) {
            console.warn(name + " is left as it is: " + e.getMessage());
            return Optional.empty();
        }
        mark(contents, level);
        return Optional.of(new Carried(contents, offsets));
    }

    private void mark(Message message, int level) {
        levels.put(message, level);
        for (int slot = 0; slot < Reflection.slotCount(message); slot++) {
            if (Reflection.has(message, slot)
                    && !message.descriptor().memberAt(slot).type().kind().isScalar()
                    && Reflection.getPart(message, slot) instanceof Message inner) {
                mark(inner, level);
            }
        }
    }
}
