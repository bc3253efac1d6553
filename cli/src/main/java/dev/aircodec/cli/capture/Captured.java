package dev.aircodec.cli.capture;

/** A message that a capture holds, with the frame that completed it. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Captured(
        Packet packet, String channel, boolean uplink, int arfcn, Protocol protocol, String type, byte[] octets) {}
