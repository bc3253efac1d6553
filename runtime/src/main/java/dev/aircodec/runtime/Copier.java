package dev.aircodec.runtime;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.internal.bits.ByteStorage;

/** Deep copies, into the storage that the target already has. */
final class Copier {
    private Copier() {}

    /** Copies between values of one type that may be the same, or lie one inside the other. */
    @SuppressWarnings("ReferenceEquality")
    static void assign(Part source, Part target) {
        requireNonNull(source, "a value cannot be null; clear the member to make it absent");
        if (source == target) {
            return;
        }
        if (source instanceof AbstractMessage from
                && from.descriptor().isRecursive()
                && (reaches(from, target) || reaches((AbstractMessage) target, from))) {
            AbstractMessage detached = from.newMessage();
            copy(from, detached);
            copy(detached, target);
        } else {
            copy(source, target);
        }
    }

    static void copy(Part source, Part target) {
        if (!(source instanceof AbstractMessage from)) {
            ByteStorage.copy((ByteStorage) source, (ByteStorage) target);
            return;
        }
        AbstractMessage to = (AbstractMessage) target;
        Descriptor type = from.descriptor();
        to.clear();
        for (int slot = 0, count = from.slotCount(); slot < count; slot++) {
            if (from.holds(slot)) {
                to.occupy(slot);
                if (type.memberAt(slot).type().kind().isScalar()) {
                    to.scalar(slot, from.scalar(slot));
                } else {
                    copy(from.part(slot), to.part(slot));
                }
            }
        }
        to.copyUnknown(from);
        to.partRules = from.partRules;
        to.itemRules = from.itemRules;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean reaches(AbstractMessage outer, Part inner) {
        for (int slot = 0, count = outer.slotCount(); slot < count; slot++) {
            if (outer.holds(slot) && outer.descriptor().memberAt(slot).type().isRecursive()) {
                AbstractMessage child = (AbstractMessage) outer.part(slot);
                if (child == inner || reaches(child, inner)) {
                    return true;
                }
            }
        }
        return false;
    }
}
