package dev.aircodec.testkit;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.notation.Wildcards;
import java.math.BigInteger;
import java.util.List;

/** Fills a template's wildcards from decisions, so that they shrink. */
record DrawnWildcards(Decisions decisions) implements Wildcards {
    private static final int BUDGET = 8;

    @Override
    public BigInteger upTo(BigInteger max, String key) {
        return decisions.offset(key + "/", max, max);
    }

    @Override
    public void fill(Message message, String key) {
        new MessageBuilder(decisions).withBudgetUpTo(2 * BUDGET).build(message, key + "/", List.of());
    }

    @Override
    public void fill(Message owner, int slot, String key) {
        new MessageBuilder(decisions).build(owner, slot, key + "/", BUDGET);
    }
}
