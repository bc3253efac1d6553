package dev.aircodec.compiler.model;

import java.math.BigInteger;

/** An integer that a spec names outside any type, such as {@code maxDRB}. */
public record NamedNumber(String module, String name, BigInteger value, Doc doc) {}
