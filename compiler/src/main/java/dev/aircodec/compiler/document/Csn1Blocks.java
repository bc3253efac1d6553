package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the CSN.1 definitions of a standard. Names are often local to a clause, so each clause becomes a file. */
final class Csn1Blocks {
    private static final Pattern HEAD =
            Pattern.compile("(?:\\{|[^<>{}|]*+(?=.*::=$))?\\s*+<(\\s*+[^<>:;]++)>\\s*+(::=.*)?");
    private static final Pattern PROSE =
            Pattern.compile("(Table|Figure|NOTE)\\b[^<>{}]*|(\\p{L}[^\\s\\h<>{}|;]*+[\\s\\h]++){5}[^<>{}|;]*");

    private static final Pattern WORDS =
            Pattern.compile("(?!(?:bit|octet|null|exclude|[LH]+)\\b|.*:\\s*+(?:bit|octet)\\b)\\p{L}[^<>{}|;]*+");

    /** How a line starts that goes on with a definition whose semicolon came too soon. */
    private static final Pattern SEQUEL =
            Pattern.compile("(?:[{}|!]|<[^<>:]*+:[^<>]*+(?:<.*|>[\\s<>{}|;]*+$)|[01]\\s*+[<{]).*");

    /** What only CSN.1 says: other grammars have the same brackets, bars and assignment sign. */
    private static final Pattern BITS = Pattern.compile(
            "(?i)\\b(?:bit|octet)s?\\s*+[(>*;]|\\bspare\\b|\\{\\s*+(?:[01LH]|null)\\s*+[|<]|<[^<>:]++:\\s*+[<{01]");

    private static final Pattern ONLY_BITS = Pattern.compile("(?:[\\s{}|*01LH]|<[^<>]*+>)*+;");
    private static final Pattern REFERENCE = Pattern.compile("[<:]([^<>:]++)>");
    private static final int MAX_NAME = 100;

    /** A definition as it stands in the document. */
    private record Block(String name, int clause, boolean example, List<Line> lines) {
        String body() {
            String code = lines.stream().map(Csn1Blocks::codeOf).collect(Collectors.joining(" "));
            return code.replaceFirst(".*?(::=|$)", "").strip();
        }

        boolean mayBeWhole() {
            String body = body();
            return !body.isEmpty()
                    && body.chars()
                                    .map(c -> c == '{' || c == '<' ? 1 : c == '}' || c == '>' ? -1 : 0)
                                    .sum()
                            <= 0;
        }

        Stream<String> references() {
            return REFERENCE.matcher(body()).results().map(found -> Spelling.looseKey(found.group(1)));
        }
    }

    private Csn1Blocks() {}

    /** Returns each clause's definitions, under a file name that is made from the first. */
    static Map<String, List<Line>> in(List<Line> lines) {
        Map<String, List<Line>> files = new LinkedHashMap<>();
        Map<Integer, List<Line>> byClause = new HashMap<>();
        for (Block block : csn1Among(blocksOf(lines))) {
            List<Line> file = byClause.computeIfAbsent(block.clause(), clause -> new ArrayList<>());
            if (file.isEmpty()) {
                files.put(fileName(block.name(), files.keySet()), file);
            } else {
                file.add(block.lines().get(0).blank());
            }
            file.addAll(block.lines());
        }
        return files;
    }

    private static List<Block> blocksOf(List<Line> lines) {
        List<Block> blocks = new ArrayList<>();
        int clause = 0;
        boolean inside = false;
        boolean justEnded = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            clause += line.heading() ? 1 : 0;
            if (!inside && !justEnded && !line.text().contains("<")) {
                continue;
            }
            String code = codeOf(line);
            Matcher head = HEAD.matcher(code);
            if (head.matches() && (head.group(2) != null || isAssignedAfter(lines, i))) {
                boolean example = justEnded ? blocks.get(blocks.size() - 1).example() : Line.isExample(lines, i);
                blocks.add(new Block(head.group(1), clause, example, new ArrayList<>()));
                // Before the name may stand the brace of a truncation, or the end of the paragraph above.
                line = code.startsWith("<")
                        ? line
                        : line.with(" ".repeat(line.text().indexOf('<'))
                                + line.text().substring(line.text().indexOf('<')));
                inside = true;
            }
            inside |= justEnded && SEQUEL.matcher(code).matches();
            inside &= !line.heading()
                    && !line.endsCell()
                    && (!inside || !isProse(code, blocks.get(blocks.size() - 1)) || goesOnAfter(lines, i));
            if (inside) {
                blocks.get(blocks.size() - 1).lines().add(line);
            }
            justEnded = inside ? code.endsWith(";") : justEnded && code.isEmpty() && !line.endsCell();
            inside &= !justEnded;
        }
        return blocks;
    }

    /** Where a definition may be whole, a few words are enough to tell that it has ended without its semicolon. */
    private static boolean isProse(String code, Block block) {
        return PROSE.matcher(code).matches()
                || (WORDS.matcher(code).matches() && !block.lines().isEmpty() && block.mayBeWhole());
    }

    /** A comment that was wrapped by hand reads as prose, but the definition goes on after it. */
    private static boolean goesOnAfter(List<Line> lines, int index) {
        return lines.get(index - 1).text().contains("--")
                && lines.subList(index + 1, Math.min(lines.size(), index + 4)).stream()
                        .map(Csn1Blocks::codeOf)
                        .filter(code -> !code.isEmpty())
                        .limit(1)
                        .anyMatch(code -> SEQUEL.matcher(code).matches() || code.matches("[01LH ]++[|;]?"));
    }

    private static boolean isAssignedAfter(List<Line> lines, int index) {
        return lines.subList(index + 1, Math.min(lines.size(), index + 3)).stream()
                .anyMatch(next -> codeOf(next).startsWith("::="));
    }

    /** A clause is CSN.1 if it speaks of bits, or is tied by a name to one that does. */
    private static List<Block> csn1Among(List<Block> blocks) {
        List<Block> sure = blocks.stream()
                .filter(block -> !block.example()
                        && (BITS.matcher(block.body()).find()
                                || (ONLY_BITS.matcher(block.body()).matches()
                                        && block.body()
                                                .replaceAll("<[^<>]*+>", "")
                                                .matches(".*[01LH].*"))))
                .toList();
        Set<Integer> clauses = sure.stream().map(Block::clause).collect(Collectors.toSet());
        Set<String> used = sure.stream().flatMap(Block::references).collect(Collectors.toSet());
        Set<String> defined =
                sure.stream().map(block -> Spelling.looseKey(block.name())).collect(Collectors.toSet());
        return blocks.stream()
                .filter(block -> used.contains(Spelling.looseKey(block.name()))
                        || (!block.example()
                                && (clauses.contains(block.clause())
                                        || (block.body().endsWith(";")
                                                && block.references().anyMatch(defined::contains)))))
                .toList();
    }

    private static String codeOf(Line line) {
        return line.text()
                .replaceFirst("--.*|(?<=;)[\\s\\h]*+[-\u2013\u2014].*|(?<=\\s)[-\u2013\u2014]\\s++\\p{L}[^<>]*+$", "")
                .replace('\u00a0', ' ')
                .replaceFirst(": ?: ?=", "::=")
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
