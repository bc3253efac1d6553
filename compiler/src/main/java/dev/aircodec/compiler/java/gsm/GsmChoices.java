package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
        int count = tabled(alternatives);
        Statement read;
        if (count > 4 && count == alternatives.size() && !alternatives.get(0).tentative()) {
            read = bySwitch(alternatives, codes);
        } else if (count > 4) {
            read = Statement.join(tryTable(alternatives, codes, count), byTests(alternatives, codes, count));
        } else {
            read = byTests(alternatives, codes, 0);
        }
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
        List<Code> codes = messages();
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

    /** Patterns that fix the same bits share a switch, so a protocol takes one. */
    void byPatterns(Layout.Patterns layout) {
        Map<String, CodeBlock.Builder> switches = new LinkedHashMap<>();
        for (int i = 0; i < layout.alternatives().size(); i++) {
            for (String bits : layout.alternatives().get(i).patterns()) {
                switches.computeIfAbsent(bits.replace('0', '1').replace('.', '0'), mask -> CodeBlock.builder())
                        .add("case 0x$L -> $L;\n", Long.toHexString(Long.parseLong(fixedBits(bits), 2)), i);
            }
        }
        List<Statement> read = new ArrayList<>(List.of(Statement.line("int index = -1")));
        switches.forEach((mask, cases) -> {
            Statement choose =
                    Statement.line("index = switch ($L) {\n$>$Ldefault -> -1;\n$<}", key(mask), cases.build());
            read.add(read.size() == 1 ? choose : choose.inBlock("if (index < 0)"));
        });
        int widest = switches.keySet().stream().mapToInt(String::length).max().orElse(1);
        int least = switches.keySet().stream().mapToInt(String::length).min().orElse(1);
        read.add(Statement.line("throw in.unknownHeader($L, $L)", least, widest).inBlock("if (index < 0)"));
        List<Code> codes = messages();
        implement(
                Statement.join(
                        Statement.join(read),
                        Statement.line("chosen = index"),
                        scope.reading.dispatch(codes.stream().map(Code::read).toList())),
                codes);
    }

    private static String fixedBits(String pattern) {
        return pattern.replace(".", "");
    }

    /** Returns an expression that packs the bits of a mask together, or is negative if they are not there. */
    private static CodeBlock key(String mask) {
        CodeBlock runs = CodeBlock.join(
                Pattern.compile("1+")
                        .matcher(mask)
                        .results()
                        .map(run -> CodeBlock.of(
                                "in.peekField($L, $L) << $L",
                                run.start(),
                                run.group().length(),
                                mask.substring(run.end()).replace("0", "").length()))
                        .toList(),
                " | ");
        return CodeBlock.of("in.remaining() < $L ? -1 : $L", mask.length(), runs);
    }

    private List<Code> messages() {
        return IntStream.range(0, scope.message().slots().size())
                .mapToObj(i -> new Blocks(scope.alternative(i)).steps(List.of(new Step.Nested(0))))
                .toList();
    }

    /** Returns how many of the first alternatives have codes of their own and of one width, and are tried alike. */
    private int tabled(List<Layout.Alternative> alternatives) {
        int width = widthOf(alternatives);
        Set<String> seen = new HashSet<>();
        return (int) alternatives.stream()
                .takeWhile(one -> width > 0
                        && one.tentative() == alternatives.get(0).tentative()
                        && guardOf(one).isEmpty()
                        && one.prefixes().patterns().stream()
                                .allMatch(bits -> bits.matches("[01]{" + width + "}") && seen.add(bits)))
                .count();
    }

    private static int widthOf(List<Layout.Alternative> alternatives) {
        return alternatives.stream()
                .flatMap(one -> one.prefixes().patterns().stream())
                .findFirst()
                .orElse("")
                .length();
    }

    private static String labelOf(Layout.Alternative alternative) {
        return alternative.prefixes().patterns().stream()
                .map(bits -> "0b" + bits)
                .collect(Collectors.joining(", "));
    }

    private Statement bySwitch(List<Layout.Alternative> alternatives, List<Code> codes) {
        List<String> labels = alternatives.stream().map(GsmChoices::labelOf).toList();
        return switched("(int) in.peek(" + widthOf(alternatives) + ")", labels, "in.noAlternative()", codes);
    }

    /** A table of codes that a catch-all follows is a switch too. What it lacks or cannot read is left to the rest. */
    private Statement tryTable(List<Layout.Alternative> alternatives, List<Code> codes, int count) {
        CodeBlock.Builder cases = CodeBlock.builder();
        IntStream.range(0, count).forEach(i -> cases.add("case $L -> $L;\n", labelOf(alternatives.get(i)), i));
        Statement read = Statement.join(
                Statement.line("chosen = index"),
                scope.reading.dispatch(
                        codes.subList(0, count).stream().map(Code::read).toList()),
                Statement.line("return"));
        if (alternatives.get(0).tentative()) {
            read = attempt(read, alternatives.subList(count, alternatives.size()));
        }
        return Statement.join(
                Statement.line(
                        "int index = switch ((int) in.peek($L)) {\n$>$Ldefault -> -1;\n$<}",
                        widthOf(alternatives),
                        cases.build()),
                read.inBlock("if (index >= 0)"));
    }

    private Statement switched(String key, List<String> labels, String failure, List<Code> codes) {
        CodeBlock.Builder cases = CodeBlock.builder();
        IntStream.range(0, labels.size()).forEach(i -> cases.add("case $L -> $L;\n", labels.get(i), i));
        return Statement.join(
                Statement.line("int index = switch ($L) {\n$>$Ldefault -> throw $L;\n$<}", key, cases.build(), failure),
                Statement.line("chosen = index"),
                scope.reading.dispatch(codes.stream().map(Code::read).toList()));
    }

    private Statement byTests(List<Layout.Alternative> alternatives, List<Code> codes, int first) {
        List<Statement> tests = new ArrayList<>();
        for (int i = first; i < alternatives.size(); i++) {
            Statement read = Statement.join(choose(i), codes.get(i).read());
            List<Layout.Alternative> later = alternatives.subList(i + 1, alternatives.size());
            read = Statement.join(
                    read,
                    alternatives.get(i).tentative() ? requireWhole(later) : Statement.NONE,
                    Statement.line("return"));
            if (alternatives.get(i).tentative()) {
                read = attempt(read, later);
            }
            tests.add(read.inBlock("if ($L)", test(alternatives.get(i))));
        }
        tests.add(Statement.line("throw in.noAlternative()"));
        return Statement.join(tests);
    }

    private Statement attempt(Statement read, List<Layout.Alternative> later) {
        return Statement.join(
                Statement.line("long tried = in.mark()"),
                read.inBlock("try")
                        .then(
                                Statement.join(
                                        rethrowUnlessAnyApplies(later),
                                        Statement.line("in.backtrack(mismatch, tried)")),
                                "catch ($T mismatch)",
                                RuntimeTypes.FAULT));
    }

    private CodeBlock test(Layout.Alternative alternative) {
        String bits = Expressions.sees(alternative.prefixes());
        return guardOf(alternative)
                .map(guard -> bits.equals("true") ? guard : CodeBlock.of("$L && ($L)", guard, bits))
                .orElse(CodeBlock.of("$L", bits));
    }

    private Optional<CodeBlock> guardOf(Layout.Alternative alternative) {
        return alternative.steps().stream()
                .filter(Step.Guard.class::isInstance)
                .findFirst()
                .map(guard -> Expressions.isTrueIn(scope, ((Step.Guard) guard).condition()));
    }

    /** If conditions rule out all that is left to try, the failure of this alternative is the one to report. */
    private Statement rethrowUnlessAnyApplies(List<Layout.Alternative> later) {
        return anyApplies(later)
                .map(condition -> Statement.line("throw mismatch").inBlock("if (!($L))", condition))
                .orElse(Statement.NONE);
    }

    /** Random octets, such as ciphertext, that start like a message nearly always end in the middle of an IE. */
    private Statement requireWhole(List<Layout.Alternative> later) {
        return anyApplies(later)
                .map(condition -> Statement.line("throw in.fail($S, 0)", "the last IE is cut short")
                        .inBlock("if (in.endsInsideAnIe() && ($L))", condition))
                .orElse(Statement.NONE);
    }

    /** Returns the condition that one of some alternatives may be taken, if each has a condition. */
    private Optional<CodeBlock> anyApplies(List<Layout.Alternative> alternatives) {
        List<CodeBlock> guards =
                alternatives.stream().flatMap(one -> guardOf(one).stream()).toList();
        return guards.isEmpty() || guards.size() < alternatives.size()
                ? Optional.empty()
                : Optional.of(CodeBlock.join(guards, " || "));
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
