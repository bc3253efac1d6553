package dev.aircodec.cli;

import dev.aircodec.cli.capture.CaptureReader;
import dev.aircodec.cli.capture.Captured;
import dev.aircodec.cli.capture.Gsmtap;
import dev.aircodec.cli.capture.Packet;
import dev.aircodec.cli.capture.Protocol;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Message;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** Prints each message of a capture as it comes, and then what was skipped. */
final class CaptureDecoder {
    private static final long PROGRESS_EVERY = 100_000;

    /** Gives a message's text. */
    @FunctionalInterface
    interface Decoder {
        String decode(Types types, Message target, byte[] encoding);
    }

    private final Types specs;
    private final Types library;
    private final DecodeCommand.Format format;
    private final Decoder decoder;
    private final Answers answers;
    private final Console console;
    private final Gsmtap gsmtap = new Gsmtap();
    private final Map<String, Optional<Message>> targets = new HashMap<>();
    private long decoded;
    private long failed;

    CaptureDecoder(
            Types specs,
            Types library,
            DecodeCommand.Format format,
            Decoder decoder,
            Answers answers,
            Console console) {
        this.specs = specs;
        this.library = library;
        this.format = format;
        this.decoder = decoder;
        this.answers = answers;
        this.console = console;
    }

    void run(InputStream capture) throws IOException {
        CaptureReader reader = new CaptureReader(capture);
        long frames = 0;
        try {
            for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
                gsmtap.take(packet).ifPresent(this::show);
                if (++frames % PROGRESS_EVERY == 0) {
                    console.err().println("aircodec: " + frames + " frames so far");
                }
            }
        } catch (EOFException cut) {
            answers.fail();
            console.warn(String.valueOf(cut.getMessage()));
        }
        answers.flush();
        console.err()
                .println("aircodec: " + frames + " frames, " + decoded + " messages decoded, " + failed + " failed");
        gsmtap.finish().forEach((what, count) -> console.err().println("aircodec: skipped " + count + " " + what));
    }

    private void show(Captured found) {
        Types types = found.protocol() == Protocol.LAYER_3 ? library : specs;
        Optional<Message> target = targets.computeIfAbsent(
                found.protocol() + found.type(),
                key -> types.catalog().find(found.type()).stream()
                        .filter(entry -> found.protocol().owns(entry.module()))
                        .findFirst()
                        .map(entry -> types.message(entry.qualifiedName())));
        if (target.isEmpty()) {
            gsmtap.skip("for want of " + found.protocol().spec());
            return;
        }
        boolean json = format == DecodeCommand.Format.JSON || format == DecodeCommand.Format.FIELDS;
        String direction = found.uplink() ? "uplink" : "downlink";
        String start = !json
                ? "{"
                : "{\"frame\":" + found.packet().number() + ",\"time\":\""
                        + found.packet().time() + "\",\"channel\":\"" + found.channel() + "\",\"direction\":\""
                        + direction + "\",\"arfcn\":" + found.arfcn() + ",\"type\":\"" + found.type() + "\",";
        if (!json) {
            answers.print("-- frame " + found.packet().number() + ", "
                    + found.packet().time() + ", " + found.channel() + " " + direction + ", ARFCN " + found.arfcn());
        }
        try {
            String text = decoder.decode(types, target.get(), found.octets());
            answers.print(
                    !json
                            ? text
                            : format == DecodeCommand.Format.JSON
                                    ? start + "\"value\":" + text + "}"
                                    : start + text.substring(1));
            decoded++;
        } catch (DecodeException e) {
            answers.fail();
            answers.print(start + "\"hex\":\"" + HexFormat.of().formatHex(found.octets()) + "\","
                    + Answers.errorEntry(e) + "}");
            failed++;
        }
    }
}
