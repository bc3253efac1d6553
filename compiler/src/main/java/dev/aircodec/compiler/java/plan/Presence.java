package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives each member of a record a bit in a {@code long}. The optional members of the root, and those of each group, lie
 * side by side in the order of the wire, so that their preamble is moved in one piece.
 */
public final class Presence {
    /** What one load from any bit position gives. */
    private static final int MAX_BLOCK = 56;

    /** The top bit of the first word is the runtime's. */
    private static final int FIRST_WORD_BITS = 63;

    /** More names than this say less than a number does. */
    private static final int MAX_NAMES = 8;

    private final List<String> names;
    private final int[] bits;
    private final List<Integer> used = new ArrayList<>(List.of(0));
    private final List<Block> blocks = new ArrayList<>();

    /** The presence bits of neighbouring optional members of the root (addition -1) or of a group. */
    public record Block(int addition, int word, int shift, int width) {}

    /** Takes the name of the constant for each member's bit. */
    Presence(List<Member> members, List<String> names) {
        this.names = names;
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

    /** Returns the name of the constant that has a member's bit. */
    public String mask(Slot slot) {
        return names.get(slot.index());
    }

    /** Returns the bits of some members by word, each as an expression that binds as tightly as a name. */
    public SortedMap<Integer, String> masks(List<Slot> slots) {
        SortedMap<Integer, String> masks = new TreeMap<>();
        slots.stream()
                .distinct()
                .collect(Collectors.groupingBy(this::word))
                .forEach((word, members) -> masks.put(
                        word,
                        members.size() == 1
                                ? mask(members.get(0))
                                : members.size() <= MAX_NAMES
                                        ? members.stream().map(this::mask).collect(Collectors.joining(" | ", "(", ")"))
                                        : hex(members.stream()
                                                .mapToLong(slot -> 1L << bit(slot))
                                                .sum())));
        return masks;
    }

    /** Returns the statements that make some members present. */
    public List<CodeBlock> mark(List<Slot> slots) {
        return masks(slots).entrySet().stream()
                .map(word -> CodeBlock.of("$L |= $L;\n", field(word.getKey()), bare(word.getValue())))
                .toList();
    }

    /** Returns the statements that make just these members present. */
    public List<CodeBlock> reset(List<Slot> slots) {
        Map<Integer, String> masks = masks(slots);
        return IntStream.range(0, words())
                .mapToObj(word -> CodeBlock.of("$L = $L;\n", field(word), bare(masks.getOrDefault(word, "0"))))
                .toList();
    }

    /** Returns the condition that any of some members is present. */
    public String any(List<Slot> slots) {
        return slots.size() == 1
                ? "has" + slots.get(0).stem() + "()"
                : slots.isEmpty()
                        ? "false"
                        : masks(slots).entrySet().stream()
                                .map(word -> "(" + field(word.getKey()) + " & " + word.getValue() + ") != 0")
                                .collect(Collectors.joining(" || "));
    }

    /** Returns the members whose bits a block has, in their order on the wire. */
    public List<Slot> membersOf(Block block, List<Slot> slots) {
        int lowest = block.word() * Long.SIZE + block.shift();
        return slots.stream()
                .filter(slot -> bit(slot) >= lowest && bit(slot) < lowest + block.width())
                .toList();
    }

    public List<Block> preamble(int addition) {
        return blocks.stream().filter(block -> block.addition() == addition).toList();
    }

    private static String bare(String mask) {
        return mask.startsWith("(") ? mask.substring(1, mask.length() - 1) : mask;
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
