package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of an ASN.1 module while they are gathered from a document. */
final class DraftModule {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*+");
    private static final Pattern IMPORTS = Pattern.compile("\\bIMPORTS\\b([^;]*+);");

    private final List<Line> body;
    private final Line header;
    private final String name;
    private final boolean marked;
    private Line end;

    DraftModule(List<Line> commentsAbove, Line header, boolean marked) {
        this.body = new ArrayList<>(commentsAbove);
        this.header = header;
        this.name = wordsOf(header.code()).findFirst().orElse("");
        this.marked = marked;
        this.end = header.with("END");
    }

    static Stream<String> wordsOf(String code) {
        return WORD.matcher(code).results().map(MatchResult::group);
    }

    static String codeOf(List<Line> lines) {
        return lines.stream().map(Line::code).collect(Collectors.joining("\n"));
    }

    String name() {
        return name;
    }

    Location location() {
        return header.location();
    }

    boolean isMarked() {
        return marked;
    }

    void add(Line line) {
        body.add(line);
    }

    /** Takes the line with END, and keeps that word apart, so that definitions can be put before it. */
    void end(Line line) {
        boolean alone = line.code().equals("END");
        if (!alone) {
            body.add(line.with(line.code().substring(0, line.code().length() - "END".length())));
        }
        end = alone ? line : line.with("END");
    }

    void endAfterLastDefinition() {
        if (!marked) {
            body.subList(Math.max(1, Asn1Definitions.endOfCode(body)), body.size())
                    .clear();
        }
        end = body.get(body.size() - 1).with("END");
    }

    Set<String> defined() {
        return Asn1Definitions.in(body).stream()
                .map(Asn1Definitions.Definition::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns the words of its text. */
    Set<String> mentioned() {
        return wordsOf(codeOf(body)).collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns the names that it imports, by the module that they come from. */
    Map<String, Set<String>> imported() {
        Map<String, Set<String>> imported = new HashMap<>();
        Matcher imports = IMPORTS.matcher(codeOf(body));
        Set<String> names = new HashSet<>();
        Iterator<String> words = wordsOf(imports.find() ? imports.group(1).replaceAll("\\{[^{}]*+}", " ") : "")
                .iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("FROM") && words.hasNext()) {
                imported.computeIfAbsent(words.next(), module -> new HashSet<>())
                        .addAll(names);
                names.clear();
            } else {
                names.add(word);
            }
        }
        return imported;
    }

    Stream<Line> lines() {
        return Stream.concat(body.stream(), Stream.of(end));
    }
}
