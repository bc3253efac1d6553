package dev.aircodec.runtime;

/** A message that was generated for {@link UperCodec}. */
public interface UperMessage extends Message {}
