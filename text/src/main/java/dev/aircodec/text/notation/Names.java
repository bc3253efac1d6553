package dev.aircodec.text.notation;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Member;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of CSN.1 and tables have blanks and signs, which are written as hyphens, and their case does not count. */
final class Names {
    private static final Pattern IDENTIFIER = Pattern.compile("(?![0-9]+([eE][0-9]+)?$)[\\w$]++(?:-\\w++)*+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\w$]+");
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^a-z0-9$]");
    private static final int MAX_SHOWN = 12;

    private Names() {}

    /** Returns the one name among some that is meant. */
    static Optional<String> find(String written, Collection<String> names) {
        if (names.contains(written)) {
            return Optional.of(written);
        }
        List<String> alike = names.stream()
                .filter(name -> loose(name).equals(loose(written)))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    static Optional<Member> member(String written, Descriptor type) {
        return type.member(written)
                .or(() -> find(written, of(type))
                        .or(() -> find(
                                written,
                                type.members().stream()
                                        .flatMap(member -> member.secondName().stream())
                                        .toList()))
                        .flatMap(type::member));
    }

    /** Returns a name as an identifier, or in quotes if no identifier finds it. */
    static String write(String name, Supplier<Collection<String>> names) {
        if (IDENTIFIER.matcher(name).matches()) {
            return name;
        }
        String identifier = SEPARATORS.matcher(name).replaceAll("-").replaceAll("^-|-$", "");
        return IDENTIFIER.matcher(identifier).matches()
                        && find(identifier, names.get()).equals(Optional.of(name))
                ? identifier
                : '"' + name.replace("\"", "\"\"") + '"';
    }

    static List<String> of(Descriptor type) {
        return type.members().stream().map(Member::name).toList();
    }

    /** Lists names for an error. */
    static String some(Collection<String> names) {
        return names.stream()
                        .filter(name -> !name.startsWith("$"))
                        .limit(MAX_SHOWN)
                        .map(name -> write(name, () -> names))
                        .collect(Collectors.joining(", "))
                + (names.size() > MAX_SHOWN ? ", ..." : "");
    }

    static String path(String owner, Descriptor type, int slot) {
        return switch (type.kind()) {
            case HOLDER -> owner;
            case LIST -> owner + "[" + slot + "]";
            default ->
                (owner.isEmpty() ? "" : owner + ".") + type.memberAt(slot).name();
        };
    }

    private static String loose(String name) {
        return NOT_SIGNIFICANT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
