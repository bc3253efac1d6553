package dev.aircodec.runtime;

/** A message that was generated from CSN.1 or an IE table, for {@link GsmCodec}. */
public interface GsmMessage extends Message {}
