package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Meaning;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Gives the members of a schema, of whichever notation, the meanings that tables declare for them. */
final class Meanings {
    private final List<MeaningTable> tables;
    private final Schema schema;
    private final ErrorCollector errors;
    private final Set<MeaningTable.Target> met = new HashSet<>();

    private Meanings(List<MeaningTable> tables, Schema schema, ErrorCollector errors) {
        this.tables = tables;
        this.schema = schema;
        this.errors = errors;
    }

    static Schema apply(List<MeaningTable> tables, Schema schema, ErrorCollector errors) {
        if (tables.isEmpty()) {
            return schema;
        }
        Meanings meanings = new Meanings(tables, schema, errors);
        List<Definition> definitions = schema.definitions().stream()
                .map(one -> one.with(meanings.inside(one.type(), "\n" + one.name()), one.secondName()))
                .toList();
        tables.stream()
                .flatMap(table -> table.targets().stream())
                .filter(target -> !meanings.met.contains(target))
                .forEach(target -> errors.warning(
                        target.location(), "no member is '" + target.written() + "', or none of that width"));
        return schema.with(definitions);
    }

    /** A list's path is that of its items too, and a meaning there is theirs. */
    private Type inside(Type type, String path) {
        return type.withComponents(type.components().stream()
                .map(member -> {
                    String own = type instanceof Type.ListType ? path : path + "\n" + member.name();
                    Member done = member.typed(inside(member.type(), own));
                    return member.type() instanceof Type.ListType
                            ? done
                            : tableFor(done, own)
                                    .flatMap(table -> errors.attempt(() -> meant(done, type, own, table)))
                                    .orElse(done);
                })
                .toList());
    }

    /** Of several tables, the one whose target says the most is taken. */
    private Optional<MeaningTable> tableFor(Member member, String path) {
        MeaningTable best = null;
        int longest = 0;
        for (MeaningTable table : tables) {
            for (MeaningTable.Target target : table.targets()) {
                if (target.pattern().matcher(path).find() && hasWidth(member, table.bits())) {
                    met.add(target);
                    best = target.written().length() > longest ? table : best;
                    longest = Math.max(longest, target.written().length());
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean hasWidth(Member member, OptionalLong bits) {
        return bits.isEmpty()
                || (schema.resolve(member.type()) instanceof Type.IntegerType integer
                        && integer.values()
                                .root()
                                .max()
                                .filter(max -> max.bitLength() == bits.getAsLong())
                                .isPresent());
    }

    private Member meant(Member member, Type owner, String path, MeaningTable table) {
        if (table.names().isPresent() && member.type() instanceof Type.IntegerType integer) {
            Map<String, BigInteger> names = new LinkedHashMap<>(integer.names());
            table.names().get().forEach(names::putIfAbsent);
            return member.typed(new Type.IntegerType(integer.values(), names));
        }
        return member.meant(table.meaning().with(variable -> {
            boolean own = variable.name().equals(Meaning.OWN);
            Optional<String> slots = own
                    ? Optional.of(Meaning.OWN).filter(name -> hasValue(member.type()))
                    : owner instanceof Type.RecordType ? slotsOf(variable.name(), owner) : Optional.empty();
            return new Expression.Variable(
                    slots.orElseThrow(() -> new SpecError(
                            table.location(),
                            "'" + variable.name() + "' is no number or octets at "
                                    + path.strip().replace("\n", " . "))),
                    -1);
        }));
    }

    /** Finds a member beside the one at hand, or with dots in its name, one inside such a member. */
    private Optional<String> slotsOf(String name, Type type) {
        List<Member> members = type instanceof Type.ListType ? List.of() : type.components();
        for (int slot = 0; slot < members.size(); slot++) {
            Member member = members.get(slot);
            String here = Integer.toString(slot);
            Optional<String> found = name.equals(member.name())
                    ? Optional.of(here).filter(any -> hasValue(member.type()))
                    : name.startsWith(member.name() + ".")
                            ? slotsOf(name.substring(member.name().length() + 1), schema.resolve(member.type()))
                                    .map(inner -> here + "." + inner)
                            : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean hasValue(Type written) {
        Type type = schema.resolve(written);
        return (type instanceof Type.IntegerType integer
                        && IntSet.range(Long.MIN_VALUE + 1, Long.MAX_VALUE)
                                .containsAll(integer.values().root()))
                || type instanceof Type.BooleanType
                || type instanceof Type.OctetsType;
    }
}
