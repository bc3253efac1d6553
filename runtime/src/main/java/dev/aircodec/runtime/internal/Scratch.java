package dev.aircodec.runtime.internal;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;

/** The working storage of the {@link ValueRule}s. They are shared between threads, so each stream has its own. */
final class Scratch {
    final Text text = new Text();
    final OctetString octets = new OctetString();
    final FrequencyList frequencies = new FrequencyList();
    final int[] groups = new int[8];

    private final GsmReader reader = new GsmReader();

    /** Returns a reader of bits that were kept. */
    GsmReader reading(BitString coding) {
        reader.load(coding);
        reader.beginMessage();
        return reader;
    }
}
