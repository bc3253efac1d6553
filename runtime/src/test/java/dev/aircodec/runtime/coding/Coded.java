package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Samples;
import dev.aircodec.runtime.Wire;

/** A sample IE whose member {@code Value} is coded text. */
record Coded(String type) {
    void codes(String text, String hex) {
        Wire.gsm().codes(of(text), hex);
    }

    void encodes(String text, String hex) {
        Wire.gsm().encodes(of(text), hex);
    }

    /** Returns the text of octets that must be sent again as they came. */
    String relayed(String hex) {
        return child(Wire.gsm().relay(type, hex), "Value").toString();
    }

    EncodeException refusalOf(String text) {
        return Wire.gsm().encodeError(of(text));
    }

    private Message of(String text) {
        return put(Samples.create(type), "Value", text);
    }
}
