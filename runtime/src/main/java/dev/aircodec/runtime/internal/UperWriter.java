package dev.aircodec.runtime.internal;

/** Writes unaligned PER. */
public final class UperWriter extends PerWriter {
    public UperWriter() {}
}
