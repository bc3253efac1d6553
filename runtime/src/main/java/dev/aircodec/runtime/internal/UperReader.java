package dev.aircodec.runtime.internal;

/** Reads unaligned PER. */
public final class UperReader extends PerReader {
    public UperReader() {}
}
