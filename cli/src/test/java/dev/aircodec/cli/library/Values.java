package dev.aircodec.cli.library;

import dev.aircodec.runtime.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the value of a field, and the quantity that it stands for, with tshark's. */
final class Values {
    private static final Pattern NUMBER = Pattern.compile("0x\\p{XDigit}+|-?\\d+");
    /** Takes in the zero groups that an IPv6 address may leave out. */
    private static final Pattern NOT_PLAIN = Pattern.compile(":0\\b|[^A-Za-z0-9]");

    private static final Pattern QUANTITY = Pattern.compile("(?i)(?<![\\w.^/])(-?\\d+(?:[.,]\\d+)?) ?"
            + "(ms|s|sec|min|h|hr|hour|dbm|db|kbit/s|kbps|mbps|octet)(?:ond|ute)?s?\\b(?!/)");
    private static final Map<String, Quantity> UNITS = Map.of(
            "ms", new Quantity(0.001, "s"),
            "sec", new Quantity(1, "s"),
            "min", new Quantity(60, "s"),
            "h", new Quantity(3600, "s"),
            "hr", new Quantity(3600, "s"),
            "hour", new Quantity(3600, "s"),
            "kbps", new Quantity(1, "kbit/s"),
            "mbps", new Quantity(1000, "kbit/s"));

    private record Quantity(double amount, String unit) {}

    private Values() {}

    static boolean agree(Leaf ours, Shown theirs) {
        if (ours.kind() == Kind.TEXT) {
            return ours.value().matches("\\d+") ? digitsAgree(ours, theirs) : textsAgree(ours, theirs);
        }
        // For the items of an array tshark has their index.
        if (ours.value().isEmpty()
                || !NUMBER.matcher(theirs.value()).matches()
                || theirs.text().contains("(Count ")) {
            return true;
        }
        BigInteger value = new BigInteger(ours.value());
        // For some fields tshark has the octet in hex, or what the value stands for.
        if (number(theirs.value()).equals(value)
                || (!theirs.masked() && theirs.text().equals("%02x".formatted(value)))
                || theirs.text().contains("(Raw " + value + " ")
                || firstWord(ours.meaning()).equals(theirs.value())
                || (!ours.meaning().isEmpty()
                        && theirs.text().matches(Pattern.quote(ours.meaning()) + " \\p{Alpha}+"))) {
            return true;
        }
        // The library has timers in seconds.
        return value.signum() < 0
                ? theirs.text().contains("deactivated")
                : quantities(theirs.text()).contains(new Quantity(value.doubleValue(), "s"));
    }

    /** Where both give amounts of one unit, one of those must be the same; a range is written in many ways. */
    static boolean meaningsAgree(Leaf ours, Shown theirs) {
        boolean comparable = false;
        for (Quantity one : quantities(ours.meaning())) {
            for (Quantity other : quantities(theirs.text())) {
                if (one.unit().equals(other.unit())) {
                    if (Math.abs(one.amount() - other.amount()) < 1e-6) {
                        return true;
                    }
                    comparable = true;
                }
            }
        }
        return !comparable;
    }

    /** tshark drops the leading zeros of some. */
    private static boolean digitsAgree(Leaf ours, Shown theirs) {
        return theirs.text().contains(ours.value())
                || !theirs.value().matches("\\d+")
                || number(theirs.value()).equals(number(ours.value()));
    }

    /** Only the letters and digits of ASCII are written alike. */
    private static boolean textsAgree(Leaf ours, Shown theirs) {
        if (ours.value().chars().anyMatch(Character::isISOControl)) {
            // tshark escapes these, and stops at a zero.
            return true;
        }
        String plain = plain(ours.value());
        // Among digits, tshark takes a last f for a filler, and has ? for any other that is not decimal.
        String digits = ours.value().replaceFirst("f$", "").replaceAll("\\D", "?");
        return plain(theirs.value()).equals(plain)
                || plain(theirs.text()).equals(plain)
                || digits.equals(theirs.value());
    }

    private static String plain(String text) {
        return NOT_PLAIN.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static String firstWord(String text) {
        return text.split(" ", 2)[0];
    }

    private static BigInteger number(String text) {
        return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
    }

    private static List<Quantity> quantities(String text) {
        List<Quantity> found = new ArrayList<>();
        for (Matcher next = QUANTITY.matcher(text); next.find(); ) {
            String name = next.group(2).toLowerCase(Locale.ROOT);
            Quantity unit = UNITS.getOrDefault(name, new Quantity(1, name));
            found.add(new Quantity(Double.parseDouble(next.group(1).replace(',', '.')) * unit.amount(), unit.unit()));
        }
        return found;
    }
}
