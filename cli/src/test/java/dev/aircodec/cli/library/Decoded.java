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

    /** Returns nothing if the library rejects the octets. */
    static Optional<Decoded> of(String type, byte[] octets) {
        GsmMessage message = (GsmMessage) LIBRARY.newMessage(type);
        FieldOffsets offsets = new FieldOffsets();
        GsmCodec codec = new GsmCodec();
        codec.recordOffsets(offsets);
        return codec.tryDecode(octets, message) && !message.tookErrorBranch()
                ? Optional.of(new Decoded(message, offsets))
                : Optional.empty();
    }
}
