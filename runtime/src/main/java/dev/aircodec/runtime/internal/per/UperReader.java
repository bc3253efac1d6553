package dev.aircodec.runtime.internal.per;

/** Reads unaligned PER. */
public final class UperReader extends PerReader {
    public UperReader() {}
}
