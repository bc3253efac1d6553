package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    private static final String SI3 = "49061b123462f2100102490305274540e504003d6b2b2b";
    private static final int BCCH = 1;
    private static final int SDCCH = 8;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream pcap = new ByteArrayOutputStream();

    /** Appends GSMTAP in UDP, IPv4 and Ethernet to a little-endian pcap, as tcpdump writes it. */
    private void frame(int type, int subtype, String hex) {
        if (pcap.size() == 0) {
            pcap.writeBytes(HexFormat.of().parseHex("d4c3b2a1020004000000000000000000ffff000001000000"));
        }
        byte[] payload = HexFormat.of().parseHex(hex);
        ByteBuffer record = ByteBuffer.allocate(74 + payload.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1_700_000_000)
                .putInt(250_000)
                .putInt(58 + payload.length)
                .putInt(58 + payload.length);
        record.order(ByteOrder.BIG_ENDIAN)
                .put(new byte[12])
                .putShort((short) 0x0800)
                .putInt(0x4500_002c + payload.length)
                .putInt(0)
                .putInt(0x4011_0000)
                .putLong(0);
        record.putInt(40000 << 16 | 4729)
                .putInt(24 + payload.length << 16)
                .putInt(0x0204_0000 | type << 8)
                .putInt(20 << 16)
                .putInt(0)
                .putInt(subtype << 24)
                .put(payload);
        pcap.writeBytes(record.array());
    }

    private Call decode(byte[] capture) {
        return Call.of(folder, capture, "decode", "--format", "json", "--input", "-");
    }

    private String valueOf(String type, String hex) {
        return Call.of(folder, "", "decode", "--format", "json", "--type", type, hex)
                .out()
                .strip();
    }

    @Test
    void givesALineAMessageAndCountsTheRest() throws IOException {
        frame(1, BCCH, SI3);
        frame(1, 2, "0303012b2b");
        frame(13, 1, "00");
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            pcap.writeTo(out);
        }
        Call call = decode(zipped.toByteArray());

        assertThat(call.out())
                .isEqualTo(
                        "{\"frame\":1,\"time\":\"2023-11-14T22:13:20.250Z\",\"channel\":\"BCCH\",\"direction\":\"downlink\",\"arfcn\":20,\"type\":\"L3-Broadcast\",\"value\":"
                                + valueOf("L3-Broadcast", SI3) + "}\n");
        assertThat(call.err())
                .contains(
                        "3 frames, 1 messages decoded",
                        "skipped 1 fill frames",
                        "skipped 1 for want of the spec of LTE RRC");
        assertThat(call.status()).isZero();
    }

    @Test
    void joinsLapdmSegmentsAndDropsRetransmissions() {
        frame(1, SDCCH, "03000f832502");
        frame(1, SDCCH, "03100f832502");
        frame(1, SDCCH, "032101");
        frame(1, SDCCH, "030209e0902b2b");
        frame(1, SDCCH, "03040f832502");
        frame(1, SDCCH, "030809e090");
        Call call = decode(pcap.toByteArray());

        assertThat(call.out())
                .hasLineCount(1)
                .startsWith("{\"frame\":4,")
                .contains(valueOf("L3-Downlink", "832502e090"));
        assertThat(call.err()).contains("1 LAPDm retransmissions", "1 messages that lack a segment");
    }

    @Test
    void givesEverythingUpToACut() {
        frame(1, BCCH, SI3);
        frame(1, BCCH, SI3);
        Call call = decode(Arrays.copyOf(pcap.toByteArray(), pcap.size() - 5));

        assertThat(call.out()).hasLineCount(1);
        assertThat(call.err()).contains("the capture is cut short after frame 1");
        assertThat(call.status()).isOne();
    }

    @Test
    void decodesRrcWithItsSpecAndWhatThatCarries() throws IOException {
        Path spec = Files.writeString(
                folder.resolve("umts.asn"),
                "Class-definitions DEFINITIONS ::= BEGIN DL-DCCH-Message ::= SEQUENCE { nas-Message OCTET STRING } END");
        frame(12, 0, "05832502e090");

        assertThat(Call.of(
                                folder,
                                pcap.toByteArray(),
                                "decode",
                                "--spec",
                                spec.toString(),
                                "--nested",
                                "--format",
                                "json",
                                "--input",
                                "-")
                        .out())
                .contains("{\"nas-Message\":{\"containing\":" + valueOf("L3-Downlink", "832502e090"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L3-Uplink", "L3-Downlink", "L3-Broadcast"})
    void readsBackWhatRandomWrites(String type) throws IOException {
        Path capture = folder.resolve("random.pcapng");
        String hex = Call.of(
                        folder,
                        "",
                        "random",
                        "--type",
                        type,
                        "--count",
                        "200",
                        "--size",
                        "240",
                        "--capture",
                        capture.toString())
                .out();

        assertThat(decode(Files.readAllBytes(capture))
                        .out()
                        .lines()
                        .map(line -> line.substring(line.indexOf("\"value\":") + 8, line.length() - 1)))
                .containsExactlyElementsOf(
                        Call.of(folder, hex, "decode", "--type", type, "--format", "json", "--input", "-")
                                .out()
                                .lines()
                                .toList());
    }

    @Test
    @EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
    void theCorpusDecodesAsItsHexDoes() throws IOException {
        List<String> blocks =
                Files.readAllLines(Path.of(System.getProperty("aircodec.corpus"), "vectors/l3-real.jsonl")).stream()
                        .filter(line -> line.contains("\"L3-Broadcast\"") && !line.contains("\"error\""))
                        .map(line -> line.replaceFirst(".*?\"hex\": ?\"(\\w+)\".*", "$1"))
                        .toList();
        blocks.forEach(block -> frame(1, BCCH, block));
        List<String> lines = decode(pcap.toByteArray()).out().lines().toList();

        assertThat(lines).hasSameSizeAs(blocks).hasSizeGreaterThan(100);
        IntStream.range(0, blocks.size())
                .forEach(i -> assertThat(lines.get(i)).endsWith(valueOf("L3-Broadcast", blocks.get(i)) + "}"));
    }

    @Test
    @EnabledIfSystemProperty(named = "aircodec.corpus", matches = ".+")
    void aMillionPacketsGoThroughASmallHeap() throws IOException, InterruptedException {
        frame(1, BCCH, SI3);
        byte[] first = pcap.toByteArray();
        Path log = folder.resolve("log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "decode",
                        "--format",
                        "json",
                        "--input",
                        "-")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile())
                .start();
        try (OutputStream in = java.getOutputStream()) {
            in.write(first, 0, 24);
            for (int i = 0; i < 1_000_000; i++) {
                in.write(first, 24, first.length - 24);
            }
        }

        assertThat(java.waitFor()).isZero();
        assertThat(log).content().contains("500000 frames so far", "1000000 messages decoded");
    }
}
