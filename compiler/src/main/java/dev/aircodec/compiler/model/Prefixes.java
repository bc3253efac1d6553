package dev.aircodec.compiler.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which some bits may start. Each is written with 0, 1, L, H, and a dot for any bit. */
public record Prefixes(List<String> patterns) {
    /** Matches whatever comes. */
    public static final Prefixes ANY = new Prefixes(List.of(""));

    /** Matches if a bit is left. */
    public static final Prefixes MORE = new Prefixes(List.of("."));

    public boolean overlaps(Prefixes other) {
        return patterns.stream().anyMatch(other::overlaps);
    }

    /** Returns the shortest prefixes that still tell these from others. */
    public Prefixes apartFrom(Prefixes others) {
        return new Prefixes(patterns.stream()
                .map(pattern -> {
                    int length = pattern.length();
                    while (length > 0 && !others.overlaps(pattern.substring(0, length - 1))) {
                        length--;
                    }
                    return pattern.substring(0, length).replaceFirst("\\.+$", "");
                })
                .distinct()
                .toList());
    }

    public Prefixes plus(Prefixes other) {
        return new Prefixes(Stream.concat(patterns.stream(), other.patterns.stream())
                .distinct()
                .toList());
    }

    /** Returns a pattern as a number, with a 1 for each symbol that is among some. */
    public static long mask(String pattern, String symbols) {
        return pattern.chars()
                .mapToLong(c -> symbols.indexOf(c) >= 0 ? 1 : 0)
                .reduce(0, (high, low) -> high << 1 | low);
    }

    /** Returns the pattern of a number. */
    public static String of(long value, int width) {
        return Long.toBinaryString(1L << width | value).substring(1);
    }

    private boolean overlaps(String pattern) {
        return patterns.stream()
                .anyMatch(own -> IntStream.range(0, Math.min(own.length(), pattern.length()))
                        .noneMatch(i -> "01 10 LH HL".contains("" + own.charAt(i) + pattern.charAt(i))));
    }
}
