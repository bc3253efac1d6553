package dev.aircodec.runtime.internal.coding;

import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** The working storage of codings. They are shared between threads, so each stream has its own. */
final class Workspaces {
    private final IdentityHashMap<Supplier<?>, Object> byMaker = new IdentityHashMap<>();

    @SuppressWarnings("unchecked") // each object lies under the maker that made it
    <W> W get(Supplier<W> maker) {
        return (W) byMaker.computeIfAbsent(maker, Supplier::get);
    }
}
