package dev.aircodec.cli.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Hex on one line, plain or as C, ASN.1 and logs write it, or on several as a dump with offsets. */
public final class HexText {
    private static final Pattern PLAIN = Pattern.compile("(?:\\p{XDigit}{2})*+");
    private static final Pattern COMMENT = Pattern.compile("(#|//|--|/\\*| [\u2013\u2014] (?!\\p{XDigit}{2}\\b)).*");
    private static final Pattern QUOTED = Pattern.compile("['\u2018\u2019]([^'\u2019]*+)['\u2019] ?[HhOo]");
    private static final Pattern SEPARATORS = Pattern.compile("[ :,\\-\u2011\u2013]++|(?=\\\\x)");
    private static final Pattern DUMP_START =
            Pattern.compile(" *+(0x)?(0{4,}+(: |  )|0{6,}+ (?=\\p{XDigit}{2} )) *+\\p{XDigit}{2}.*");
    private static final Pattern DUMP_LINE = Pattern.compile(" *+(?:0x)?(\\p{XDigit}{4,8}+)(?::? ++(.*))?");
    private static final Pattern DUMP_GROUP = Pattern.compile("( {0,2}+|-)((?:\\p{XDigit}{2}){1,2}+)(?![^ -])");
    private static final String REPEATED_ROWS = "*";
    private static final int OCTETS_A_LINE = 16;

    private HexText() {}

    /** Reads a message that starts with some text, and takes from the lines what a dump has more. */
    public static byte[] read(String first, Lines rest) throws IOException {
        if (PLAIN.matcher(first).matches()
                || !DUMP_START.matcher(blanked(first)).matches()) {
            return parse(first);
        }
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        String fault = "";
        for (String line = first; line != null; line = continues(rest.peek(), octets.size()) ? rest.take() : null) {
            if (line.strip().equals(REPEATED_ROWS) && !repeatLastRow(octets, rest.peek()) && fault.isEmpty()) {
                fault = "the * of a dump must stand between a whole row and the offset at which its repeats end";
            }
            Matcher parts = DUMP_LINE.matcher(blanked(line));
            if (parts.matches() && Long.parseLong(parts.group(1), 16) != octets.size() && fault.isEmpty()) {
                fault = String.format(
                        Locale.ROOT, "the dump goes on at offset %s after %d octets", parts.group(1), octets.size());
            }
            row(parts.matches() && parts.group(2) != null ? parts.group(2) : "", octets);
        }
        if (!fault.isEmpty()) {
            throw new BadInput(fault);
        }
        return octets.toByteArray();
    }

    public static byte[] parse(String text) {
        if (PLAIN.matcher(text).matches()) {
            return HexFormat.of().parseHex(text);
        }
        String bare = COMMENT.matcher(blanked(text))
                .replaceFirst("")
                .replaceAll("^[ {\\[\"\u201c]++|[ }\\];\"\u201d\u001a]++$", "");
        Matcher quoted = QUOTED.matcher(bare);
        List<String> groups = quoted.matches()
                ? List.of(quoted.group(1).replace(" ", ""))
                : SEPARATORS
                        .splitAsStream(bare)
                        .filter(group -> !group.isEmpty())
                        .toList();
        if (groups.size() > 1
                && groups.get(0).matches("0{4,}")
                && groups.stream().skip(1).allMatch(group -> group.length() == 2)
                && groups.size() > 2) {
            throw new BadInput("'" + groups.get(0)
                    + "' may be an offset or octets; put two blanks after an offset, or write each octet apart");
        }
        return HexFormat.of()
                .parseHex(groups.stream()
                        .map(group -> digits(group, groups.size() > 1))
                        .collect(Collectors.joining()));
    }

    private static String digits(String group, boolean oneOfSeveral) {
        String digits = group.replaceFirst("^(0[xX]|\\\\x)", "");
        digits.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst().ifPresent(c -> {
            throw new BadInput("'" + Character.toString(c) + "' is not a hex digit"
                    + (c > '~' ? "; for raw octets, give --binary" : ""));
        });
        if (digits.length() == 1 && group.length() > 1) {
            return "0" + digits;
        }
        if (digits.length() % 2 != 0) {
            throw new BadInput(
                    oneOfSeveral
                            ? "'" + group + "' has an odd number of hex digits, so it is unclear where the octets start"
                            : "an odd number of hex digits, " + digits.length() + ", cannot be octets");
        }
        return digits;
    }

    /** A line that is only an offset ends the output of hexdump. */
    private static boolean continues(@Nullable String line, int octets) {
        Matcher parts = DUMP_LINE.matcher(blanked(line == null ? "" : line));
        if (!parts.matches()) {
            return line != null && line.strip().equals(REPEATED_ROWS);
        }
        long offset = Long.parseLong(parts.group(1), 16);
        return offset == octets || (offset > 0 && offset % OCTETS_A_LINE == 0 && parts.group(2) != null);
    }

    /** Writes out the rows for which hexdump prints a star, and tells whether the next line says how many they are. */
    private static boolean repeatLastRow(ByteArrayOutputStream octets, @Nullable String next) {
        Matcher parts = DUMP_LINE.matcher(blanked(next == null ? "" : next));
        long end = parts.matches() ? Long.parseLong(parts.group(1), 16) : 0;
        int size = octets.size();
        if (size == 0 || size % OCTETS_A_LINE != 0 || end <= size || end > Input.MAX_WHOLE) {
            return false;
        }
        byte[] row = Arrays.copyOfRange(octets.toByteArray(), size - OCTETS_A_LINE, size);
        while (octets.size() < end) {
            octets.write(row, 0, (int) Math.min(OCTETS_A_LINE, end - octets.size()));
        }
        return true;
    }

    /** The characters beside the octets come after a wider gap than the one in the middle of a row. */
    private static void row(String text, ByteArrayOutputStream octets) {
        Matcher group = DUMP_GROUP.matcher(text);
        int count = 0;
        while (count < OCTETS_A_LINE
                && group.lookingAt()
                && (group.group(1).length() < 2 || count == OCTETS_A_LINE / 2)) {
            octets.writeBytes(HexFormat.of().parseHex(group.group(2)));
            count += group.group(2).length() / 2;
            group.region(group.end(), text.length());
        }
    }

    private static String blanked(String text) {
        return text.replace("\t", "  ").replaceAll("[\\s\\h\u200b]", " ").stripTrailing();
    }
}
