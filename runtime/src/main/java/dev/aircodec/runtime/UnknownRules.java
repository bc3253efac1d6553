package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.per.AperReader;
import dev.aircodec.runtime.internal.per.AperWriter;
import dev.aircodec.runtime.internal.per.UperReader;
import dev.aircodec.runtime.internal.per.UperWriter;
import java.util.List;
import java.util.Optional;

/** The rules under which something unknown was decoded. It means something else under others. A message keeps them as a byte. */
final class UnknownRules {
    /** What a user filled in is taken to be right for whichever rules it is sent by. */
    static final byte ANY = 0;

    private static final byte UPER = 1;
    private static final byte APER = 2;
    private static final byte BER = 3;
    private static final List<String> NAMES = List.of("", "uper", "aper", "ber");

    private UnknownRules() {}

    static byte of(BitReader in) {
        return in instanceof UperReader ? UPER : in instanceof AperReader ? APER : BER;
    }

    static byte named(String name) {
        if (NAMES.indexOf(name) <= ANY) {
            throw new IllegalArgumentException("the rules must be uper, aper or ber");
        }
        return (byte) NAMES.indexOf(name);
    }

    static Optional<String> nameOf(byte rules) {
        return rules == ANY ? Optional.empty() : Optional.of(NAMES.get(rules));
    }

    /** Fails unless an encoding that came by some rules may be sent by the writer's. */
    static void requireSame(byte rules, BitWriter out) {
        if (rules != ANY && rules != of(out)) {
            throw refusal(rules, out, "");
        }
    }

    /** The same for an enumeration's item, which both variants of PER know by its index, and BER by its number. */
    static void requireSameNumbering(byte rules, BitWriter out, String name) {
        if (rules != ANY && (rules == BER) != (of(out) == BER)) {
            throw refusal(rules, out, name);
        }
    }

    private static byte of(BitWriter out) {
        return out instanceof UperWriter ? UPER : out instanceof AperWriter ? APER : BER;
    }

    private static Fault refusal(byte rules, BitWriter out, String name) {
        return out.fail(
                name,
                "this holds something that the spec does not know, which came in %4$s and cannot be sent by other rules",
                0,
                NAMES.get(rules));
    }
}
