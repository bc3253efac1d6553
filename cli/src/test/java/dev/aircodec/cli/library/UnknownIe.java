package dev.aircodec.cli.library;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Reflection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A message that ends in an IE which the library does not know. Its own random messages never have one. */
record UnknownIe(String message, int iei, int octet, byte[] encoding) {
    /** The display filter for messages in which tshark found an IEI. */
    static final String FILTER = "gsm_a.common.elem_id || gsm_a.rr.elem_id || gsm_a.gm.elem_id || gsm_a.dtap.elem_id";

    /** Takes the optional IEs out of a message, and then tries each IEI at its end. */
    static List<UnknownIe> after(GsmMessage message) {
        message.descriptor().members().stream()
                .filter(Member::isOptional)
                .forEach(ie -> Reflection.remove(message, ie.slot()));
        GsmCodec codec = new GsmCodec();
        byte[] bare = codec.encode(message);
        GsmMessage received = (GsmMessage) message.descriptor().newMessage();
        List<UnknownIe> unknown = new ArrayList<>();
        // From 0x80 on the low half is a value, but for the IEs of type 2.
        for (int iei = 1; iei <= 0xff; iei += iei < 0x80 || iei >> 4 == 0xa ? 1 : 16) {
            byte[] octets = Arrays.copyOf(bare, bare.length + (iei < 0x80 ? 2 : 1));
            octets[bare.length] = (byte) iei;
            if (!codec.tryDecode(octets, received) || hasUnknownIe(received)) {
                // The zeros give tshark something to read in any format.
                byte[] padded = Arrays.copyOf(octets, octets.length + 8);
                unknown.add(new UnknownIe(message.descriptor().name(), iei, bare.length, padded));
            }
        }
        return unknown;
    }

    Optional<Difference> compare(List<Shown> theirs) {
        return theirs.stream()
                .filter(field -> field.start() == 8 * octet && field.id().endsWith(".elem_id"))
                .findFirst()
                .map(field -> new Difference(
                        "unknown %s . IEI %02X ~ %s".formatted(message, iei, field.heading()),
                        HexFormat.of().formatHex(encoding)));
    }

    private static boolean hasUnknownIe(GsmMessage message) {
        return message.hasFrame()
                && message.getFrame().irregularIeCount() > 0
                && message.getFrame().getIrregularIe(0).getProblem() == IrregularIe.Problem.UNKNOWN;
    }
}
