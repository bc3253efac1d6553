package dev.aircodec.runtime;

/** A message that was generated for {@link AperCodec}. */
public interface AperMessage extends Message {}
