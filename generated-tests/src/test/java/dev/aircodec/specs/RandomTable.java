package dev.aircodec.specs;

import java.util.function.UnaryOperator;

/** Writes a small table file that defines the message {@code Top}. It follows the syntax, and need not make sense. */
final class RandomTable {
    private final Dice dice;
    private final StringBuilder elements = new StringBuilder();
    private int count;

    private RandomTable(Dice dice) {
        this.dice = dice;
    }

    static String of(long seed) {
        RandomTable writer = new RandomTable(new Dice(seed));
        String rows = writer.dice.several(0, 2, "", writer::untagged) + writer.dice.several(0, 2, "", writer::tagged);
        return "message Top\n" + rows + writer.elements;
    }

    private String untagged() {
        String presence = dice.between(0, 4) > 0 ? "M" : "C if " + dice.someLabel() + " = 1";
        return switch (dice.between(0, 4)) {
            case 0 -> row("", "4", "M", "V", "1/2") + row("", dice.oneOf("4", "Spare half octet"), "M", "V", "1/2");
            case 1 -> row("", dice.oneOf("8", "8", "octets", element()), presence, "V", "1");
            default -> row("", type(), presence, dice.oneOf("LV", "LV", "LV-E"), dice.oneOf("2-n", "2-n", "2-20"));
        };
    }

    private String tagged() {
        String presence = dice.oneOf("O", "O", "M");
        String iei = dice.oneOf("1", "2", "7") + dice.between(0, 9);
        return switch (dice.between(0, 5)) {
            case 0 -> row(dice.oneOf("9-", "B-"), "4", presence, "TV", "1");
            case 1 -> row("A" + dice.between(0, 2), "-", presence, "T", "1");
            case 2 -> row(iei, dice.oneOf("8", "octets", element()), presence, "TV", "2");
            default -> row(iei, type(), presence, dice.oneOf("TLV", "TLV", "TLV-E"), "3-n");
        };
    }

    private String row(String iei, String type, String presence, String format, String length) {
        return String.join(" | ", "", iei, dice.newLabel(), type, presence, format, length)
                        .strip() + "\n";
    }

    private String type() {
        return dice.between(0, 4) == 0 ? dice.oneOf("octets", "8", "digits") : element();
    }

    private String element() {
        String name = "Element " + count++;
        String fields = fields(2);
        elements.append("\nie ").append(name).append('\n').append(fields);
        return name;
    }

    private String fields(int depth) {
        return dice.several(1, 3, "", () -> part(depth));
    }

    private String part(int depth) {
        return switch (dice.between(0, depth == 0 ? 7 : 13)) {
            case 0, 1 ->
                field(dice.oneOf(
                        "8", "8", "16", "8 | 0-5", "8 | = 5", "8 | default 2", "2 octets", "ipv4", "timer | 2"));
            case 2, 3 -> field("3") + dice.oneOf("spare | 4\n", field("4")) + field("flag");
            case 4 -> field(dice.oneOf("octets", "digits", "1-3 octets", "labels", "bits", "5"));
            case 5 -> counted(size -> field("(" + size + ") octets"));
            case 6 ->
                "ext 3\n" + field("7") + dice.oneOf("", "ext 3a\n" + field("7"), "ext 3a ... More\n" + field("7"));
            case 7 -> "optional\n" + field("8");
            case 8, 9 ->
                "if " + dice.someLabel() + dice.oneOf(" = 1", " != 0", " < 3") + "\n" + fields(depth - 1)
                        + (dice.between(0, 1) == 0 ? "" : "else\n" + fields(depth - 1)) + "end\n";
            case 10 -> "repeat " + dice.newLabel() + dice.oneOf("", ", 1-3") + "\n" + fields(depth - 1) + "end\n";
            case 11 ->
                counted(size -> "repeat " + dice.newLabel() + ", " + size + " times\n" + fields(depth - 1) + "end\n");
            default -> counted(size -> "within " + size + " octets\n" + fields(depth - 1) + "end\n");
        };
    }

    private String counted(UnaryOperator<String> user) {
        String length = dice.between(0, 5) > 0 ? field("8") : "";
        return length
                + user.apply(dice.oneOf("%s", "%s", "%s + 1", "%s - 1", "(%s + 1) / 2", "2")
                        .formatted(dice.someLabel()));
    }

    private String field(String contents) {
        return dice.newLabel() + " | " + contents + "\n";
    }
}
