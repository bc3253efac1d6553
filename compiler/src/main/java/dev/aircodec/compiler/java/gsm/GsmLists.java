package dev.aircodec.compiler.java.gsm;

import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.List;

/** The methods of a list. An item counts from when it is begun, since an error branch may end the message inside it. */
final class GsmLists {
    private static final Statement BEGIN_ITEM = Statement.line("this.size = in.checkCount(i + 1)");

    private static final String EACH_ITEM = "for (i = 0; i < this.size; i++)";

    private final Scope scope;
    private final Blocks blocks;
    private final IntSet sizes;

    GsmLists(Scope scope) {
        this.scope = scope;
        this.blocks = new Blocks(scope);
        this.sizes = ((Type.ListType) scope.message().type()).size().root();
    }

    void counted(Layout.Counted layout) {
        Code item = blocks.steps(layout.item());
        Statement read = Statement.join(
                Statement.line("int items = in.count($L, $S)", Expressions.reading(scope, layout.count()), ""),
                Statement.join(BEGIN_ITEM, limited(item.read(), layout.item())).inBlock("for (i = 0; i < items; i++)"));
        implement(
                read,
                Statement.join(
                        Statement.line("long required = $L", Expressions.writing(scope, layout.count())),
                        item.write().inBlock(EACH_ITEM),
                        Statement.line("i = -1"),
                        Statement.line("out.expectSize(this.size, required, $S)", "")));
    }

    void repeated(Layout.Repeated layout) {
        Code item = blocks.steps(layout.item());
        Code separator = blocks.steps(layout.separator());
        boolean separated = !layout.separator().isEmpty();
        Statement read = Statement.join(
                separated ? separator.read().inBlock("if (i > 0)") : Statement.NONE,
                BEGIN_ITEM,
                limited(item.read(), layout.item()));
        int least = sizes.min().orElseThrow().intValue();
        if (layout.tentative()) {
            Statement giveUp = Statement.join(
                    least > 0 ? Statement.line("throw mismatch").inBlock("if (i < $L)", least) : Statement.NONE,
                    Statement.line("in.backtrack(mismatch, tried)"),
                    Statement.line("this.size = i"),
                    Statement.line("break"));
            read = Statement.join(
                    Statement.line("long tried = in.mark()"),
                    read.inBlock("try").then(giveUp, "catch ($T mismatch)", RuntimeTypes.FAULT));
        }
        String more = Expressions.sees(layout.more());
        String test = sizes.max()
                .map(most -> "i < " + most + " && (" + more + ")")
                .orElse(more.equals("true") ? "in.hasMore()" : more);
        implement(
                read.inBlock("for (i = 0; $L$L; i++)", least > 0 ? "i < " + least + " || " : "", test),
                Statement.join(
                        checkSize(),
                        Statement.join(
                                        separated ? separator.write().inBlock("if (i > 0)") : Statement.NONE,
                                        item.write())
                                .inBlock(EACH_ITEM)));
    }

    void chained(Layout.Chained layout) {
        Code item = new Branches(scope).chained("more", layout.item());
        implement(
                Statement.join(BEGIN_ITEM, item.read(), Statement.line("break").inBlock("if (!more)"))
                        .inBlock("for (i = 0; ; i++)"),
                Statement.join(
                        checkSize(),
                        Statement.join(Statement.line("boolean more = i + 1 < this.size"), item.write())
                                .inBlock(EACH_ITEM)));
    }

    private Statement checkSize() {
        return sizes.equals(IntSet.NATURAL)
                ? Statement.NONE
                : Statement.line("out.checkSize(this.size, $L, $S)", scope.constants.ranges("size", sizes), "");
    }

    /** Keeps items that take no bits from going on for ever. */
    private static Statement limited(Statement read, List<Step> item) {
        boolean takesBits = item.stream()
                .anyMatch(step -> step instanceof Step.Constant
                        || step instanceof Step.Flag
                        || (step instanceof Step.Unsigned number
                                && number.width().constant().isPresent()));
        return takesBits
                ? read
                : Statement.join(
                        Statement.line("int itemStart = in.position()"),
                        read,
                        Statement.line("in.spendEmptyItems(1, $S)", "").inBlock("if (in.position() == itemStart)"));
    }

    private void implement(Statement read, Statement write) {
        Statement noItem = Statement.line("int i = -1");
        scope.reading.implement(
                noItem,
                Direction.depthChecked(scope.message(), Statement.join(Statement.line("this.size = 0"), read)),
                "within(name, i)");
        scope.writing.implement(noItem, write, "within(name, i)");
    }
}
