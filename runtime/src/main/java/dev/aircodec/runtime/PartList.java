package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Growth;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A list of messages or strings. The list owns its items, and reuses them after {@link #clear}.
 *
 * @param <T> the class of the items
 */
public abstract class PartList<T extends Part> extends ListMessage implements Iterable<T> {
    private static final Part[] NONE = {};

    private Part[] items = NONE;
    private int created;

    protected PartList() {}

    public final T get(int index) {
        return reuse(Objects.checkIndex(index, size));
    }

    /** Appends an empty item and returns it, to be filled. */
    public final T add() {
        T item = reuse(size);
        item.clear();
        size++;
        return item;
    }

    @Override
    public final void remove(int index) {
        T removed = get(index);
        size--;
        System.arraycopy(items, index + 1, items, index, size - index);
        items[size] = removed;
    }

    /** Returns a new iterator. A loop over {@link #get} allocates nothing. */
    @Override
    public final Iterator<T> iterator() {
        return IntStream.range(0, size).mapToObj(this::get).iterator();
    }

    protected abstract T newItem();

    protected final NoSuchElementException noItem(String name) {
        return new NoSuchElementException(descriptor().name() + " has no '" + name + "'");
    }

    /** Appends a copy. The size grows last, as the source may contain this list. */
    protected final void append(Part item) {
        Copier.assign(item, reuse(size));
        size++;
    }

    @SuppressWarnings("unchecked") // only newItem() fills the array
    protected final T reuse(int index) {
        if (index >= created) {
            create();
        }
        return (T) items[index];
    }

    @Override
    protected final Part part(int slot) {
        return reuse(slot);
    }

    @Override
    protected final void dropParts() {
        items = NONE;
        created = 0;
    }

    @Override
    final void reserve(int count) {
        if (count > items.length) {
            Growth.add((long) Integer.BYTES * (count - items.length));
            items = Arrays.copyOf(items, count);
        }
    }

    private void create() {
        if (created == items.length) {
            reserve(Math.max(4, 2 * created));
        }
        items[created++] = newItem();
    }
}
