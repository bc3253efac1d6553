package dev.aircodec.runtime.internal.per;

/** Writes unaligned PER. */
public final class UperWriter extends PerWriter {
    public UperWriter() {}
}
