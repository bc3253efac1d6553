package dev.aircodec.text;

import dev.aircodec.runtime.ExtensibleChoice;
import dev.aircodec.runtime.ExtensibleRecord;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UnknownAdditions;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the objects that hold what an ASN.1 spec does not know: additions, an alternative or an item. */
final class JsonUnknowns {
    private final JsonInput in;
    private final OctetString encoding = new OctetString();
    private int index = -1;
    private @Nullable String rules;

    /** Reads one object. */
    JsonUnknowns(JsonInput in) {
        this.in = in;
    }

    void additions(ExtensibleRecord target) {
        SortedMap<Integer, byte[]> encodings = new TreeMap<>();
        int[] count = {0};
        in.object(key -> {
            if (key.equals("count")) {
                count[0] = in.count();
            } else if (key.equals(Json.RULES)) {
                rules = in.string();
            } else if (key.matches("[0-9]{1,9}")) {
                encodings.put(Integer.valueOf(key), in.hex());
            } else {
                throw in.fail("expected \"count\", \"rules\" or an addition's index as the key");
            }
        });
        UnknownAdditions additions = target.getUnknownAdditions();
        encodings.forEach((place, octets) -> additions.add(place).set(octets));
        additions.setBitmapLength(Math.max(count[0], additions.getBitmapLength()));
        setRules(target, -1);
    }

    void alternative(ExtensibleChoice target) {
        indexed();
        target.setUnknownAlternative(index).copyFrom(encoding);
        setRules(target, -1);
    }

    void item(Message owner, int slot) {
        in.object(key -> {
            if (!key.equals(Json.UNKNOWN)) {
                throw in.fail("expected " + Json.quote(Json.UNKNOWN) + " as the key");
            }
            indexed();
        });
        if (index < 0) {
            throw in.fail("an empty object is no item");
        }
        Reflection.setScalar(owner, slot, index);
        setRules(owner, slot);
    }

    private void indexed() {
        in.object(key -> {
            switch (key) {
                case "index" -> index = in.count();
                case "encoding" -> encoding.set(in.hex());
                case Json.RULES -> rules = in.string();
                default -> throw in.fail("expected \"index\", \"encoding\" or \"rules\" as the key");
            }
        });
        if (index < 0) {
            throw in.fail("the unknown value lacks its \"index\"");
        }
    }

    private void setRules(Message owner, int slot) {
        if (rules != null) {
            Reflection.setRulesOfUnknown(owner, slot, rules);
        }
    }
}
