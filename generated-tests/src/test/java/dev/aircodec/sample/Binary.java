package dev.aircodec.sample;

import dev.aircodec.runtime.BitString;

/** Expected encodings, written as bits with spaces between the fields. */
final class Binary {
    private Binary() {}

    /** Pads with zeros to a whole octet. */
    static byte[] octets(String digits) {
        String bare = digits.replace(" ", "");
        BitString bits = new BitString();
        for (int i = 0; i < bare.length(); i++) {
            bits.set(i, bare.charAt(i) == '1');
        }
        return bits.toByteArray();
    }
}
