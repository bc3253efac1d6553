package dev.aircodec.runtime;

/** A message that was generated for {@link BerCodec}. */
public interface BerMessage extends Message {}
