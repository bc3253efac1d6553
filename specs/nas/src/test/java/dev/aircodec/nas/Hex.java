package dev.aircodec.nas;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import java.util.HexFormat;

/** Octets as the tests write them, with blanks between their parts. */
public final class Hex {
    private Hex() {}

    public static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    public static <M extends GsmMessage> M decoded(String hex, M message) {
        new GsmCodec().decode(octets(hex), message);
        return message;
    }
}
