package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.TextOctets;

/** See {@link TextRule#octets}. */
final class OctetTextRule extends TextRule {
    private final TextOctets characters;

    OctetTextRule(TextOctets characters) {
        this.characters = characters;
    }

    @Override
    public void read(PerReader in, Text target, String name) {
        int start = in.position();
        in.readOctets(in.scratch, 0, PerReader.UNBOUNDED, false, name);
        characters.decode(in, in.scratch, target, start, name);
    }

    @Override
    public void write(PerWriter out, Text value, String name) {
        characters.encode(out, value, out.scratch, name);
        out.writeOpenType(out.scratch);
    }
}
