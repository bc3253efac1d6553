package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Gives each member of a record a bit in a {@code long}. The optional members of the root, and those of each group, lie
 * side by side in the order of the wire, so that their preamble is moved in one piece.
 */
public final class Presence {
    /** What one load from any bit position gives. */
    private static final int MAX_BLOCK = 56;

    /** The top bit of the first word is the runtime's. */
    private static final int FIRST_WORD_BITS = 63;

    private final int[] bits;
    private final List<Integer> used = new ArrayList<>(List.of(0));
    private final List<Block> blocks = new ArrayList<>();

    /** The presence bits of neighbouring optional members of the root (addition -1) or of a group. */
    public record Block(int addition, int word, int shift, int width) {}

    Presence(List<Member> members) {
        bits = new int[members.size()];
        Map<Integer, List<Integer>> preambles = new TreeMap<>();
        List<Integer> others = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            boolean inPreamble = member.optional() && (member.inRoot() || member.grouped());
            (inPreamble ? preambles.computeIfAbsent(member.addition(), key -> new ArrayList<>()) : others).add(i);
        }
        preambles.forEach((addition, slots) -> {
            for (int from = 0; from < slots.size(); from += MAX_BLOCK) {
                int width = Math.min(MAX_BLOCK, slots.size() - from);
                int lowest = allocate(width);
                for (int i = 0; i < width; i++) {
                    bits[slots.get(from + i)] = lowest + width - 1 - i;
                }
                blocks.add(new Block(addition, lowest / Long.SIZE, lowest % Long.SIZE, width));
            }
        });
        others.forEach(slot -> bits[slot] = allocate(1));
    }

    /** Returns the name of a word's field. */
    public static String field(int word) {
        return word == 0 ? "present" : "present" + word;
    }

    public static String hex(long mask) {
        return "0x" + Long.toHexString(mask) + "L";
    }

    public int words() {
        return used.size();
    }

    /** Returns a member's bit, counted through all the words. */
    public int bit(Slot slot) {
        return bits[slot.index()];
    }

    public int word(Slot slot) {
        return bit(slot) / Long.SIZE;
    }

    public String mask(Slot slot) {
        return hex(1L << bit(slot));
    }

    /** Returns the bits of some members, by word. */
    public SortedMap<Integer, Long> masks(List<Slot> slots) {
        SortedMap<Integer, Long> masks = new TreeMap<>();
        slots.forEach(slot -> masks.merge(word(slot), 1L << bit(slot), (a, b) -> a | b));
        return masks;
    }

    public List<Block> preamble(int addition) {
        return blocks.stream().filter(block -> block.addition() == addition).toList();
    }

    /** Returns the condition that a member is present. */
    public CodeBlock test(Slot slot) {
        return CodeBlock.of("(this.$L & $L) != 0", field(word(slot)), mask(slot));
    }

    /** Returns the statement that makes a member present. */
    public CodeBlock mark(Slot slot) {
        return CodeBlock.of("this.$L |= $L;\n", field(word(slot)), mask(slot));
    }

    private int allocate(int width) {
        int word = 0;
        while (used.get(word) + width > (word == 0 ? FIRST_WORD_BITS : Long.SIZE)) {
            if (++word == used.size()) {
                used.add(0);
            }
        }
        return word * Long.SIZE + used.set(word, used.get(word) + width);
    }
}
