package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Code that can stand in any method that declares its locals.
 *
 * @param weight about how many members it handles, as a measure of its bytecode
 * @param locals the declarations that it needs at the top of its method
 * @param unclosed for a block, its code without the last brace
 */
public record Statement(CodeBlock code, int weight, Set<String> locals, Optional<CodeBlock> unclosed) {
    public static final Statement NONE = new Statement(CodeBlock.of(""), 0, Set.of());

    public Statement(CodeBlock code, int weight, Set<String> locals) {
        this(code, weight, locals, Optional.empty());
    }

    public static Statement of(CodeBlock code) {
        return new Statement(code, 1, Set.of());
    }

    /** Takes one line, without its semicolon. */
    public static Statement line(String format, Object... arguments) {
        return of(CodeBlock.of(format + ";\n", arguments));
    }

    public static Statement of(List<CodeBlock> lines) {
        return join(lines.stream().map(Statement::of).toList());
    }

    public static Statement join(Statement... statements) {
        return join(List.of(statements));
    }

    public static Statement join(List<Statement> statements) {
        CodeBlock.Builder code = CodeBlock.builder();
        Set<String> locals = new TreeSet<>();
        int weight = 0;
        for (Statement statement : statements) {
            code.add(statement.code);
            locals.addAll(statement.locals);
            weight += statement.weight;
        }
        return new Statement(code.build(), weight, locals);
    }

    public Statement needing(Collection<String> declarations) {
        Set<String> all = new TreeSet<>(locals);
        all.addAll(declarations);
        return new Statement(code, weight, all);
    }

    /** Puts this in braces after a header such as {@code if (x)}. */
    public Statement inBlock(String format, Object... arguments) {
        CodeBlock open = CodeBlock.builder()
                .add(format + " {\n$>", arguments)
                .add(code)
                .add("$<")
                .build();
        return new Statement(open.toBuilder().add("}\n").build(), weight, locals, Optional.of(open));
    }

    /** Continues a block with another, after a header such as {@code else}. */
    public Statement then(Statement next, String format, Object... arguments) {
        CodeBlock open = unclosed.orElseThrow().toBuilder()
                .add("} " + format + " {\n$>", arguments)
                .add(next.code)
                .add("$<")
                .build();
        return new Statement(
                open.toBuilder().add("}\n").build(), weight + next.weight, join(this, next).locals, Optional.of(open));
    }

    /** Continues an {@code if} with an {@code else}, unless there is nothing to do. */
    public Statement orElse(Statement next) {
        return next.code.isEmpty() ? this : then(next, "else");
    }

    /** Returns the code after the declarations of its locals. */
    public CodeBlock body() {
        CodeBlock.Builder body = CodeBlock.builder();
        locals.forEach(local -> body.add("$L;\n", local));
        return body.add(code).build();
    }
}
