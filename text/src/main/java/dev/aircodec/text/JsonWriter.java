package dev.aircodec.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.ExtensibleChoice;
import dev.aircodec.runtime.ExtensibleRecord;
import dev.aircodec.runtime.Frame;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UnknownAdditions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes a message as JER. */
final class JsonWriter {
    private final JsonGenerator out;

    private final Nesting nesting;

    JsonWriter(JsonGenerator out, Nesting nesting) {
        this.nesting = nesting;
        this.out = out;
    }

    void message(Message message) throws IOException {
        Descriptor type = message.descriptor();
        if (type.kind() == Kind.HOLDER) {
            slot(message, 0);
        } else if (message instanceof OpenValue open) {
            if (open.hasUnknownAlternative()) {
                out.writeString(open.getUnknownAlternative().toHex());
            } else {
                slot(open, open.chosenIndex());
            }
        } else if (type.kind() == Kind.LIST) {
            out.writeStartArray();
            for (int i = 0; i < Reflection.slotCount(message); i++) {
                slot(message, i);
            }
            out.writeEndArray();
        } else {
            out.writeStartObject();
            for (Member member : type.members()) {
                if (Reflection.has(message, member.slot())) {
                    out.writeFieldName(member.name());
                    slot(message, member.slot());
                }
            }
            object(message);
            unknown(message);
            out.writeEndObject();
        }
    }

    /** Names the type of an open value whose key selects another first, since the two may look alike in JSON. */
    private void object(Message owner) throws IOException {
        for (Member member : owner.descriptor().members()) {
            if (member.type().kind() == Kind.CHOICE
                    && Reflection.has(owner, member.slot())
                    && Reflection.getPart(owner, member.slot()) instanceof OpenValue open
                    && open.holdsLaterTypeOfKey()) {
                out.writeStringField(
                        Json.OBJECT,
                        open.descriptor().memberAt(open.chosenIndex()).name());
                return;
            }
        }
    }

    void slot(Message owner, int slot) throws IOException {
        Descriptor type = owner.descriptor().memberAt(slot).type();
        if (type.kind() == Kind.ENUMERATED) {
            item(owner, slot, type.items());
            return;
        }
        if (type.kind().isScalar()) {
            scalar(Reflection.getScalar(owner, slot), type);
            return;
        }
        Part part = Reflection.getPart(owner, slot);
        Optional<Nesting.Carried> carried =
                part instanceof OctetString || part instanceof BitString ? nesting.open(owner, slot) : Optional.empty();
        if (carried.isPresent()) {
            out.writeStartObject();
            out.writeFieldName(Json.CONTAINING);
            message(carried.get().message());
            out.writeEndObject();
        } else if (part instanceof Message message) {
            message(message);
        } else if (part instanceof BitString bits) {
            bits(bits, type);
        } else if (part instanceof LargeInteger number) {
            out.writeNumber(number.toBigInteger());
        } else {
            out.writeString(part instanceof OctetString octets ? octets.toHex() : part.toString());
        }
    }

    private void scalar(long value, Descriptor type) throws IOException {
        switch (type.kind()) {
            case BOOLEAN -> out.writeBoolean(value != 0);
            case NULL -> out.writeNull();
            case REAL -> real(Double.longBitsToDouble(value));
            case BIT_FIELD ->
                bits(new BitString().setLong(value, type.fixedSize().orElseThrow()), type);

            default -> out.writeNumber(value);
        }
    }

    /** X.697 23.2. */
    private void real(double value) throws IOException {
        if (Double.isInfinite(value)) {
            out.writeString(value > 0 ? "INF" : "-INF");
        } else if (Double.isNaN(value) || Double.compare(value, -0.0) == 0) {
            out.writeString(Double.isNaN(value) ? "NaN" : "-0");
        } else {
            out.writeNumber(value);
        }
    }

    private void rules(Message owner, int slot) throws IOException {
        Optional<String> rules = Reflection.getRulesOfUnknown(owner, slot);
        if (rules.isPresent()) {
            out.writeStringField(Json.RULES, rules.get());
        }
    }

    private void item(Message owner, int slot, List<String> items) throws IOException {
        int index = (int) Reflection.getScalar(owner, slot);
        if (index < items.size()) {
            out.writeString(items.get(index));
        } else {
            out.writeStartObject();
            out.writeObjectFieldStart(Json.UNKNOWN);
            out.writeNumberField("index", index);
            rules(owner, slot);
            out.writeEndObject();
            out.writeEndObject();
        }
    }

    private void bits(BitString bits, Descriptor type) throws IOException {
        int size = type.fixedSize().orElse(-1);
        if (size == bits.length() || (type.hasNamedBits() && size >= bits.significantLength())) {
            out.writeString(new BitString().copyFrom(bits).setLength(size).toHex());
        } else {
            bitsWithLength(bits);
        }
    }

    private void bitsWithLength(BitString bits) throws IOException {
        out.writeStartObject();
        out.writeStringField("value", bits.toHex());
        out.writeNumberField("length", bits.length());
        out.writeEndObject();
    }

    private void unknown(Message message) throws IOException {
        if (message instanceof ExtensibleRecord record && record.hasUnknownAdditions()) {
            UnknownAdditions additions = record.getUnknownAdditions();
            out.writeObjectFieldStart(Json.ADDITIONS);
            for (int i = 0; i < additions.size(); i++) {
                out.writeStringField(
                        Integer.toString(additions.getIndex(i)),
                        additions.getEncoding(i).toHex());
            }
            out.writeNumberField("count", additions.getBitmapLength());
            rules(message, -1);
            out.writeEndObject();
        } else if (message instanceof ExtensibleChoice choice && choice.hasUnknownAlternative()) {
            out.writeObjectFieldStart(Json.UNKNOWN);
            out.writeNumberField("index", choice.chosenIndex());
            out.writeStringField("encoding", choice.getUnknownAlternative().toHex());
            rules(message, -1);
            out.writeEndObject();
        } else if (message instanceof EmptyRecord empty && empty.hasTail()) {
            out.writeFieldName(Json.TAIL);
            bitsWithLength(empty.getTail());
        } else if (message instanceof GsmMessage gsm && gsm.hasFrame()) {
            frame(gsm.getFrame(), message.descriptor());
        }
    }

    private void frame(Frame frame, Descriptor type) throws IOException {
        if (frame.getErrorBranch() != null) {
            out.writeStringField(Json.ERROR_BRANCH, frame.getErrorBranch());
        }
        if (frame.irregularIeCount() > 0) {
            out.writeArrayFieldStart(Json.IES);
            for (int i = 0; i < frame.irregularIeCount(); i++) {
                irregular(frame.getIrregularIe(i), type);
            }
            out.writeEndArray();
        }
        if (frame.getTail().length() > 0) {
            out.writeFieldName(Json.TAIL);
            bitsWithLength(frame.getTail());
        }
        if (frame.getBitLength() >= 0) {
            out.writeNumberField(Json.LENGTH, frame.getBitLength());
        }
    }

    private void irregular(IrregularIe ie, Descriptor type) throws IOException {
        out.writeStartObject();
        out.writeStringField("problem", Json.nameOf(ie.getProblem()));
        if (ie.getSlot() >= 0) {
            out.writeStringField("ie", type.memberAt(ie.getSlot()).name());
        }
        if (ie.getAfter() >= 0) {
            out.writeStringField("after", type.memberAt(ie.getAfter()).name());
        }
        if (ie.getOctets().length() > 0) {
            out.writeStringField("octets", ie.getOctets().toHex());
        }
        out.writeEndObject();
    }
}
