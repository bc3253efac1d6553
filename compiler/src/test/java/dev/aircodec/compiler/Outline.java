package dev.aircodec.compiler;

import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the model in one line, so that a test can state a whole type. */
public record Outline(Schema schema) {
    /** Writes a record in braces, a choice in angle brackets, and {@code ?} after an optional member. Hints are left out. */
    public String of(Type type) {
        if (type instanceof Type.Reference reference) {
            return schema.get(reference).name();
        } else if (type instanceof Type.IntegerType integer) {
            return "int" + of(integer.values());
        } else if (type instanceof Type.BitsType bits) {
            return "bits" + of(bits.size()) + contents(type);
        } else if (type instanceof Type.OctetsType octets) {
            return "octets" + of(octets.size()) + contents(type);
        } else if (type instanceof Type.TextType text) {
            return text.kind().keyword() + of(text.size());
        } else if (type instanceof Type.EnumType items) {
            return "enum(" + join(items.items(), item -> item.name() + "=" + item.number(), " ")
                    + more(items.extensible()) + ")";
        } else if (type instanceof Type.RecordType record) {
            List<Member> members = record.members().stream()
                    .filter(member -> member.role() != Member.Role.HINT)
                    .toList();
            return "{" + join(members, this::of, ", ") + more(record.extensible()) + "}";
        } else if (type instanceof Type.ChoiceType choice) {
            return "<" + join(choice.alternatives(), this::of, " | ") + more(choice.extensible()) + ">";
        } else if (type instanceof Type.ListType list) {
            return "list" + of(list.size()) + " of " + of(list.item().type());
        }
        return type.getClass().getSimpleName().replace("Type", "").toLowerCase(Locale.ROOT);
    }

    /** Writes the root, and what of it may be sent if that is less. */
    public static String of(Constraint constraint) {
        IntSet sent = constraint.root().intersect(constraint.permitted());
        return "(" + constraint.root() + (sent.equals(constraint.root()) ? "" : " only " + sent)
                + more(constraint.extensible()) + ")";
    }

    public static String of(Value value) {
        if (value instanceof Value.Whole whole) {
            return whole.value().toString();
        } else if (value instanceof Value.Real real) {
            return Double.toString(real.value());
        } else if (value instanceof Value.Bits bits) {
            return "'" + bits.digits() + "'";
        } else if (value instanceof Value.Characters text) {
            return '"' + text.value() + '"';
        } else if (value instanceof Value.Arcs oid) {
            return join(oid.arcs(), BigInteger::toString, ".");
        }
        return "["
                + join(
                        List.copyOf(((Value.Components) value).values().entrySet()),
                        part -> part.getKey() + ":" + of(part.getValue()),
                        " ")
                + "]";
    }

    /**
     * Writes the steps of a layout: constant bits as they are, a number as {@code u} and its width, and in square
     * brackets the first bits that select what follows, with {@code ?} if that is only tried.
     */
    public String wire(Type type) {
        if (type instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields) {
            return steps(
                    fields.steps(),
                    member -> record.members()
                            .get(fields.members().indexOf(member))
                            .type());
        } else if (type instanceof Type.ChoiceType choice && choice.layout() instanceof Layout.Alternatives layout) {
            List<String> ways = new ArrayList<>();
            for (Layout.Alternative one : layout.alternatives()) {
                Type chosen = choice.alternatives().get(ways.size()).type();
                ways.add(first(one.prefixes(), one.tentative()) + steps(one.steps(), member -> chosen));
            }
            return "<" + String.join(" | ", ways) + ">";
        } else if (type instanceof Type.ListType list && list.layout() instanceof Layout.Repeated layout) {
            return "while" + first(layout.more(), layout.tentative()) + "("
                    + steps(layout.item(), member -> list.item().type()) + ")";
        } else if (type instanceof Type.ListType list && list.layout() instanceof Layout.Counted layout) {
            return "times(" + steps(layout.item(), member -> list.item().type()) + ")";
        }
        return of(type);
    }

    private String steps(List<Step> steps, Function<Integer, Type> types) {
        List<Step> reading = steps.stream()
                .filter(step -> !(step instanceof Step.Assign || step instanceof Step.Checkpoint))
                .toList();
        // A NULL takes no bits.
        return reading.stream()
                .map(step -> step(step, types))
                .filter(text -> !text.equals("null"))
                .collect(Collectors.joining(" "));
    }

    private String step(Step step, Function<Integer, Type> types) {
        if (step instanceof Step.Constant constant) {
            return constant.bits();
        } else if (step instanceof Step.Unsigned number) {
            return "u" + (number.width() instanceof Expression.Literal width ? width.value() : "?");
        } else if (step instanceof Step.Flag flag) {
            return flag.relative() ? "L/H" : "0/1";
        } else if (step instanceof Step.Nested || step instanceof Step.Items) {
            return wire(types.apply(step.members().get(0)));
        } else if (step instanceof Step.Usual spare) {
            return "spare=" + Prefixes.of(spare.value(), spare.width());
        } else if (step instanceof Step.Padding padding) {
            return "pad:" + padding.fill();
        } else if (step instanceof Step.Count count) {
            return "count" + count.width() + "*" + count.unit() + "+" + count.base();
        } else if (step instanceof Step.Group group) {
            return "if" + first(group.prefixes(), false) + "(" + steps(group.present(), types) + ")("
                    + steps(group.absent(), types) + (group.mayEnd() ? " or end)" : ")");
        } else if (step instanceof Step.Conditional choice) {
            return "if(" + steps(choice.then(), types) + ")(" + steps(choice.otherwise(), types) + ")";
        } else if (step instanceof Step.Truncated cut) {
            return "cut(" + join(cut.components(), part -> steps(part, types), " / ") + ")";
        } else if (step instanceof Step.Chain chain) {
            return "ext(" + join(chain.octets(), octet -> steps(octet, types), " / ") + ")";
        } else if (step instanceof Step.Guarded guarded) {
            return "try(" + steps(guarded.body(), types) + ")";
        } else if (step instanceof Step.InUnits counted) {
            return "units(" + steps(counted.contents(), types) + ")";
        } else if (step instanceof Step.Window window) {
            String length = window.extent() instanceof Extent.Prefixed own
                    ? "length" + own.width() + "*" + own.unit() + "+" + own.base()
                    : "within";
            return length + "(" + steps(window.contents(), types) + ")";
        } else if (step instanceof Step.PseudoLength length) {
            return "pseudo(" + steps(length.counted(), types) + ")";
        } else if (step instanceof Step.Ies ies) {
            return "ies(" + join(ies.rows(), ie -> (ie.iei() + " " + steps(ie.value(), types)).strip(), " / ") + ")";
        }
        return step.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private String of(Member member) {
        return member.name()
                + (member.optional() ? "? " : " ")
                + of(member.type())
                + member.defaultValue().map(value -> " = " + of(value)).orElse("");
    }

    private String contents(Type string) {
        return string.contained().map(type -> " holding " + of(type)).orElse("");
    }

    private static String first(Prefixes prefixes, boolean tentative) {
        return "[" + String.join(",", prefixes.patterns()) + (tentative ? "]?" : "]");
    }

    private static String more(boolean extensible) {
        return extensible ? ", ..." : "";
    }

    private static <T> String join(List<T> parts, Function<T, String> text, String separator) {
        return parts.stream().map(text).collect(Collectors.joining(separator));
    }
}
