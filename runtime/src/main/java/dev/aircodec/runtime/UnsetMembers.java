package dev.aircodec.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Finds all the mandatory members that a message lacks, so that one error can name them. */
final class UnsetMembers {
    static final String REASON = "a mandatory member is not set";

    private static final int MAX_SHOWN = 30;

    private final List<String> paths = new ArrayList<>();

    private UnsetMembers() {}

    /** Returns what is to follow the reason of the first that the encoder met, which may be nothing. */
    static String beside(String first, AbstractMessage message) {
        UnsetMembers unset = new UnsetMembers();
        unset.collect(message, "");
        unset.paths.remove(first);
        return unset.paths.isEmpty()
                ? ""
                : unset.paths.stream()
                        .limit(MAX_SHOWN)
                        .collect(Collectors.joining(
                                ", ", "; nor is ", unset.paths.size() > MAX_SHOWN ? " and more" : ""));
    }

    private void collect(AbstractMessage message, String path) {
        Descriptor type = message.descriptor();
        for (int slot = 0; slot < message.slotCount() && paths.size() <= MAX_SHOWN + 1; slot++) {
            Member member = type.memberAt(slot);
            if (message.holds(slot)
                    && !member.type().kind().isScalar()
                    && message.part(slot) instanceof AbstractMessage inner) {
                collect(inner, pathOf(path, type, slot));
            } else if (type.kind() == Kind.RECORD
                    && !message.holds(slot)
                    && !member.isOptional()
                    && !member.hasFallback()
                    && member.addition() < 0) {
                paths.add(pathOf(path, type, slot));
            }
        }
    }

    private static String pathOf(String owner, Descriptor type, int slot) {
        return type.kind() == Kind.LIST
                ? owner + "[" + slot + "]"
                : (owner.isEmpty() ? "" : owner + ".") + type.memberAt(slot).name();
    }
}
