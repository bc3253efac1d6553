package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Has tshark dissect messages, which it gets as a capture of exported PDUs, each after the same header. */
record Tshark(String dissector, boolean uplink, int headerOctets) {
    private static final int EXPORTED_PDU = 252;
    private static final short DISSECTOR_TAG = 12;
    private static final short DIRECTION_TAG = 35;
    private static final int TAG_OCTETS = 32;
    private static final byte CONTROL_BLOCK = 0x40;
    private static final int ESM = 2;

    /** Random octets are no message of these protocols, and tshark would give up on what follows them. */
    private static final List<String> PAYLOADS = List.of("gsm_sms", "rrlp", "eap", "lpp", "lcsap");

    /** Other versions have other labels and other faults. */
    static boolean isInstalled() throws IOException {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, "tshark")))) {
            return false;
        }
        try (InputStream version = start("tshark", "--version").getInputStream()) {
            return new String(version.readAllBytes(), StandardCharsets.UTF_8).contains("(Wireshark) 4.0.");
        }
    }

    /** Hands on the fields and the index of each message that passes a display filter. */
    void dissect(List<byte[]> messages, String filter, Path folder, ObjIntConsumer<List<Shown>> receiver)
            throws IOException, InterruptedException {
        Path capture = Files.write(folder.resolve(dissector + uplink + ".pcap"), capture(messages));
        List<String> command = new ArrayList<>(List.of("tshark", "-n", "-r", capture.toString(), "-Y", filter));
        command.addAll(List.of("-T", "pdml", "-o", "nas-5gs.null_decipher:TRUE", "-o", "gsm_sms.reassemble:FALSE"));
        PAYLOADS.stream()
                .filter(protocol -> !protocol.equals(dissector))
                .forEach(protocol -> command.addAll(List.of("--disable-protocol", protocol)));
        Process tshark = start(command.toArray(String[]::new));
        try (BufferedReader pdml = tshark.inputReader(StandardCharsets.ISO_8859_1)) {
            read(pdml, receiver);
        }
        assertThat(tshark.waitFor()).isZero();
    }

    private static Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** PDML has a tag a line. An XML parser would refuse the characters that random text brings into it. */
    private void read(BufferedReader pdml, ObjIntConsumer<List<Shown>> receiver) throws IOException {
        List<Shown> fields = new ArrayList<>();
        Deque<String> headings = new ArrayDeque<>();
        int number = 0;
        for (String tag = nextTag(pdml); !tag.isEmpty(); tag = nextTag(pdml)) {
            if (tag.startsWith("<field ")) {
                String id = attribute(tag, " name=\"");
                String text = attribute(tag, id.isEmpty() ? " show=\"" : " showname=\"");
                String position = attribute(tag, " pos=\"");
                int octet = position.isEmpty() ? -1 : Integer.parseInt(position) - TAG_OCTETS - headerOctets;
                if (id.equals("frame.number")) {
                    number = Integer.parseInt(attribute(tag, " show=\""));
                } else if (octet >= 0 && !id.isEmpty()) {
                    int size = Integer.parseInt(attribute(tag, " size=\""));
                    String heading = Objects.requireNonNullElse(headings.peek(), "");
                    fields.add(Shown.of(id, heading, text, 8 * octet, 8 * size, attribute(tag, " show=\"")));
                }
                if (!tag.endsWith("/>")) {
                    headings.push(text);
                }
            } else if (tag.equals("</field>")) {
                headings.pop();
            } else if (tag.equals("</packet>")) {
                receiver.accept(fields, number - 1);
                fields = new ArrayList<>();
            }
        }
    }

    /** Text may have line breaks. */
    private static String nextTag(BufferedReader pdml) throws IOException {
        StringBuilder tag = new StringBuilder();
        for (String line = pdml.readLine(); line != null; line = line.endsWith(">") ? null : pdml.readLine()) {
            tag.append(line.strip());
        }
        return tag.toString();
    }

    private static String attribute(String tag, String opening) {
        int start = tag.indexOf(opening);
        if (start < 0) {
            return "";
        }
        String value = tag.substring(start + opening.length(), tag.indexOf('"', start + opening.length()));
        return value.contains("&") ? value.replaceAll("&#?\\w+;", " ") : value;
    }

    /** The dissector that knows the security header of EPS takes no ESM message without one. */
    private String dissectorOf(byte[] message) {
        return dissector.equals("nas-eps") && (message[0] & 0xf) == ESM ? "nas-eps_plain" : dissector;
    }

    private byte[] capture(List<byte[]> messages) {
        byte[] header = new byte[headerOctets];
        Arrays.fill(header, CONTROL_BLOCK);
        int before = TAG_OCTETS + headerOctets;
        ByteBuffer file = ByteBuffer.allocate(
                24 + messages.stream().mapToInt(m -> 16 + before + m.length).sum());
        file.putInt(0xa1b2c3d4).putInt(0x0002_0004).putLong(0).putInt(1 << 18).putInt(EXPORTED_PDU);
        for (byte[] message : messages) {
            byte[] name = Arrays.copyOf(dissectorOf(message).getBytes(StandardCharsets.US_ASCII), 16);
            file.putLong(0).putInt(before + message.length).putInt(before + message.length);
            file.putShort(DISSECTOR_TAG).putShort((short) name.length).put(name);
            file.putShort(DIRECTION_TAG).putShort((short) 4).putInt(uplink ? 1 : 0);
            file.putInt(0).put(header).put(message);
        }
        return file.array();
    }
}
