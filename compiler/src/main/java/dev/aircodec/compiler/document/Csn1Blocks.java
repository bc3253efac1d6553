package dev.aircodec.compiler.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the CSN.1 definitions of a standard. Names are often local to a clause, so each clause becomes a file. */
final class Csn1Blocks {
    private static final Pattern HEAD = Pattern.compile("[\\s\\h]*+<([^<>:;]*+)>[\\s\\h]*+(::=.*)?");
    private static final Pattern ASSIGNMENT = Pattern.compile("[\\s\\h]*+::=.*");
    private static final Pattern PROSE =
            Pattern.compile("(Table|Figure|NOTE)\\b[^<>{}]*|(\\p{L}[^\\s\\h<>{}|;]*+[\\s\\h]++){5}[^<>{}|;]*");
    private static final int MAX_NAME = 100;

    private Csn1Blocks() {}

    /** Returns each clause's definitions, under a file name that is made from the first. */
    static Map<String, List<Line>> in(List<Line> lines) {
        Map<String, List<Line>> files = new LinkedHashMap<>();
        List<Line> file = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String code = codeOf(line);
            Matcher head = HEAD.matcher(code);
            if (line.heading()) {
                file = new ArrayList<>();
            }
            if (head.matches()
                    && (head.group(2) != null
                            || lines.subList(i + 1, Math.min(lines.size(), i + 3)).stream()
                                    .anyMatch(next ->
                                            ASSIGNMENT.matcher(next.text()).matches()))) {
                if (file.isEmpty()) {
                    files.put(fileName(head.group(1), files.keySet()), file);
                } else {
                    file.add(line.blank());
                }
                inside = true;
            }
            inside &=
                    !line.heading() && !line.endsCell() && !PROSE.matcher(code).matches();
            if (inside) {
                file.add(line);
            }
            inside &= !code.endsWith(";");
        }
        return files;
    }

    private static String codeOf(Line line) {
        return line.text()
                .replaceFirst("--.*|(?<=;)[\\s\\h]*+[\u2013\u2014].*", "")
                .replace('\u00a0', ' ')
                .strip();
    }

    /** Only letters and digits are kept, so that no name can lead out of a folder. */
    private static String fileName(String definition, Set<String> taken) {
        String stem = definition
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        stem = stem.isEmpty() ? "unnamed" : stem.substring(0, Math.min(stem.length(), MAX_NAME));
        String name = stem + ".csn";
        for (int i = 2; taken.contains(name); i++) {
            name = stem + "_" + i + ".csn";
        }
        return name;
    }
}
