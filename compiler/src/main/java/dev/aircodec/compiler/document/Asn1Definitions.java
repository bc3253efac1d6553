package dev.aircodec.compiler.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds ASN.1 assignments among prose by their layout, since only a module's own text can be given to the parser. */
final class Asn1Definitions {
    /** A name, perhaps parameters, and for a value, an object or a set its governor. */
    private static final Pattern HEAD = Pattern.compile(
            "([A-Za-z][\\w-]*+)\\s*+(?:\\{[^{}]*+}\\s*+)?(?:[A-Z][\\w.-]*+\\s*+){0,2}+(?:\\([^:]*\\)\\s*+)?::=.*");

    private static final Pattern UNFINISHED = Pattern.compile(
            ".*(?:::=|[,|\\]]|\\b(?:OF|SEQUENCE|SET|CHOICE|ENUMERATED|CLASS|SYNTAX|IMPLICIT|EXPLICIT|OCTET|BIT))");
    private static final Pattern CONTINUATION = Pattern.compile("(?:[({}]|::=|OF\\b|SIZE\\b|WITH SYNTAX\\b).*");

    /**
     * An assignment, with the comments above it.
     *
     * @param example whether the prose presents it as one
     */
    record Definition(String name, List<Line> lines, boolean example) {}

    private Asn1Definitions() {}

    static List<Definition> in(List<Line> lines) {
        List<Definition> found = new ArrayList<>();
        int free = 0;
        for (int i = 0; i < lines.size(); i = Math.max(i + 1, free)) {
            Optional<String> name = nameAt(lines, i);
            if (name.isPresent()) {
                int first = i;
                while (first > free && lines.get(first - 1).code().isEmpty()) {
                    first--;
                }
                boolean follows = first == free && !found.isEmpty();
                boolean example = follows ? found.get(found.size() - 1).example() : Line.isExample(lines, i);
                free = endOf(lines, i);
                found.add(new Definition(name.get(), List.copyOf(lines.subList(first, free)), example));
            }
        }
        return found;
    }

    /** Returns the index after the last line of ASN.1 that comes before any prose. */
    static int endOfCode(List<Line> lines) {
        int end = 0;
        for (int i = 0; i < lines.size() && !lines.get(i).isProse(); i = Math.max(i + 1, end)) {
            String code = lines.get(i).code();
            if (nameAt(lines, i).isPresent()) {
                end = endOf(lines, i);
            } else if (code.endsWith(";") || code.endsWith("BEGIN") || code.equals("END")) {
                end = i + 1;
            }
        }
        return end;
    }

    private static Optional<String> nameAt(List<Line> lines, int index) {
        if (!lines.get(index).text().contains("::=")
                && !(index + 1 < lines.size() && lines.get(index + 1).text().contains("::="))) {
            return Optional.empty();
        }
        String code = lines.get(index).code();
        String next = index + 1 < lines.size() ? lines.get(index + 1).code() : "";
        Matcher head = HEAD.matcher(next.startsWith("::=") ? code + " " + next : code);
        return head.matches() && !code.contains("DEFINITIONS") ? Optional.of(head.group(1)) : Optional.empty();
    }

    private static int endOf(List<Line> lines, int start) {
        int end = start;
        int depth = 0;
        String last = "";
        for (int i = start; i < lines.size(); i++) {
            String code = lines.get(i).code();
            if (code.isEmpty()) {
                continue;
            }
            boolean goesOn = depth > 0
                    || UNFINISHED.matcher(last).matches()
                    || CONTINUATION.matcher(code).matches();
            if (i > start
                    && (!goesOn || lines.get(i).isProse() || nameAt(lines, i).isPresent())) {
                break;
            }
            depth += code.chars()
                    .map(c -> c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0)
                    .sum();
            last = code;
            end = i + 1;
        }
        return end;
    }
}
