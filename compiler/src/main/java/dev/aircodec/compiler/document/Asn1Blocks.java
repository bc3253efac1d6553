package dev.aircodec.compiler.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the ASN.1 of a standard: what stands between ASN1START and ASN1STOP, and modules that have no such markers. */
final class Asn1Blocks {
    private static final String COMMENT = "[\\s\\h]*+(?:--|[\u2013\u2014]++)[\\s\\h]*+";
    private static final Pattern START =
            Pattern.compile(COMMENT + "(/[^/]*example[^/]*/)?[\\s\\h]*+ASN1START\\b.*", Pattern.CASE_INSENSITIVE);
    private static final Pattern STOP =
            Pattern.compile(COMMENT + "(/[^/]*/)?[\\s\\h]*+ASN1STOP\\b.*", Pattern.CASE_INSENSITIVE);

    private static final Pattern HEADER =
            Pattern.compile(" ?[A-Z][\\w\u2011-]*+ ?(\\{[^{}]*+})? ?DEFINITIONS[A-Z ]*+::= ?BEGIN\\b");
    private static final Pattern END = Pattern.compile("[\\s\\h]*+END[\\s\\h]*+(" + COMMENT + ".*)?");
    private static final int HEADER_LINES = 12;

    private final List<Line> lines;
    private final List<Line> found = new ArrayList<>();

    private Asn1Blocks(List<Line> lines) {
        this.lines = lines;
    }

    static List<Line> in(List<Line> lines) throws DocumentException {
        Asn1Blocks blocks = new Asn1Blocks(lines);
        int free = 0;
        for (int i = 0; i < lines.size(); i++) {
            Matcher start = START.matcher(lines.get(i).text());
            OptionalInt header =
                    lines.get(i).text().contains("DEFINITIONS") ? blocks.headerAround(i, free) : OptionalInt.empty();
            if (start.matches() || header.isPresent()) {
                i = start.matches() ? blocks.marked(i, start.group(1) != null) : blocks.unmarked(header.getAsInt());
                free = i + 1;
            }
        }
        return blocks.found;
    }

    /** Returns the block's last line. */
    private int marked(int start, boolean example) throws DocumentException {
        for (int i = start + 1;
                i < lines.size() && !START.matcher(lines.get(i).text()).matches();
                i++) {
            Line line = lines.get(i);
            if (STOP.matcher(line.text()).matches()) {
                return i;
            }
            if (!example) {
                found.add(line);
            }
        }
        throw DocumentException.at(lines.get(start), "this ASN1START has no ASN1STOP");
    }

    private int unmarked(int start) throws DocumentException {
        for (int i = start; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (START.matcher(line.text()).matches()) {
                return i - 1;
            }
            found.add(line.heading() ? line.blank() : line);
            if (END.matcher(line.text()).matches()) {
                return i;
            }
        }
        throw DocumentException.at(lines.get(start), "this module has no END");
    }

    /** Returns where a module's name is, if a line that says DEFINITIONS is part of its header. */
    private OptionalInt headerAround(int line, int free) {
        return IntStream.iterate(line, first -> first >= Math.max(free, line - HEADER_LINES), first -> first - 1)
                .filter(first -> {
                    String text = lines.subList(first, Math.min(lines.size(), line + HEADER_LINES)).stream()
                            .map(one -> one.text().replaceFirst("--.*", ""))
                            .collect(Collectors.joining(" "));
                    return HEADER.matcher(text.replaceAll("[\\s\\h]+", " ")).lookingAt();
                })
                .findFirst();
    }
}
