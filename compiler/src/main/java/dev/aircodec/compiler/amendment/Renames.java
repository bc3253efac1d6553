package dev.aircodec.compiler.amendment;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.SecondName;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code rename} statements of all the specs, which give a type or a member a second name. */
public final class Renames {
    private static final Pattern TYPE = Pattern.compile("<([^<>]++)>|([A-Za-z][\\w.-]*+)");
    private static final Pattern QUOTED = Pattern.compile("\" *+([^\"]*[^\" ]) *+\"");

    private final List<Rename> renames = new ArrayList<>();

    /** It names a member by the path to it through inline types, or with no path the type itself. */
    private record Rename(String type, List<String> path, SecondName second, boolean builtIn, Location location) {}

    public static boolean isOne(Passage statement) {
        return statement.text().startsWith("rename");
    }

    public void add(Passage statement, boolean builtIn, ErrorCollector errors) {
        errors.attempt(() -> parse(new Cursor(statement.text(), statement::at), builtIn))
                .ifPresent(renames::add);
    }

    /** A built-in statement that does not fit is for another release, or has given way to a user's. */
    public Schema applyTo(Schema schema, ErrorCollector errors) {
        Map<Definition.Id, Definition> renamed = new LinkedHashMap<>();
        schema.definitions().forEach(definition -> renamed.put(definition.id(), definition));
        for (Rename rename :
                renames.stream().sorted(Comparator.comparing(Rename::builtIn)).toList()) {
            (rename.builtIn() ? new ErrorCollector() : errors)
                    .attempt(() -> apply(rename, schema, renamed))
                    .ifPresent(definition -> renamed.put(definition.id(), definition));
        }
        return schema.with(List.copyOf(renamed.values()));
    }

    private static Rename parse(Cursor in, boolean builtIn) {
        in.expect("rename");
        int start = in.position();
        MatchResult type = in.expect(TYPE, "'< name >'");
        List<String> path = new ArrayList<>();
        if (in.at("\"")) {
            do {
                path.add(quoted(in));
            } while (in.accept("."));
        }
        Location location = in.from(start);
        boolean newer = in.acceptWord("to");
        if (!newer && !in.acceptWord("from")) {
            throw in.expected("'to' or 'from'");
        }
        SecondName second = new SecondName(quoted(in), newer);
        in.accept(";");
        if (!in.atEnd()) {
            throw in.expected("';'");
        }
        if (second.name().startsWith("$") || Spelling.looseKey(second.name()).isEmpty()) {
            throw new SpecError(location, "a name has a letter or a digit, and does not start with '$'");
        }
        return new Rename(
                Objects.requireNonNullElse(type.group(1), type.group(2)).strip(), path, second, builtIn, location);
    }

    private static String quoted(Cursor in) {
        return in.expect(QUOTED, "a name in double quotes").group(1);
    }

    private static Definition apply(Rename rename, Schema schema, Map<Definition.Id, Definition> renamed) {
        List<Definition> found = schema.find(rename.type()).stream()
                .filter(one -> !rename.builtIn() || one.family() == Definition.Family.GSM)
                .toList();
        if (found.size() != 1) {
            throw new SpecError(
                    rename.location(),
                    found.isEmpty()
                            ? "no type is called '" + rename.type() + "'"
                            : "several types are called '" + rename.type() + "'; write Module." + rename.type());
        }
        Definition definition = requireNonNull(renamed.get(found.get(0).id()));
        if (!rename.path().isEmpty()) {
            return definition.with(renamed(definition.type(), rename, 0), definition.secondName());
        }
        if (definition.type() instanceof Type.EnumType) {
            throw new SpecError(rename.location(), "an enumeration cannot have a second name, as Java's enums cannot");
        }
        requireFree(
                rename,
                definition.secondName(),
                renamed.values().stream()
                        .filter(other -> other.declared() && other.module().equals(definition.module()))
                        .flatMap(Definition::names));
        return definition.with(definition.type(), Optional.of(rename.second()));
    }

    /** A path passes through a list to its items. */
    private static Type renamed(Type type, Rename rename, int level) {
        if (type instanceof Type.ListType list) {
            return list.withComponents(
                    List.of(list.item().typed(renamed(list.item().type(), rename, level))));
        }
        String name = rename.path().get(level);
        List<Member> members = new ArrayList<>(type.components());
        List<String> names = members.stream().map(Member::name).toList();
        int index = names.indexOf(name);
        if (index < 0) {
            throw new SpecError(
                    rename.location(),
                    type instanceof Type.Reference
                            ? "'" + name + "' lies in a type that has a name of its own; rename it there"
                            : "there is no member '" + name + "'" + Suggestions.didYouMean(name, names));
        }
        Member member = members.get(index);
        if (level + 1 < rename.path().size()) {
            members.set(index, member.typed(renamed(member.type(), rename, level + 1)));
        } else {
            requireFree(
                    rename,
                    member.secondName(),
                    members.stream().flatMap(one -> Stream.of(one.olderName(), one.newerName())));
            members.set(index, member.alsoNamed(rename.second()));
            members.replaceAll(
                    hint -> hint.role() == Member.Role.HINT && hint.name().equals(Member.codingOf(name))
                            ? hint.alsoNamed(new SecondName(
                                    Member.codingOf(rename.second().name()),
                                    rename.second().newer()))
                            : hint);
        }
        return type.withComponents(members);
    }

    private static void requireFree(Rename rename, Optional<SecondName> earlier, Stream<String> taken) {
        if (earlier.isPresent()) {
            throw new SpecError(
                    rename.location(),
                    "this already has the second name '" + earlier.get().name() + "'");
        }
        if (taken.anyMatch(rename.second().name()::equals)) {
            throw new SpecError(
                    rename.location(), "the name '" + rename.second().name() + "' is taken");
        }
    }
}
