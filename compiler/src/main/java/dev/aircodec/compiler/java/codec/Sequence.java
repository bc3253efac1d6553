package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.Presence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The reads and writes of things that follow one another, with neighbouring fixed fields merged into runs. */
public final class Sequence {
    private static final int MAX_FIELDS_IN_RUN = 24;
    private static final Pattern UNSAFE_IN_COMMENT = Pattern.compile("[^ -~]|\\\\");

    private final List<Statement> reads = new ArrayList<>();
    private final List<Statement> writes = new ArrayList<>();
    private final List<FixedField> run = new ArrayList<>();
    private final List<Overlay> overlays = new ArrayList<>();
    private int width;

    private record Overlay(FixedField field, String condition, int ahead) {}

    public Sequence add(FixedField field) {
        if (width + field.width() > FixedField.MAX_WIDTH || run.size() == MAX_FIELDS_IN_RUN) {
            endRun();
        }
        run.add(field);
        width += field.width();
        return this;
    }

    /** Has a field that is only written, and only on a condition, added to the fields that come next. They fill its width. */
    public void overlay(FixedField field, String condition) {
        if (width + field.width() > FixedField.MAX_WIDTH || run.size() + field.width() > MAX_FIELDS_IN_RUN) {
            endRun();
        }
        overlays.add(new Overlay(field, condition, width));
    }

    public Sequence add(Statement read, Statement write) {
        endRun();
        reads.add(read);
        writes.add(write);
        return this;
    }

    public List<Statement> reads() {
        endRun();
        return reads;
    }

    public List<Statement> writes() {
        endRun();
        return writes;
    }

    private void endRun() {
        if (!run.isEmpty()) {
            Statement comment = comment();
            reads.add(Statement.join(comment, readRun()));
            writes.add(Statement.join(comment, writeRun()));
        }
        run.clear();
        overlays.clear();
        width = 0;
    }

    /** Lists the run's fields, if some of them have no name in the code. */
    private Statement comment() {
        if (run.stream().allMatch(field -> field.label().equals(field.name()))) {
            return Statement.NONE;
        }
        String labels = run.stream()
                .filter(field -> field.width() > 0 && !field.label().isEmpty())
                .map(FixedField::label)
                .collect(Collectors.joining(", "));
        return new Statement(
                CodeBlock.of("// $L\n", UNSAFE_IN_COMMENT.matcher(labels).replaceAll("_")), 0, Set.of());
    }

    private Statement readRun() {
        if (run.size() == 1 && width > 0) {
            FixedField only = run.get(0);
            CodeBlock read = CodeBlock.of("in.read($L, $S)", width, only.name());
            return only.decoder().decode(new FixedField.Bits(read, false), width);
        }
        List<Statement> statements = new ArrayList<>();
        if (width > 0) {
            String fields = run.stream()
                    .filter(field -> field.width() > 0)
                    .map(field -> field.name().replace(',', ' ') + ":" + field.width())
                    .collect(Collectors.joining(","));
            statements.add(
                    Statement.line("run = in.readRun($L, $S)", width, fields).needing(List.of("long run")));
        }
        statements.add(split(run, width));
        return Statement.join(statements);
    }

    /** Takes fields out of the local {@code run}, which has so many bits and ends with them. */
    private static Statement split(List<FixedField> fields, int width) {
        List<Statement> statements = new ArrayList<>();
        int back = fields.stream().mapToInt(FixedField::width).sum();
        for (FixedField field : fields) {
            int shift = back - field.width();
            String bits = "run" + (shift == 0 ? "" : " >>> " + shift)
                    + (back == width ? "" : " & " + Presence.hex((1L << field.width()) - 1));
            statements.add(field.decoder().decode(new FixedField.Bits(CodeBlock.of(bits), bits.contains(" ")), back));
            back = shift;
        }
        return Statement.join(statements);
    }

    private Statement writeRun() {
        List<Statement> checks = new ArrayList<>();
        List<CodeBlock> terms = new ArrayList<>();
        int ahead = 0;
        for (FixedField field : run) {
            int shift = width - ahead - field.width();
            field.encoder().encode(ahead).ifPresent(bits -> {
                if (field.width() == 0) {
                    checks.add(Statement.line("$L", bits));
                } else {
                    terms.add(shift == 0 ? bits : CodeBlock.of("$L << $L", bits, shift));
                }
            });
            ahead += field.width();
        }
        for (Overlay overlay : overlays) {
            terms.add(CodeBlock.of(
                    "($L ? $L << $L : 0)",
                    overlay.condition(),
                    overlay.field().encoder().encode(overlay.ahead()).orElseThrow(),
                    width - overlay.ahead() - overlay.field().width()));
        }
        if (width > 0) {
            CodeBlock bits = terms.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(terms, "\n$>$>| $<$<");
            checks.add(new Statement(CodeBlock.of("out.write($L, $L);\n", bits, width), terms.size(), Set.of()));
        }
        return Statement.join(checks);
    }
}
