package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The methods that read usual IEs: in order, valid, and as long as their fields. They keep their place in a local and
 * nothing for an error, so the JIT has registers to spare. Any other IE is read again by the general code.
 */
final class ShortcutMethods {
    /** Keeps a method below HotSpot's limit. */
    static final int MAX_WEIGHT = 200;

    private final Scope scope;
    private final OctetSteps octets;

    ShortcutMethods(Scope scope) {
        this.scope = scope;
        this.octets = new OctetSteps(scope, "end");
    }

    /** Adds {@code readUsual} to the class of an IE's contents, and tells whether that could be done. */
    boolean addForContents(int lead) {
        Type type = scope.message().type();
        Optional<Statement> body = Optional.empty();
        if (type instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields) {
            body = octets.steps(fields.steps(), lead)
                    .map(read -> Statement.join(scope.reset(Step.requiredOf(fields.steps())), read));
        } else if (type instanceof Type.ListType list && lead == 0) {
            body = items(list.layout(), list.size().root());
        }
        body = body.filter(read -> read.weight() <= MAX_WEIGHT);
        body.ifPresent(read -> scope.add(OctetSteps.method("readUsual", read).build()));
        return body.isPresent();
    }

    /** Adds {@code readUsualIes} to a message, and tells whether any IE has a shortcut. */
    boolean addForIes(Step.Ies step, String table) {
        CodeBlock.Builder cases = CodeBlock.builder();
        for (Step.Ie ie : step.rows().subList(0, Math.min(step.rows().size(), MAX_WEIGHT))) {
            int member = Step.requiredOf(ie.value()).get(0);
            int lead = ie.iei().length() % Byte.SIZE;
            octets.steps(ie.value(), lead).ifPresent(read -> {
                String name = "readUsualIe" + scope.slot(member).stem();
                scope.add(OctetSteps.method(name, Statement.join(read, scope.mark(List.of(member))))
                        .addModifiers(Modifier.PRIVATE)
                        .build());
                cases.addStatement(
                        "case $L -> $L(in, data, $L, end)",
                        scope.slot(member).index(),
                        name,
                        lead == 0 ? "at + 1" : "at");
            });
        }
        if (!cases.isEmpty()) {
            scope.add(loop(table, cases.build()));
        }
        return !cases.isEmpty();
    }

    private static MethodSpec loop(String table, CodeBlock cases) {
        return MethodSpec.methodBuilder("readUsualIes")
                .addModifiers(Modifier.PRIVATE)
                .returns(TypeName.INT)
                .addParameter(OctetSteps.READER, "in")
                .addParameter(TypeName.INT, "last")
                .addCode(Statement.line("return last")
                        .inBlock("if (!in.allowsShortcut())")
                        .code())
                .addStatement("byte[] data = in.octets()")
                .addStatement("int at = in.position() >>> 3")
                .addStatement("int end = at + (in.remaining() >>> 3)")
                .beginControlFlow("try")
                .beginControlFlow("while (at < end)")
                .addStatement("int slot = $L.slotAfter(data[at] & 0xff, last)", table)
                .addCode("int next = switch (slot) {\n$>$Ldefault -> -1;\n$<};\n", cases)
                .addCode(Statement.line("break").inBlock("if (next < 0)").code())
                .addStatement("at = next")
                .addStatement("last = slot")
                .endControlFlow()
                .nextControlFlow("catch ($T invalid)", RuntimeTypes.FAULT)
                .addComment("The general code says what is wrong, and where.")
                .endControlFlow()
                .addStatement("in.seekOctets(at, end)")
                .addStatement("return last")
                .build();
    }

    private Optional<Statement> items(Layout layout, IntSet sizes) {
        if (layout instanceof Layout.Chained chained) {
            return octets.steps(chained.item(), 1)
                    .map(item -> Statement.join(
                            Statement.line("boolean more = true"),
                            Statement.join(GsmLists.BEGIN_ITEM, Statement.line("more = data[at] >= 0"), item)
                                    .inBlock("for (int i = 0; more; i++)")));
        }
        if (!(layout instanceof Layout.Repeated repeated)
                || !fillsWindow(repeated)
                || sizes.max().isPresent()) {
            return Optional.empty();
        }
        int least = sizes.min().orElseThrow().intValue();
        return octets.steps(repeated.item(), 0)
                .map(item -> Statement.join(
                        Statement.line("this.size = 0"),
                        Statement.join(
                                        GsmLists.BEGIN_ITEM,
                                        Statement.line("int itemStart = at"),
                                        item,
                                        OctetSteps.giveUpIf("at == itemStart"))
                                .inBlock(
                                        "for (int i = 0; $Lat < end; i++)", least > 0 ? "i < " + least + " || " : "")));
    }

    private static boolean fillsWindow(Layout.Repeated list) {
        return list.separator().isEmpty()
                && (list.more().patterns().contains("")
                        || list.more().patterns().contains("."));
    }
}
