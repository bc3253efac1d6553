package dev.aircodec.runtime.internal.bits;

import dev.aircodec.runtime.Message;
import java.util.ArrayList;
import java.util.List;

/** The messages around the one at hand, as far up as an open type inside them has its key. */
public final class KeyOwners {
    private final List<Message> stack = new ArrayList<>();

    KeyOwners() {}

    public void push(Message owner) {
        stack.add(owner);
    }

    public void pop() {
        stack.remove(stack.size() - 1);
    }

    /** Returns the message so many levels above the one at hand, not counting that if it was pushed too. */
    public Message above(int levels) {
        return stack.get(stack.size() - levels);
    }
}
