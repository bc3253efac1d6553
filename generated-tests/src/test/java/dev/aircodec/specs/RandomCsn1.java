package dev.aircodec.specs;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Writes a small CSN.1 file that defines {@code Top}. It follows the syntax, and need not make sense. */
final class RandomCsn1 {
    private final Dice dice;

    private RandomCsn1(Dice dice) {
        this.dice = dice;
    }

    static String of(long seed) {
        RandomCsn1 writer = new RandomCsn1(new Dice(seed));
        String inner = writer.parts(1, false);
        return "< Top > ::= " + writer.parts(2, true)
                + writer.dice.oneOf("", "", " < spare padding >", " //", " < padding bits >") + " ;\n< Inner > ::= "
                + inner + " ;\n";
    }

    private String parts(int depth, boolean top) {
        return dice.several(1, 3, " ", () -> part(depth, top));
    }

    private String part(int depth, boolean top) {
        Supplier<String> inside = () -> parts(depth - 1, top);
        return switch (dice.between(0, depth == 0 ? 7 : 19)) {
            case 0, 1, 2 -> field("bit (" + dice.between(1, 4) + ")");
            case 3 ->
                field(dice.oneOf(
                        "bit",
                        "octet (1)",
                        "bit (40)",
                        "bit (70)",
                        "L | H",
                        "bit (2) exclude 11",
                        "bit (2) == 10",
                        "octet **"));
            case 4 -> dice.oneOf("0", "1", "L", "H", "< spare bit >", "< spare bit (2) >", "{ 0 | 1 }", "null");
            case 5 -> counted(size -> field(dice.oneOf("bit", "octet") + " (" + size + ")"));
            case 6 -> top ? dice.oneOf("< Inner >", field("< Inner >")) : field("bit (3)");
            case 7 -> counted(size -> field("bit (2)") + " * (" + size + ")");
            case 8, 9 ->
                "{ " + dice.oneOf("0 | 1 ", "L | H ", "null | L | H ", "null | 0 bit ** = < no string > | 1 ")
                        + inside.get() + " }";
            case 10 -> "{ 0 " + inside.get() + " | 1 " + inside.get() + " }";
            case 11 -> "{ 00 " + inside.get() + " | 01 | 1 " + inside.get() + " }";
            case 12 -> "{ 1 " + inside.get() + " } ** 0";
            case 13 -> counted(size -> "{ " + inside.get() + " } * (" + size + ")");
            case 14 ->
                counted(size ->
                        "< bit (" + size + ") & { " + inside.get() + dice.oneOf(" < spare bits >", "", " //") + " } >");
            case 15 -> "{ " + inside.get() + " } " + dice.oneOf("//", "* 2", "**");
            case 16 -> "{ 0 " + inside.get() + " ! < Error : bit (*) = < no string > > }";
            case 17 -> field(inside.get());
            case 18 -> "{ " + inside.get() + " | " + inside.get() + " }";
            default -> "{ null | " + inside.get() + " }";
        };
    }

    private String counted(UnaryOperator<String> user) {
        String count = dice.between(0, 3) > 0 ? field("bit (" + dice.between(1, 4) + ")") + " " : "";
        String value = dice.oneOf("val", "val", "val", "val", "len") + " (" + dice.someLabel() + ")";
        return count
                + user.apply(dice.oneOf("%s", "%s", "%s + 1", "2 * %s", "(%s + 1) / 2", "5 - %s")
                        .formatted(value));
    }

    private String field(String contents) {
        return "< " + dice.newLabel() + " : " + contents + " >";
    }
}
