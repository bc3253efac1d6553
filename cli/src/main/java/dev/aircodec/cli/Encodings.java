package dev.aircodec.cli;

import dev.aircodec.cli.capture.CaptureWriter;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives encodings as hex, and also puts them in a capture if one is asked for. That file appears whole or not at all. */
final class Encodings implements Closeable {
    private static final List<String> ENTRY_POINTS = List.of("L3-Broadcast", "L3-Downlink", "L3-Uplink");

    private final Types types;
    private final @Nullable Capture capture;

    private record Capture(Path file, Path partial, OutputStream stream, CaptureWriter writer) {}

    Encodings(Types types, @Nullable Path file) throws IOException {
        this.types = types;
        if (file == null) {
            this.capture = null;
            return;
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new WrongCall(file + " is not a plain file");
        }
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        OutputStream stream = new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW));
        this.capture = new Capture(file, partial, stream, new CaptureWriter(stream));
    }

    String encode(String type, Message message) throws IOException {
        byte[] encoding = types.encode(message);
        if (capture != null) {
            Catalog.Entry entry = types.catalog().find(type).get(0);
            capture.writer().write(entry.module(), entryPointOf(message).orElse(entry.name()), encoding);
        }
        return HexFormat.of().formatHex(encoding);
    }

    void commit() throws IOException {
        if (capture != null) {
            capture.stream().close();
            Files.move(
                    capture.partial(),
                    capture.file(),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (capture != null) {
            capture.stream().close();
            Files.deleteIfExists(capture.partial());
        }
    }

    private Optional<String> entryPointOf(Message message) {
        return ENTRY_POINTS.stream()
                .filter(name -> message instanceof GsmMessage
                        && types.catalog().find(name).size() == 1
                        && types.message(name).descriptor().members().stream()
                                .anyMatch(member -> member.type().equals(message.descriptor())))
                .findFirst();
    }
}
