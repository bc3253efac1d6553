package dev.aircodec.compiler.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds a record together with its {@link Layout}. */
public final class RecordBuilder {
    /** The widest number that a layout may have: what one load gives. */
    public static final int MAX_WIDTH = 56;

    private final List<Member> members = new ArrayList<>();
    private final List<Layout.Step> steps = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    public static Type unsigned(int width) {
        return new Type.IntegerType(Constraint.closed(IntSet.range(0, (1L << width) - 1)), Map.of());
    }

    /** Adds a member and returns its index. These notations repeat labels, so a later one gets a number. */
    public int member(String name, Type type, boolean optional, Doc doc) {
        String unique = name;
        for (int n = 2; !names.add(unique); n++) {
            unique = name + " " + n;
        }
        members.add(Member.of(unique, type, optional, doc));
        return members.size() - 1;
    }

    /** Adds the member that keeps bits without meaning when they differ from their usual value. */
    public Layout.Step usual(String name, int width, long value) {
        Doc doc = new Doc(name, "Present only if the bits were not " + value + ".");
        return new Layout.Usual(member("$" + name, unsigned(width), true, doc), width, value);
    }

    /** Adds the member that keeps what stood in place of spare padding. */
    public Layout.Step padding() {
        Type bits = new Type.BitsType(Constraint.ANY_SIZE, Map.of(), Optional.empty());
        Doc doc = new Doc("spare padding", "Present only if other bits stood there, such as a later release's.");
        return new Layout.Padding(member("$padding", bits, true, doc));
    }

    public void add(Layout.Step step) {
        steps.add(step);
    }

    public Type.RecordType build() {
        return new Type.RecordType(List.copyOf(members), false, List.copyOf(steps));
    }
}
