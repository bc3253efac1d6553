package com.example.mobile;

import dev.aircodec.gsm.BearerCapability;
import dev.aircodec.gsm.Cause;
import dev.aircodec.gsm.L3Downlink;
import dev.aircodec.gsm.L3Uplink;
import dev.aircodec.runtime.GsmCodec;

/** Answers a few messages as a mobile station would. */
public final class Mobile {
    private static final int INVALID_MESSAGE = 95;

    private final GsmCodec codec = new GsmCodec();
    private final L3Downlink received = new L3Downlink();
    private final L3Uplink answer = new L3Uplink();
    private final String imsi;

    public Mobile(String imsi) {
        this.imsi = imsi;
    }

    public byte[] answer(byte[] octets) {
        answer.clear();
        if (!codec.tryDecode(octets, received)) {
            answer.getMutableMmStatus()
                    .setRejectCause(codec.lastError().getProtocolCause().orElse(INVALID_MESSAGE));
            return codec.encode(answer);
        }
        switch (received.getKind()) {
            case IDENTITY_REQUEST ->
                answer.getMutableIdentityResponse().getMutableMobileIdentity().setImsi(imsi);
            case SETUP ->
                answer.getMutableCallConfirmed()
                        .setTiFlag(true)
                        .setTiValue(received.getSetup().getTiValue())
                        .getMutableBearerCapability1()
                        .getMutableSpeechVersions()
                        .add()
                        .setVersion(BearerCapability.SpeechVersions.Item.VERSION_FULL_RATE_3);
            case DISCONNECT ->
                answer.getMutableRelease()
                        .setTiFlag(true)
                        .setTiValue(received.getDisconnect().getTiValue())
                        .getMutableCause()
                        .setValue(Cause.VALUE_NORMAL_CALL_CLEARING);
            default -> answer.getMutableMmStatus().setRejectCause(INVALID_MESSAGE);
        }
        return codec.encode(answer);
    }
}
