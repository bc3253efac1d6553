package dev.aircodec.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import java.io.IOException;
import java.util.Optional;

/**
 * A member, alternative or item of a decoded message, and where it lay.
 *
 * @param implied the bits of a field that is no member, such as a length; its slot means nothing
 */
record Field(
        String path,
        String name,
        int depth,
        Message owner,
        int slot,
        FieldOffsets.Span span,
        Optional<BitString> implied) {
    Descriptor type() {
        return owner.descriptor().memberAt(slot).type();
    }

    Optional<Message> group() {
        return implied.isEmpty() ? groupAt(owner, slot) : Optional.empty();
    }

    static Optional<Message> groupAt(Message owner, int slot) {
        return Reflection.has(owner, slot)
                        && !owner.descriptor().memberAt(slot).type().kind().isScalar()
                        && Reflection.getPart(owner, slot) instanceof Message message
                ? Optional.of(message)
                : Optional.empty();
    }

    void writeValue(JsonGenerator out) throws IOException {
        if (implied.isEmpty()) {
            new JsonWriter(out, Nesting.NONE).slot(owner, slot);
        } else if (implied.get().length() <= Integer.SIZE && !name.matches("UNKNOWN|REPEATED|MALFORMED")) {
            out.writeNumber(implied.get().toLong());
        } else {
            out.writeString(implied.get().toHex());
        }
    }
}
