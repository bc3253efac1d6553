package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Fallbacks;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the text that the runtime's {@code DescriptorParser} reads. */
final class DescriptorText {
    /** A string constant holds 65,535 bytes, and a character takes up to three. */
    private static final int MAX_CONSTANT = 20_000;

    private static final Pattern SEPARATOR = Pattern.compile("[%;|,\\n]");

    private final StringBuilder text = new StringBuilder();

    private DescriptorText(String name, String kind) {
        text.append(escape(name)).append('|').append(kind.toLowerCase(Locale.ROOT));
    }

    static CodeBlock expression(MessageClass message, Schema schema) {
        List<String> entries = new ArrayList<>(List.of(header(message).end()));
        message.slots()
                .forEach(slot -> entries.add(member(message, slot, schema).end()));
        List<CodeBlock> constants = constants(entries);
        return constants.size() == 1
                ? constants.get(0)
                : CodeBlock.of("$T.join(\"\", $L)", String.class, CodeBlock.join(constants, ",\n"));
    }

    /** Joins lines into as few string constants as hold them, with a line of source for each. */
    static List<CodeBlock> constants(List<String> lines) {
        List<CodeBlock> constants = new ArrayList<>();
        CodeBlock.Builder constant = CodeBlock.builder();
        int length = 0;
        for (String line : lines) {
            for (int from = 0; from < line.length(); from += MAX_CONSTANT) {
                String piece = line.substring(from, Math.min(line.length(), from + MAX_CONSTANT));
                if (length + piece.length() > MAX_CONSTANT) {
                    constants.add(constant.build());
                    constant = CodeBlock.builder();
                    length = 0;
                }
                constant.add(length == 0 ? "$S" : "\n$>$>+ $S$<$<", piece);
                length += piece.length();
            }
        }
        constants.add(length == 0 ? CodeBlock.of("$S", "") : constant.build());
        return constants;
    }

    private static DescriptorText header(MessageClass message) {
        Type type = message.type();
        String kind = type instanceof Type.RecordType
                ? "record"
                : type instanceof Type.ChoiceType ? "choice" : message.isHolder() ? "holder" : "list";
        DescriptorText entry = new DescriptorText(message.specName(), kind)
                .flag("extensible", message.isExtensible())
                .flag("recursive", message.recursive());
        type.keyed().ifPresent(keyed -> entry.add("level", keyed.level()));
        return type instanceof Type.ListType list
                ? entry.constraint(list.size(), IntSet.NATURAL)
                        .flag("ascending", list.layout() instanceof Layout.Ascending)
                        .flag("unordered", list.layout() instanceof Layout.Unordered)
                : entry;
    }

    private static DescriptorText member(MessageClass owner, Slot slot, Schema schema) {
        Member member = slot.member();
        DescriptorText entry = new DescriptorText(member.name(), slot.form().name());
        if (owner.type() instanceof Type.RecordType) {
            entry.add("bit", owner.presence().bit(slot));
        }
        member.secondName().ifPresent(second -> entry.add("also", escape(second.name())));
        member.meaning().ifPresent(meaning -> entry.add("meaning", list(MeaningText.of(meaning))));
        if (!member.inRoot()) {
            entry.add("addition", member.addition());
        }
        member.defaultValue()
                .ifPresentOrElse(
                        value -> entry.add("default", DefaultText.of(value, slot.type(), schema)),
                        () -> entry.flag("optional", member.optional()));
        owner.type()
                .keyed()
                .ifPresent(keyed -> entry.add(
                        "sets",
                        keyed.objects().get(slot.index()).stream()
                                .map(setting -> setting.path().stream()
                                                .map(String::valueOf)
                                                .collect(Collectors.joining("."))
                                        + ">" + DefaultText.of(setting.value(), schema.resolve(setting.type()), schema))
                                .collect(Collectors.joining(" "))));
        entry.flag(
                        "encoding",
                        owner.family() == Definition.Family.ASN1
                                && slot.form() == Form.OCTETS
                                && member.tagging().own().isEmpty())
                .flag("fallback", new Fallbacks(schema).exists(owner.type(), slot.index()))
                .flag("omissible", member.role() == Member.Role.OMISSIBLE)
                .flag("error", member.role() == Member.Role.ERROR_BRANCH)
                .flag("hint", member.role() == Member.Role.HINT)
                .facets(slot.type());
        return entry;
    }

    private void facets(Type type) {
        if (type instanceof Type.IntegerType integer) {
            constraint(integer.values(), IntSet.ALL).names(integer.names());
        } else if (type instanceof Type.BitsType bits) {
            constraint(bits.size(), IntSet.NATURAL).names(bits.names());
        } else if (type instanceof Type.OctetsType octets) {
            constraint(octets.size(), IntSet.NATURAL);
        } else if (type instanceof Type.TextType string) {
            constraint(string.size(), IntSet.NATURAL)
                    .add("type", escape(string.name()))
                    .add("alphabet", string.alphabet().permitted());
            if (!string.examples().isEmpty()) {
                add("examples", list(string.examples().stream()));
            }
        } else if (type instanceof Type.EnumType enumeration) {
            flag("extensible", enumeration.extensible())
                    .add("root", IntSet.range(0, enumeration.rootCount() - 1L))
                    .add("items", list(enumeration.items().stream().map(Type.Item::name)));
        }
    }

    private DescriptorText constraint(Constraint constraint, IntSet universe) {
        flag("extensible", constraint.extensible())
                .add("root", constraint.root().intersect(constraint.permitted()));
        boolean bounded = constraint.extensible() && !constraint.permitted().containsAll(universe);
        return bounded ? add("permitted", constraint.permitted()) : this;
    }

    private void names(Map<String, BigInteger> names) {
        if (!names.isEmpty()) {
            add("names", list(names.entrySet().stream().map(entry -> entry.getKey() + ":" + entry.getValue())));
        }
    }

    private DescriptorText flag(String name, boolean set) {
        text.append(set ? "|" + name : "");
        return this;
    }

    private DescriptorText add(String name, Object value) {
        text.append('|').append(name).append('=').append(value);
        return this;
    }

    private String end() {
        return text + ";";
    }

    private static String list(Stream<String> names) {
        return names.map(DescriptorText::escape).collect(Collectors.joining(","));
    }

    static String escape(String name) {
        return SEPARATOR
                .matcher(name)
                .replaceAll(found ->
                        "%" + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
    }
}
