package dev.aircodec.runtime.internal.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The working storage of codings. They are shared between threads, so each stream has its own. */
final class Workspaces {
    /** They are few, so a search beats a hash. */
    private final List<Supplier<?>> makers = new ArrayList<>();

    private final List<Object> objects = new ArrayList<>();

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // each object lies beside the maker that made it
    <W> W get(Supplier<W> maker) {
        for (int i = 0; i < makers.size(); i++) {
            if (makers.get(i) == maker) {
                return (W) objects.get(i);
            }
        }
        W made = maker.get();
        makers.add(maker);
        objects.add(made);
        return made;
    }
}
