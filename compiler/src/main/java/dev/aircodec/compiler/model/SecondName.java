package dev.aircodec.compiler.model;

import java.util.Optional;

/**
 * Another name of a type or member. Output keeps the spec's own name, and input takes both.
 *
 * @param newer whether it is the better one, and not one that the spec has given up
 */
public record SecondName(String name, boolean newer) {
    /** Returns the name that came first. The Java classes are made from it, so that none of them is renamed. */
    public static String older(String own, Optional<SecondName> second) {
        return second.filter(other -> !other.newer).map(SecondName::name).orElse(own);
    }

    public static String newer(String own, Optional<SecondName> second) {
        return second.filter(SecondName::newer).map(SecondName::name).orElse(own);
    }
}
