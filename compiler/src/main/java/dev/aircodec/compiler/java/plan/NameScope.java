package dev.aircodec.compiler.java.plan;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Hands out names that must differ. The first to ask for a name keeps it, and later ones get underscores. */
public final class NameScope {
    private final Set<String> taken;

    private NameScope(Set<String> taken, Collection<String> reserved) {
        this.taken = taken;
        taken.addAll(reserved);
    }

    public static NameScope of(String... reserved) {
        return new NameScope(new HashSet<>(), List.of(reserved));
    }

    /** Classes are files, whose names macOS and Windows compare without case. */
    static NameScope forClasses(Collection<String> reserved) {
        return new NameScope(new TreeSet<>(String.CASE_INSENSITIVE_ORDER), reserved);
    }

    public String claim(String wanted) {
        return claim(wanted, List.of());
    }

    /** Claims a name together with what it makes after each prefix. */
    String claim(String wanted, List<String> prefixes) {
        if (taken.contains(wanted) || prefixes.stream().anyMatch(prefix -> taken.contains(prefix + wanted))) {
            return claim(wanted + "_", prefixes);
        }
        taken.add(wanted);
        prefixes.forEach(prefix -> taken.add(prefix + wanted));
        return wanted;
    }
}
