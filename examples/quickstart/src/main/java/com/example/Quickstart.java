package com.example;

import com.example.signalling.Beacon;
import com.example.signalling.ConnectionRequest;
import com.example.signalling.Mib;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.UperCodec;
import java.util.HexFormat;

/** Decodes and encodes a few messages. */
public final class Quickstart {
    private static final HexFormat HEX = HexFormat.of();

    private Quickstart() {}

    public static void main(String[] arguments) {
        UperCodec codec = new UperCodec();

        Mib mib = new Mib();
        codec.decode(HexFormat.of().parseHex("a8a800"), mib);
        Mib.Bandwidth bandwidth = mib.getBandwidth();
        byte[] next = codec.encode(mib.setFrameNumber(mib.getFrameNumber() + 1));
        System.out.println("A cell of " + bandwidth + " sends its next MIB " + mib + " as " + HEX.formatHex(next));

        ConnectionRequest request = new ConnectionRequest()
                .setCause(ConnectionRequest.Cause.MO_DATA)
                .setSpare(0);
        request.getMutableIdentity().setRandom(0x12_3456_789aL);
        byte[] buffer = new byte[16];
        int length = codec.encode(request, buffer, 0);
        System.out.println("ConnectionRequest " + request + " is " + HEX.formatHex(buffer, 0, length));

        Beacon beacon = new Beacon();
        new GsmCodec().decode(HEX.parseHex("2c14cb2b"), beacon);
        System.out.println("BEACON " + beacon);

        if (!codec.tryDecode(HEX.parseHex("e8a800"), mib)) {
            System.out.println("Rejected: " + codec.lastError().getMessage());
        }
    }
}
