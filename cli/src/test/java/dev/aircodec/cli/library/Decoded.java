package dev.aircodec.cli.library;

import dev.aircodec.cli.gsm.SpecCatalog;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import java.util.Optional;

/** A message of the library, and where its fields lay. */
record Decoded(GsmMessage message, FieldOffsets offsets) {
    static final Catalog LIBRARY = new SpecCatalog();
    private static final Catalog EPS = new dev.aircodec.cli.nas.eps.SpecCatalog();
    private static final Catalog FIVE_GS = new dev.aircodec.cli.nas.fivegs.SpecCatalog();
    private static final Catalog SMS = new dev.aircodec.cli.nas.sms.SpecCatalog();

    /** Takes the name of a type of the GSM library, or of an entry point of the NAS library. */
    static GsmMessage newMessage(String type) {
        Catalog catalog = switch (type) {
            case "EPS-Uplink", "EPS-Downlink" -> EPS;
            case "5GS-Uplink", "5GS-Downlink" -> FIVE_GS;
            case "SMS-Uplink", "SMS-Downlink" -> SMS;
            default -> LIBRARY;
        };
        return (GsmMessage) catalog.newMessage(type);
    }

    /** Returns nothing if the library rejects the octets. */
    static Optional<Decoded> of(String type, byte[] octets) {
        GsmMessage message = newMessage(type);
        FieldOffsets offsets = new FieldOffsets();
        GsmCodec codec = new GsmCodec();
        codec.recordOffsets(offsets);
        return codec.tryDecode(octets, message) && !message.tookErrorBranch()
                ? Optional.of(new Decoded(message, offsets))
                : Optional.empty();
    }
}
