package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.GsmNames;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.RecordBuilder;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lowers CSN.1 by its meaning: {@code {L | H <x>}} is an optional member, and {@code L | H} a boolean. */
public final class Csn1FrontEnd {
    private final GsmNames names;
    private final ErrorCollector errors;
    private final List<Node.Rule> rules = new ArrayList<>();

    /** Parses the files and declares their names, which IE tables share. */
    public Csn1FrontEnd(List<SourceFile> files, GsmNames names, ErrorCollector errors) {
        this.names = names;
        this.errors = errors;
        files.forEach(file -> Csn1Parser.parse(file, errors).stream()
                .filter(rule -> names.declare(rule.name(), errors))
                .forEach(rules::add));
    }

    /** Returns the definitions, once every file has declared its names. */
    public List<Definition> lower() {
        return rules.stream()
                .map(rule -> names.define(rule.name(), rule.comment(), record(rule.body())))
                .toList();
    }

    private Type record(Node body) {
        RecordBuilder record = new RecordBuilder();
        addSteps(body, record);
        return record.build();
    }

    private void addSteps(Node node, RecordBuilder record) {
        if (node instanceof Node.Concatenation concatenation) {
            concatenation.parts().forEach(part -> addSteps(part, record));
        } else {
            errors.attempt(() -> step(node, record)).ifPresent(record::add);
        }
    }

    private Layout.Step step(Node node, RecordBuilder record) {
        if (node instanceof Node.Bit bit && Character.isDigit(bit.symbol())) {
            return new Layout.Constant("", 1, bit.symbol() - '0');
        }
        if (node instanceof Node.Alternation choice) {
            return optional(choice, record);
        }
        String name = node instanceof Node.Reference ? GsmNames.spelling(node.location()) : "";
        if (name.equalsIgnoreCase("spare padding")) {
            return record.padding();
        }
        if (name.equalsIgnoreCase("spare bit")) {
            return record.usual("spare", 1, 0);
        }
        return new Layout.Field(member(node, false, record));
    }

    private Layout.Step optional(Node.Alternation choice, RecordBuilder record) {
        List<Node.Concatenation> alternatives = choice.alternatives();
        List<Node> present = alternatives.get(1).parts();
        String markers = markers(choice);
        if (alternatives.get(0).parts().size() != 1 || present.size() != 2 || !markers.matches("01|LH")) {
            throw new SpecError(
                    choice.location(), "only the choices { 0 | 1 <x> }, { L | H <x> } and <x : L | H> are supported");
        }
        return new Layout.Flagged(member(present.get(1), true, record), markers.equals("LH"));
    }

    private int member(Node node, boolean optional, RecordBuilder record) {
        Doc doc = new Doc(GsmNames.spelling(node.location()), "");
        if (node instanceof Node.Labelled labelled) {
            return record.member(GsmNames.spelling(labelled.label()), type(labelled.content()), optional, doc);
        }
        if (node instanceof Node.Reference) {
            return record.member(doc.notation(), type(node), optional, doc);
        }
        throw new SpecError(node.location(), "this needs a label, as in <name : ...>");
    }

    private Type type(Node node) {
        if (node instanceof Node.Concatenation only && only.parts().size() == 1) {
            Node part = only.parts().get(0);
            return part instanceof Node.Labelled ? record(part) : type(part);
        }
        if (node instanceof Node.Reference) {
            return names.find(node.location());
        }
        if (node instanceof Node.Bits bits) {
            if (bits.width() < 1 || bits.width() > RecordBuilder.MAX_WIDTH) {
                throw new SpecError(bits.location(), "a field has 1 to " + RecordBuilder.MAX_WIDTH + " bits");
            }
            return RecordBuilder.unsigned(bits.width());
        }
        boolean flag = node instanceof Node.Alternation choice
                && markers(choice).equals("LH")
                && choice.alternatives().stream().allMatch(one -> one.parts().size() == 1);
        return flag ? new Type.BooleanType() : record(node);
    }

    /** Returns the bit that each alternative starts with. */
    private static String markers(Node.Alternation choice) {
        return choice.alternatives().stream()
                .map(one -> one.parts().get(0) instanceof Node.Bit bit ? String.valueOf(bit.symbol()) : "?")
                .collect(Collectors.joining());
    }
}
