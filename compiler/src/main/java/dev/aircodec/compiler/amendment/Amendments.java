package dev.aircodec.compiler.amendment;

import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The {@code amend} and {@code replace} statements of all the specs, whichever notation they change. */
public final class Amendments {
    private static final Pattern TARGET = Pattern.compile("(?:<([^<>]++)>|([A-Za-z][\\w-]*+))(?: *+in ++([\\w.-]++))?");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern FROM_ASSIGNMENT = Pattern.compile(": ?: ?=.*+");
    private static final Pattern AFTER_NAME = Pattern.compile("(?<=^[\\w-]{1,500})(?![\\w-]).*+");

    private final List<Amendment> amendments = new ArrayList<>();
    private final Set<Amendment> applied = Collections.newSetFromMap(new IdentityHashMap<>());

    /**
     * A definition that may be changed.
     *
     * @param homes what {@code in} may name: its file, and in ASN.1 its module
     * @param exact whether case and punctuation count in names and text, as they do in ASN.1
     */
    public record Target(String name, List<String> homes, boolean exact) {}

    /** Text that is put in place of each match, or if those are {@code kept}, after each. */
    private record Edit(Function<Target, Pattern> pattern, Passage text, boolean kept) {}

    /** It applies to a definition in which all of its edits match, and nothing that it is {@code unless}. */
    private record Amendment(
            String name,
            String key,
            Optional<String> home,
            List<Edit> edits,
            List<Passage> unless,
            boolean builtIn,
            Location location) {
        boolean names(Target target, String targetKey) {
            return (target.exact() ? !builtIn && name.equals(target.name()) : key.equals(targetKey))
                    && home.map(written -> written.replaceFirst("(?i)\\.[ac]sn1?$", ""))
                            .map(stem -> target.homes().stream().anyMatch(stem::equalsIgnoreCase))
                            .orElse(true);
        }

        boolean fits(Target target, Passage definition) {
            return edits.stream()
                            .allMatch(edit -> edit.pattern()
                                    .apply(target)
                                    .matcher(definition.text())
                                    .find())
                    && unless.stream()
                            .noneMatch(text -> text.pattern(target.exact())
                                    .matcher(definition.text())
                                    .find());
        }
    }

    public static boolean isOne(Passage statement) {
        return statement.text().startsWith("amend") || statement.text().startsWith("replace");
    }

    /** Takes a statement. Later ones work on what earlier ones leave. */
    public void add(Passage statement, boolean builtIn, ErrorCollector errors) {
        errors.attempt(() -> parse(statement, builtIn)).ifPresent(amendments::add);
    }

    private static Amendment parse(Passage statement, boolean builtIn) {
        Cursor in = new Cursor(statement.text(), statement::at);
        boolean whole = in.acceptWord("replace") || !in.acceptWord("amend");
        int start = in.position();
        MatchResult target = in.expect(TARGET, "'< name >'");
        Location location = in.from(start);
        List<Edit> edits = new ArrayList<>();
        List<Passage> unless = new ArrayList<>();
        if (whole) {
            edits.add(replacement(statement, in));
        }
        while (!whole && (edits.isEmpty() || !in.accept(";"))) {
            if (in.acceptWord("unless")) {
                unless.add(sought(statement, in));
            } else {
                edits.add(edit(statement, in));
            }
        }
        String name =
                Objects.requireNonNullElse(target.group(1), target.group(2)).strip();
        return new Amendment(
                name, Spelling.looseKey(name), Optional.ofNullable(target.group(3)), edits, unless, builtIn, location);
    }

    /** Tells whether a user's statement has this name, so that its text is worth looking at. */
    public boolean mayChange(String name) {
        return amendments.stream().anyMatch(one -> !one.builtIn() && one.name().equals(name));
    }

    /** A user's amendment of a definition is made to the text as published, and turns the built-in ones off. */
    public Passage amend(Target target, Passage definition) {
        String key = Spelling.looseKey(target.name());
        List<Amendment> named =
                amendments.stream().filter(one -> one.names(target, key)).toList();
        boolean byUser = named.stream().anyMatch(one -> !one.builtIn() && one.fits(target, definition));
        Passage amended = definition;
        for (Amendment amendment : named) {
            if (amendment.builtIn() != byUser && amendment.fits(target, amended)) {
                applied.add(amendment);
                for (Edit edit : amendment.edits()) {
                    amended = amended.replace(edit.pattern().apply(target), edit.text(), edit.kept());
                }
            }
        }
        return amended;
    }

    /** A repair may be for another release, so one that finds nothing to change is no error. */
    public void warnOfUnused(ErrorCollector errors) {
        amendments.stream()
                .filter(one -> !one.builtIn() && one.unless().isEmpty() && !applied.contains(one))
                .forEach(one ->
                        errors.warning(one.location(), "no definition has this name and the text to be changed"));
    }

    /** In ASN.1, parameters or a governor may stand before the {@code ::=}, and are then replaced too. */
    private static Edit replacement(Passage statement, Cursor in) {
        Passage body = statement.part(in.position(), statement.text().length());
        if (!body.text().contains("::=")) {
            throw in.expected("'::='");
        }
        Pattern replaced = in.at("::=") ? FROM_ASSIGNMENT : AFTER_NAME;
        return new Edit(target -> replaced, body, false);
    }

    private static Edit edit(Passage statement, Cursor in) {
        boolean kept = in.acceptWord("after");
        if (!kept && !in.acceptWord("change")) {
            throw in.expected("'change', 'after' or 'unless'");
        }
        Passage sought = sought(statement, in);
        in.expect(kept ? "add" : "to");
        return new Edit(target -> sought.pattern(target.exact()), quoted(statement, in), kept);
    }

    private static Passage sought(Passage statement, Cursor in) {
        int start = in.position();
        Passage text = quoted(statement, in);
        if (text.text().isBlank()) {
            throw new SpecError(in.from(start), "there is no text to look for");
        }
        return text;
    }

    private static Passage quoted(Passage statement, Cursor in) {
        MatchResult found = in.expect(QUOTED, "text in double quotes");
        return statement.part(found.start(1), found.end(1));
    }
}
