package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Has tshark dissect messages, which it gets as a capture of exported PDUs. */
final class Wireshark {
    private static final int EXPORTED_PDU = 252;
    private static final short DISSECTOR_TAG = 12;
    private static final short DIRECTION_TAG = 35;

    private Wireshark() {}

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "tshark")));
    }

    /** Returns the complaints about each message. Random octets are no TPDU or RRLP, so those are not looked into. */
    static List<String> dissect(List<byte[]> messages, String dissector, boolean uplink, Path folder)
            throws IOException, InterruptedException {
        Path capture = Files.write(folder.resolve(dissector + uplink + ".pcap"), capture(messages, dissector, uplink));
        Process tshark = new ProcessBuilder(
                        "tshark",
                        "-n",
                        "-r",
                        capture.toString(),
                        "--disable-protocol",
                        "gsm_sms",
                        "--disable-protocol",
                        "rrlp",
                        "-T",
                        "fields",
                        "-e",
                        "_ws.expert.message")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader lines = tshark.inputReader()) {
            List<String> verdicts = lines.lines().toList();
            assertThat(tshark.waitFor()).isZero();
            assertThat(verdicts).hasSameSizeAs(messages);
            return verdicts;
        }
    }

    private static byte[] capture(List<byte[]> messages, String dissector, boolean uplink) {
        byte[] name = Arrays.copyOf(dissector.getBytes(StandardCharsets.US_ASCII), 16);
        ByteBuffer file = ByteBuffer.allocate(
                24 + messages.stream().mapToInt(message -> 48 + message.length).sum());
        file.putInt(0xa1b2c3d4).putInt(0x0002_0004).putLong(0).putInt(1 << 18).putInt(EXPORTED_PDU);
        for (byte[] message : messages) {
            file.putLong(0).putInt(32 + message.length).putInt(32 + message.length);
            file.putShort(DISSECTOR_TAG).putShort((short) name.length).put(name);
            file.putShort(DIRECTION_TAG).putShort((short) 4).putInt(uplink ? 1 : 0);
            file.putInt(0).put(message);
        }
        return file.array();
    }
}
