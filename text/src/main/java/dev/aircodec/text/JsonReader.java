package dev.aircodec.text;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.ChoiceMessage;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.ExtensibleChoice;
import dev.aircodec.runtime.ExtensibleRecord;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.IeRecord;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.ObjectIdentifier;
import dev.aircodec.runtime.OctetContainer;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Text;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Fills a message from JER. */
final class JsonReader {
    private static final int MAX_NAMES_SHOWN = 12;

    private static final Map<String, Double> SPECIAL_REALS =
            Map.of("INF", Double.POSITIVE_INFINITY, "-INF", Double.NEGATIVE_INFINITY, "NaN", Double.NaN, "-0", -0.0);

    private final JsonInput in;

    /** The messages around the value at hand, the innermost last. */
    private final List<Message> around;
    /** The open types whose keys had not come yet. */
    private final Deque<Runnable> deferred;

    /** What {@link Json#OBJECT} said in each message that has it. */
    private final Map<Message, String> objects;

    JsonReader(JsonInput in) {
        this(in, new ArrayList<>(), new ArrayDeque<>(), new IdentityHashMap<>());
    }

    private JsonReader(JsonInput in, List<Message> around, Deque<Runnable> deferred, Map<Message, String> objects) {
        this.objects = objects;
        this.in = in;
        this.around = around;
        this.deferred = deferred;
    }

    void document(Message target) {
        target.clear();
        in.next();
        try {
            message(target);
            while (!deferred.isEmpty()) {
                deferred.remove().run();
            }
        } catch (IllegalArgumentException refused) {
            throw in.fail(String.valueOf(refused.getMessage()));
        } catch (StackOverflowError tooDeep) {
            throw in.fail("values are nested too deep for the stack of this thread");
        }
        if (in.next()) {
            throw in.expected("the end of the text");
        }
    }

    private void open(OpenValue target) {
        int slot = target.alternativeFor(keyOwner(target));
        if (slot == Reflection.slotCount(target)) {
            target.setUnknownAlternative(slot).set(in.hex());
        } else if (target.nextWithKeyOf(slot) == Reflection.slotCount(target)) {
            slot(target, slot);
        } else {
            Supplier<JsonInput> copies = in.copies();
            List<Message> here = List.copyOf(around);
            deferred.add(() -> oneOfSeveral(target, slot, copies, here));
        }
    }

    /** Of the types that one key has, takes the one that is named, or else the first that the value fits. */
    private void oneOfSeveral(OpenValue target, int first, Supplier<JsonInput> copies, List<Message> here) {
        String named = objects.get(here.get(here.size() - 1));
        TextException refused = null;
        for (int slot = first; slot < Reflection.slotCount(target); slot = target.nextWithKeyOf(slot)) {
            if (named == null || named.equals(target.descriptor().memberAt(slot).name())) {
                try {
                    new JsonReader(copies.get(), new ArrayList<>(here), deferred, objects).slot(target, slot);
                    return;
                } catch (TextException ofAnotherType) {
                    refused = refused == null ? ofAnotherType : refused;
                }
            }
        }
        throw refused != null ? refused : copies.get().fail("the key does not select '" + named + "'");
    }

    private Message keyOwner(OpenValue value) {
        return around.get(Math.max(0, around.size() - 1 - value.keyLevel()));
    }

    private void message(Message target) {
        if (target instanceof OpenValue value) {
            if (value.hasKey(keyOwner(value))) {
                open(value);
            } else {
                JsonReader later = new JsonReader(in.detach(), new ArrayList<>(around), deferred, objects);
                deferred.add(() -> later.open(value));
            }
            return;
        }
        around.add(target);
        switch (target.descriptor().kind()) {
            case HOLDER -> slot(target, 0);
            case LIST -> in.array(index -> slot(target, index));
            default -> in.object(key -> member(target, key));
        }
        around.remove(around.size() - 1);
    }

    private void member(Message target, String key) {
        Descriptor type = target.descriptor();
        if (target instanceof GsmMessage gsm && frame(gsm, key)) {
            return;
        }
        if (target instanceof ChoiceMessage choice && choice.chosenIndex() >= 0 && !key.equals(Json.OBJECT)) {
            throw in.fail("a choice holds only one alternative");
        }
        Optional<Member> member = type.member(key);
        if (member.isPresent()) {
            if (member.get().secondName().isPresent()
                    && Reflection.has(target, member.get().slot())) {
                throw in.fail("this member is given under both its names");
            }
            slot(target, member.get().slot());
        } else if (key.equals(Json.ADDITIONS) && target instanceof ExtensibleRecord record) {
            new JsonUnknowns(in).additions(record);
        } else if (key.equals(Json.OBJECT)) {
            objects.put(target, in.string());
        } else if (key.equals(Json.UNKNOWN) && target instanceof ExtensibleChoice choice) {
            new JsonUnknowns(in).alternative(choice);
        } else if (key.equals(Json.TAIL) && target instanceof EmptyRecord empty) {
            bitsWithLength(empty.getTail());
        } else {
            List<String> names = type.members().stream()
                    .filter(known -> !known.isEncodingDetail())
                    .map(Member::name)
                    .toList();
            throw in.fail(type.name() + " has no member " + Json.quote(key) + "; it has " + some(names));
        }
    }

    private void slot(Message owner, int slot) {
        Descriptor type = owner.descriptor().memberAt(slot).type();
        if (type.kind() == Kind.ENUMERATED && type.isExtensible() && in.at(JsonToken.START_OBJECT)) {
            new JsonUnknowns(in).item(owner, slot);
            return;
        }
        if (type.kind().isScalar()) {
            Reflection.setScalar(owner, slot, scalar(type));
            return;
        }
        Part part = Reflection.initPart(owner, slot);
        if (part instanceof Message message) {
            message(message);
        } else if (part instanceof BitString bits) {
            bits(bits, type);
        } else if (part instanceof OctetContainer<?> container && in.at(JsonToken.START_OBJECT)) {
            in.object(key -> contents(key, container));
        } else if (part instanceof OctetString octets) {
            octets.set(in.hex());
        } else if (part instanceof LargeInteger number) {
            number.set(in.integer());
        } else if (part instanceof ObjectIdentifier oid) {
            oid.set(in.string());
        } else {
            ((Text) part).set(in.string());
        }
    }

    private void contents(String key, Container<?> container) {
        if (!key.equals(Json.CONTAINING)) {
            throw in.fail("expected \"containing\" as the key");
        }
        Message contents = container.newContents();
        JsonReader inner = new JsonReader(in);
        inner.message(contents);
        while (!inner.deferred.isEmpty()) {
            inner.deferred.remove().run();
        }
        try {
            Contents.encode(contents, container);
        } catch (EncodeException invalid) {
            throw in.fail(String.valueOf(invalid.getMessage()));
        }
    }

    private long scalar(Descriptor type) {
        return switch (type.kind()) {
            case BOOLEAN -> {
                if (!in.at(JsonToken.VALUE_TRUE)) {
                    in.expect(JsonToken.VALUE_FALSE, "true or false");
                }
                yield in.at(JsonToken.VALUE_TRUE) ? 1 : 0;
            }
            case NULL -> {
                in.expect(JsonToken.VALUE_NULL, "null");
                yield 0;
            }
            case REAL -> {
                Double special = in.at(JsonToken.VALUE_STRING) ? SPECIAL_REALS.get(in.string()) : null;
                yield Double.doubleToLongBits(special == null ? in.number() : special);
            }
            case ENUMERATED -> item(type);
            case BIT_FIELD -> bits(new BitString(), type).toLong();
            default -> integer(type);
        };
    }

    private long integer(Descriptor type) {
        if (in.at(JsonToken.VALUE_STRING) && type.names().containsKey(in.string())) {
            return requireNonNull(type.names().get(in.string())).longValue();
        }
        BigInteger value = in.integer();
        if (value.bitLength() >= Long.SIZE) {
            throw in.fail("the value " + value
                    + (type.isExtensible() ? " has more than 64 bits" : " is outside " + type.permitted()));
        }
        return value.longValue();
    }

    private long item(Descriptor type) {
        int index = type.items().indexOf(in.string());
        if (index < 0) {
            throw in.expected("one of " + some(type.items()));
        }
        return index;
    }

    private BitString bits(BitString target, Descriptor type) {
        OptionalInt size = type.fixedSize();
        if (size.isPresent() && !in.at(JsonToken.START_OBJECT)) {
            return fill(target, in.hex(), size.getAsInt());
        }
        bitsWithLength(target);
        if (type.kind() == Kind.BIT_FIELD && target.length() != size.orElseThrow()) {
            throw in.fail("the size " + target.length() + " is outside " + type.root());
        }
        return target;
    }

    private void bitsWithLength(BitString target) {
        in.expect(JsonToken.START_OBJECT, "{\"value\": hex, \"length\": bits}");
        OctetString value = new OctetString();
        int[] length = {-1};
        in.object(key -> {
            switch (key) {
                case "value" -> value.set(in.hex());
                case "length" -> length[0] = in.count();
                case Json.CONTAINING -> {
                    if (!(target instanceof Container<?> container)) {
                        throw in.fail("this string has no CONTAINING constraint");
                    }
                    contents(key, container);
                    value.set(target.toByteArray());
                    length[0] = target.length();
                }
                default -> throw in.fail("a bit string has only \"value\" and \"length\"");
            }
        });
        if (length[0] < 0) {
            throw in.fail("the bit string lacks its \"length\"");
        }
        fill(target, value.toByteArray(), length[0]);
    }

    private BitString fill(BitString target, byte[] octets, int length) {
        if (octets.length != (length + 7) / 8) {
            throw in.fail(length + " bits take " + (length + 7) / 8 * 2 + " hex digits, not " + 2 * octets.length);
        }
        if (target.set(octets, 8 * octets.length).significantLength() > length) {
            throw in.fail("the bits past the first " + length + " must be 0");
        }
        return target.setLength(length);
    }

    /** Reads a key of a frame, and tells whether it was one. */
    private boolean frame(GsmMessage target, String key) {
        switch (key) {
            case Json.TAIL -> bitsWithLength(target.getFrame().getTail());
            case Json.LENGTH -> target.getFrame().setBitLength(in.count());
            case Json.ERROR_BRANCH -> target.getFrame().setErrorBranch(in.string());
            case Json.IES -> in.array(index -> irregular(target));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void irregular(GsmMessage target) {
        if (!(target instanceof IeRecord)) {
            throw in.fail(target.descriptor().name() + " has no IEs");
        }
        Map<String, String> keys = new HashMap<>();
        OctetString octets = new OctetString();
        in.object(key -> {
            switch (key) {
                case "octets" -> octets.set(in.hex());
                case "problem", "ie", "after" -> keys.put(key, in.string());
                default -> throw in.fail("expected \"problem\", \"ie\", \"after\" or \"octets\" as the key");
            }
        });
        IrregularIe.Problem problem = Arrays.stream(IrregularIe.Problem.values())
                .filter(known -> Json.nameOf(known).equals(keys.get("problem")))
                .findFirst()
                .orElseThrow(() -> in.fail("the \"problem\" must be unknown, repeated, out of order or malformed"));
        ToIntFunction<String> slot = key -> !keys.containsKey(key)
                ? -1
                : target.descriptor()
                        .member(keys.get(key))
                        .orElseThrow(
                                () -> in.fail("the message has no IE " + Json.quote(String.valueOf(keys.get(key)))))
                        .slot();
        target.getFrame()
                .addIrregularIe(problem, slot.applyAsInt("ie"), slot.applyAsInt("after"))
                .getOctets()
                .copyFrom(octets);
    }

    private static String some(List<String> names) {
        String shown = names.stream().limit(MAX_NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : shown + (names.size() > MAX_NAMES_SHOWN ? ", ..." : "");
    }
}
