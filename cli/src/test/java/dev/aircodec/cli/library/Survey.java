package dev.aircodec.cli.library;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Member;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Sends random messages of one library's entry points through tshark, and collects what differs. */
final class Survey {
    private final Samples samples;
    private final Comparison comparison = new Comparison();
    private final List<Difference> unknownIes = new ArrayList<>();

    record EntryPoint(String name, Tshark tshark, int maxOctets) {}

    private Survey(Samples samples) {
        this.samples = samples;
    }

    static Survey of(Samples samples, Path folder, EntryPoint... entryPoints) throws IOException, InterruptedException {
        Survey survey = new Survey(samples);
        for (EntryPoint entryPoint : entryPoints) {
            survey.compare(entryPoint, folder);
        }
        return survey;
    }

    long pairedFields() {
        return comparison.pairedFields();
    }

    List<Difference> differences() {
        List<Difference> all = new ArrayList<>(unknownIes);
        all.addAll(comparison.differences());
        return all;
    }

    private void compare(EntryPoint entryPoint, Path folder) throws IOException, InterruptedException {
        GsmCodec codec = new GsmCodec();
        List<byte[]> messages = new ArrayList<>();
        List<UnknownIe> unknown = new ArrayList<>();
        Descriptor entry = Decoded.newMessage(entryPoint.name()).descriptor();
        for (Member member : entry.members()) {
            List<GsmMessage> random = samples.of(member.type(), entry, entryPoint.maxOctets());
            random.forEach(message -> messages.add(codec.encode(message)));
            if (entryPoint.tshark().dissector().equals("gsm_a_dtap")) {
                random.stream().limit(1).forEach(message -> unknown.addAll(UnknownIe.after(message)));
            }
        }
        int valid = messages.size();
        unknown.forEach(ie -> messages.add(ie.encoding()));
        String filter = "frame.number <= " + valid + " || " + UnknownIe.FILTER;
        entryPoint.tshark().dissect(messages, filter, folder, (theirs, index) -> {
            byte[] octets = messages.get(index);
            if (index >= valid) {
                unknown.get(index - valid).compare(theirs).ifPresent(unknownIes::add);
            } else {
                Decoded.of(entryPoint.name(), octets)
                        .ifPresent(ours -> comparison.add(
                                Leaf.in(ours), theirs, HexFormat.of().formatHex(octets)));
            }
        });
    }
}
