package dev.aircodec.compiler.archive;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One version of a standard.
 *
 * @param number such as {@code 38.331}, or for one in parts {@code 38.101-1}
 * @param version the release, and the technical and editorial versions
 */
public record StandardNumber(String number, List<Integer> version, Optional<String> sha256) {
    public static final String SCHEME = "3gpp:";

    private static final Pattern FORM = Pattern.compile(
            SCHEME
                    + "(\\d\\d\\.\\d{2,3}(?:-\\d{1,2}){0,2}):(\\d\\d?)\\.(\\d\\d?)\\.(\\d\\d?)(?:#sha256=(\\p{XDigit}{64}))?",
            Pattern.CASE_INSENSITIVE);

    public static Optional<StandardNumber> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return !parts.matches()
                ? Optional.empty()
                : Optional.of(new StandardNumber(
                        parts.group(1),
                        Stream.of(2, 3, 4)
                                .map(parts::group)
                                .map(Integer::valueOf)
                                .toList(),
                        Optional.ofNullable(parts.group(5)).map(hash -> hash.toLowerCase(Locale.ROOT))));
    }

    /** Each number of the version is one character, 0 to 9 and a to z, or if any is too large for that, two digits. */
    public String fileName() {
        boolean large = version.stream().anyMatch(part -> part >= Character.MAX_RADIX);
        return number.replace(".", "") + "-"
                + version.stream()
                        .map(part -> large
                                ? String.format(Locale.ROOT, "%02d", part)
                                : Integer.toString(part, Character.MAX_RADIX))
                        .collect(Collectors.joining())
                + ".zip";
    }

    public String pathInArchive() {
        return number.substring(0, 2) + "_series/" + number + "/" + fileName();
    }
}
