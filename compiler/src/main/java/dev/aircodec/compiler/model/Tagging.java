package dev.aircodec.compiler.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The tags of a value in BER.
 *
 * @param explicit those that each wrap the next, the outermost first
 * @param own that of the contents, which a CHOICE or an open type lacks
 * @param outermost those that its encoding may start with; none for any
 */
public record Tagging(List<Tag> explicit, Optional<Tag> own, List<Tag> outermost) {
    public static final Tagging NONE = new Tagging(List.of(), Optional.empty(), List.of());

    /** The classes of tag, in their canonical order (X.680 8.6). */
    public enum TagClass {
        UNIVERSAL(0),
        APPLICATION(1),
        CONTEXT(2),
        PRIVATE(3);

        private final int code;

        TagClass(int code) {
            this.code = code;
        }

        /** Returns its two bits in BER (X.690 8.1.2.2). */
        public int code() {
            return code;
        }
    }

    /** A tag. */
    public record Tag(TagClass tagClass, int number) implements Comparable<Tag> {
        @Override
        public int compareTo(Tag other) {
            return Comparator.comparing(Tag::tagClass)
                    .thenComparingInt(Tag::number)
                    .compare(this, other);
        }

        @Override
        public String toString() {
            return "[" + (tagClass == TagClass.CONTEXT ? "" : tagClass + " ") + number + "]";
        }
    }
}
