package dev.aircodec.compiler;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** The ASN.1 encoding rules that code can be generated for. CSN.1 and IE tables bring their own. */
public enum Rules {
    /** Unaligned PER (X.691). */
    UPER,
    /** Aligned PER (X.691). */
    APER,
    /** The basic encoding rules (X.690). */
    BER;

    /**
     * Reads a list such as {@code uper}, with commas or spaces between its names.
     *
     * @throws SpecException if a name is not known
     */
    public static Set<Rules> parse(String names) {
        Set<Rules> rules = EnumSet.noneOf(Rules.class);
        for (String name : names.strip().split("[,\\s]+", -1)) {
            rules.add(Arrays.stream(values())
                    .filter(known -> known.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() ->
                            new SpecException("the rules '" + name + "' are not supported; use uper, aper or ber")));
        }
        return rules;
    }
}
