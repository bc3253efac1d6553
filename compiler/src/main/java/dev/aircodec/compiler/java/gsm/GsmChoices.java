package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The methods of a choice. */
final class GsmChoices {
    private final Scope scope;

    GsmChoices(Scope scope) {
        this.scope = scope;
    }

    void byPrefix(Layout.Alternatives layout) {
        List<Layout.Alternative> alternatives = layout.alternatives();
        List<Code> codes = new ArrayList<>(IntStream.range(0, alternatives.size())
                .mapToObj(i -> new Blocks(scope.alternative(i))
                        .steps(alternatives.get(i).steps()))
                .toList());
        List<String> patterns = alternatives.stream()
                .flatMap(one -> one.prefixes().patterns().stream())
                .toList();
        int width = patterns.get(0).length();
        boolean table = alternatives.size() > 4
                && width > 0
                && patterns.stream().allMatch(bits -> bits.matches("[01]{" + width + "}"))
                && alternatives.stream().noneMatch(Layout.Alternative::tentative);
        Statement read = table ? bySwitch(alternatives, codes, width) : byTests(alternatives, codes);
        if (layout.recovery().isPresent()) {
            Branches branches = new Branches(scope.alternative(alternatives.size()));
            Code recovery = branches.recovery(layout.recovery().get());
            read = branches.guard(
                    read, layout.recovery().get(), Statement.join(choose(alternatives.size()), recovery.read()));
            codes.add(recovery);
        }
        implement(read, codes);
    }

    void byHeader(Layout.Dispatch layout) {
        List<Code> codes = IntStream.range(0, layout.keys().size())
                .mapToObj(i -> new Blocks(scope.alternative(i)).steps(List.of(new Step.Nested(0))))
                .toList();
        boolean discriminated = layout.typeMask() == 0;
        Statement key = discriminated
                ? Statement.line(
                        "int key = in.peekMessageType($L, 0x$L, 0x$L)",
                        layout.offset(),
                        Integer.toHexString(layout.transactions()),
                        Integer.toHexString(layout.sequenced()))
                : Statement.line("int key = in.peekMessageType(0x$L)", Integer.toHexString(layout.typeMask()));
        List<String> labels = layout.keys().stream()
                .map(value -> "0x" + Integer.toHexString(value))
                .toList();
        implement(
                Statement.join(
                        key,
                        switched(
                                "key",
                                labels,
                                "in.unknownMessage(" + layout.offset() + ", key, " + discriminated + ")",
                                codes)),
                codes);
    }

    private Statement bySwitch(List<Layout.Alternative> alternatives, List<Code> codes, int width) {
        List<String> labels = alternatives.stream()
                .map(one -> one.prefixes().patterns().stream()
                        .map(bits -> "0b" + bits)
                        .collect(Collectors.joining(", ")))
                .toList();
        return switched("(int) in.peek(" + width + ")", labels, "in.noAlternative()", codes);
    }

    private Statement switched(String key, List<String> labels, String failure, List<Code> codes) {
        CodeBlock.Builder cases = CodeBlock.builder();
        IntStream.range(0, labels.size()).forEach(i -> cases.add("case $L -> $L;\n", labels.get(i), i));
        return Statement.join(
                Statement.line("int index = switch ($L) {\n$>$Ldefault -> throw $L;\n$<}", key, cases.build(), failure),
                Statement.line("chosen = index"),
                scope.reading.dispatch(codes.stream().map(Code::read).toList()));
    }

    private Statement byTests(List<Layout.Alternative> alternatives, List<Code> codes) {
        List<Statement> tests = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            Statement read = Statement.join(choose(i), codes.get(i).read(), Statement.line("return"));
            if (alternatives.get(i).tentative()) {
                read = Statement.join(
                        Statement.line("long tried = in.mark()"),
                        read.inBlock("try")
                                .then(
                                        Statement.line("in.backtrack(mismatch, tried)"),
                                        "catch ($T mismatch)",
                                        RuntimeTypes.FAULT));
            }
            tests.add(
                    read.inBlock("if ($L)", Expressions.sees(alternatives.get(i).prefixes())));
        }
        tests.add(Statement.line("throw in.noAlternative()"));
        return Statement.join(tests);
    }

    private static Statement choose(int index) {
        return Statement.line("chosen = $L", index);
    }

    private void implement(Statement read, List<Code> codes) {
        scope.reading.implement(
                Direction.depthChecked(scope.message(), Statement.join(Statement.line("clear()"), read)));
        scope.writing.implement(Statement.join(
                Statement.line("int index = chosenFor(out)"),
                scope.writing.dispatch(codes.stream().map(Code::write).toList())));
    }
}
