package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import java.util.HexFormat;

/**
 * Reads a DEFAULT from a descriptor. A scalar is a number, a string is {@code xHEX/bits}, and a message is {@code
 * {slot:value,slot:value,}}.
 */
final class DefaultParser {
    private final String text;
    private int position;

    private DefaultParser(String text) {
        this.text = text;
    }

    static void parse(String text, Part target) {
        new DefaultParser(text + ",").part(target);
    }

    private void part(Part target) {
        position++;
        if (target instanceof AbstractMessage message) {
            while (text.charAt(position) != '}') {
                int slot = Integer.parseInt(until(':'));
                message.occupy(slot);
                if (message.descriptor().memberAt(slot).type().kind().isScalar()) {
                    message.scalar(slot, Long.parseLong(until(',')));
                } else {
                    part(message.part(slot));
                }
            }
            until(',');
        } else {
            byte[] octets = HexFormat.of().parseHex(until('/'));
            ByteStorage.copy(new BitString().set(octets, Integer.parseInt(until(','))), (ByteStorage) target);
        }
    }

    private String until(char end) {
        int start = position;
        position = text.indexOf(end, start) + 1;
        return text.substring(start, position - 1);
    }
}
