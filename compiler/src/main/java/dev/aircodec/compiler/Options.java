package dev.aircodec.compiler;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** What to generate. Instances are immutable. */
public final class Options {
    private final String packageName;
    private final Set<Rules> rules;
    private final List<String> roots;
    private final boolean recordOffsets;
    private final boolean strict;
    private final boolean lenient;

    private Options(
            String packageName,
            Set<Rules> rules,
            List<String> roots,
            boolean recordOffsets,
            boolean strict,
            boolean lenient) {
        this.packageName = packageName;
        this.rules = Collections.unmodifiableSet(EnumSet.copyOf(rules));
        this.roots = List.copyOf(roots);
        this.recordOffsets = recordOffsets;
        this.strict = strict;
        this.lenient = lenient;
    }

    /**
     * Asks for UPER codecs for every type.
     *
     * @throws SpecException if Java does not allow the package's name
     */
    public static Options forPackage(String packageName) {
        if (!SourceVersion.isName(packageName) || packageName.matches("java(\\..*)?")) {
            throw new SpecException("'" + packageName + "' cannot be the name of a Java package");
        }
        return new Options(packageName, Set.of(Rules.UPER), List.of(), false, false, false);
    }

    public Options withRules(Set<Rules> chosen) {
        return new Options(packageName, chosen, roots, recordOffsets, strict, lenient);
    }

    /** Asks only for these types, as {@code Name} or {@code Module.Name}, and what they reach. None means all. */
    public Options withRoots(List<String> names) {
        return new Options(packageName, rules, names, recordOffsets, strict, lenient);
    }

    /** Asks for decoders that can note where each field lay, and are slower for it. */
    public Options withRecordOffsets(boolean record) {
        return new Options(packageName, rules, roots, record, strict, lenient);
    }

    /** Asks for every warning to be an error. */
    public Options withStrict(boolean noWarnings) {
        return new Options(packageName, rules, roots, recordOffsets, noWarnings, lenient);
    }

    /**
     * Asks for every type that can be used, when there are no roots: a faulty ASN.1 definition is then only a warning,
     * even in a user's own file.
     */
    public Options withLenient(boolean usableTypes) {
        return new Options(packageName, rules, roots, recordOffsets, strict, usableTypes);
    }

    public String packageName() {
        return packageName;
    }

    public Set<Rules> rules() {
        return rules;
    }

    public List<String> roots() {
        return roots;
    }

    public boolean recordOffsets() {
        return recordOffsets;
    }

    public boolean strict() {
        return strict;
    }

    public boolean lenient() {
        return lenient;
    }

    @Override
    public String toString() {
        return packageName + " " + rules + " " + roots + " " + recordOffsets + " " + strict + " " + lenient;
    }
}
