package dev.aircodec.testkit;

import java.util.Locale;
import java.util.Optional;

/** Builds the text of times and addresses, whose form no constraint states. */
final class Times {
    private Times() {}

    /** Returns nothing for a type that is not a time. */
    static Optional<String> of(String type, Decisions decisions, String path) {
        String format = switch (type) {
            case "DATE" -> "%1$04d-%2$02d-%3$02d";
            case "TIME-OF-DAY" -> "%4$02d:%5$02d:%6$02d";
            case "DATE-TIME" -> "%1$04d-%2$02d-%3$02dT%4$02d:%5$02d:%6$02d";
            case "GeneralizedTime" -> "%1$04d%2$02d%3$02d%4$02d%5$02d%6$02dZ";
            case "UTCTime" -> "%6$02d%2$02d%3$02d%4$02d%5$02d%6$02dZ";
            case "DURATION" -> "P%1$dY%2$dM%3$dDT%6$dS";
            case "IPv4 address" -> "10.%2$d.%5$d.%6$d";
            case "IPv6 address" -> "2001:db8::%2$x:%1$x";
            default -> "";
        };
        if (format.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                format,
                1600 + decisions.index(path + "year", 800, true),
                1 + decisions.index(path + "month", 12, true),
                1 + decisions.index(path + "day", 28, true),
                decisions.index(path + "hour", 24, true),
                decisions.index(path + "minute", 60, true),
                decisions.index(path + "second", 60, true)));
    }
}
