package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the tables of a library that must be stated again beside new messages, because its own classes hold its own
 * messages: the entry points, the security wrappers and the containers. So must those that share a variable with them.
 */
final class Surroundings {
    private Surroundings() {}

    /** What a table says of others, as keys. */
    private record Links(TableText table, String name, Set<String> types, Set<String> labels, Set<String> variables) {
        static Links of(TableText table) {
            return new Links(
                    table,
                    Spelling.looseKey(table.name()),
                    keys(table.types()),
                    keys(table.labels()),
                    table.outerVariables());
        }
    }

    /** Takes the messages that are stated anew, and the names of tables that are wanted in any case. */
    static List<TableText> of(KnownTables library, List<TableText> messages, List<String> wanted) {
        List<Links> stated = messages.stream().map(Links::of).toList();
        Set<String> anew = stated.stream().map(Links::name).collect(Collectors.toSet());
        Set<String> listed = keys(
                library.listed().stream().map(one -> one.listing().message()).toList());
        List<Links> others = library.definitions.values().stream()
                .map(Links::of)
                .filter(one -> !anew.contains(one.name) && !listed.contains(one.name))
                .toList();
        Set<String> moved = new HashSet<>(anew);
        moved.addAll(keys(library.protocols.stream().map(TableText::name).toList()));
        moved.addAll(keys(wanted));
        Set<String> outer =
                others.stream().flatMap(one -> one.variables.stream()).collect(Collectors.toSet());

        // A message has the field of an IE of one field as its own, and so sets its own variable.
        Set<String> variables = new HashSet<>();
        for (Links message : stated) {
            variables.addAll(message.labels);
            others.stream()
                    .filter(one -> one.labels.size() == 1 && message.types.contains(one.name))
                    .forEach(one -> variables.addAll(one.labels));
        }
        variables.retainAll(outer);
        for (int before = -1; before < moved.size(); ) {
            before = moved.size();
            for (Links one : others) {
                if (!Collections.disjoint(one.types, moved)
                        || !Collections.disjoint(one.variables, variables)
                        || !Collections.disjoint(one.labels, variables)) {
                    moved.add(one.name);
                    variables.addAll(one.variables);
                    one.labels.stream().filter(outer::contains).forEach(variables::add);
                }
            }
        }
        return needed(others.stream().filter(one -> moved.contains(one.name)).toList(), stated);
    }

    /** Leaves out the IEs that no message has, whose variables nothing might set. */
    private static List<TableText> needed(List<Links> moved, List<Links> messages) {
        Set<String> reached =
                messages.stream().flatMap(one -> one.types.stream()).collect(Collectors.toSet());
        moved.stream().filter(one -> one.table.kind().equals("dispatch")).forEach(one -> reached.add(one.name));
        for (int before = -1; before < reached.size(); ) {
            before = reached.size();
            moved.stream().filter(one -> reached.contains(one.name)).forEach(one -> reached.addAll(one.types));
        }
        return moved.stream()
                .filter(one -> reached.contains(one.name))
                .map(Links::table)
                .toList();
    }

    private static Set<String> keys(Collection<String> names) {
        return names.stream().map(Spelling::looseKey).collect(Collectors.toSet());
    }
}
