package dev.aircodec.compiler.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Builds the methods with which one class reads, or writes, one encoding. A long body is spread over several, because
 * HotSpot stops inlining into a method, and then stops compiling it, at 8,000 bytes.
 */
public final class Direction {
    private static final int MAX_WEIGHT = 64;

    private final TypeSpec.Builder type;
    private final String name;
    private final ParameterSpec stream;
    private final List<MethodSpec> helpers = new ArrayList<>();
    private final boolean ownsKeys;
    private int parts;

    private Direction(MessageClass message, TypeSpec.Builder type, String name, String streamClass, String streamName) {
        this.ownsKeys = Keys.areNeededInside(message.type());
        this.type = type;
        this.name = name;
        this.stream = ParameterSpec.builder(RuntimeTypes.stream(streamClass), streamName)
                .build();
    }

    /** Takes the encoding as the runtime's names spell it, such as {@code Uper}. */
    public static Direction reading(MessageClass message, TypeSpec.Builder type, String encoding) {
        return new Direction(message, type, "read" + encoding, encoding + "Reader", "in");
    }

    public static Direction writing(MessageClass message, TypeSpec.Builder type, String encoding) {
        return new Direction(message, type, "write" + encoding, encoding + "Writer", "out");
    }

    /** Guards a decoder of a recursive type against input that would overflow the stack. */
    public static Statement depthChecked(MessageClass message, Statement body) {
        return message.recursive()
                ? Statement.join(
                        Statement.line("in.descend()"),
                        body.inBlock("try").then(Statement.line("in.ascend()"), "finally"))
                : body;
    }

    /** Adds the method that the runtime calls. A failure passing through it gets the member's name put in its path. */
    public void implement(Statement body) {
        implement(Statement.NONE, body, "within(name)");
    }

    /** The same, with something before the {@code try}, and the calls that a passing fault gets. */
    public void implement(Statement before, Statement body, String place) {
        implementAs(CodeBlock.builder()
                .add(before.code())
                .beginControlFlow("try")
                .add((ownsKeys ? Keys.offered(stream.name(), body) : body).body())
                .nextControlFlow("catch ($T fault)", RuntimeTypes.FAULT)
                .addStatement("throw fault.$L", place)
                .endControlFlow()
                .build());
    }

    /** Adds the method that the runtime calls, for a body that cannot fail. */
    public void implementAs(CodeBlock body) {
        type.addMethod(
                override(name).addParameter(String.class, "name").addCode(body).build());
        type.addMethods(helpers);
    }

    /** Adds the method with which the runtime handles a list's item {@code i}. */
    public void implementItem(Statement body) {
        helpers.add(override(name + "Item")
                .addParameter(TypeName.INT, "i")
                .addCode(body.body())
                .build());
    }

    /** Adds a method that a base class calls with the stream and a number, which is then the local {@code index}. */
    public void implementIndexed(String method, Statement body) {
        helpers.add(override(method)
                .addParameter(TypeName.INT, "index")
                .addCode(body.body())
                .build());
    }

    /** Moves a body into a method of its own, which is passed the stream and these locals, and returns the call. */
    public Statement extract(String suffix, Statement body, ParameterSpec... passed) {
        helpers.add(MethodSpec.methodBuilder(name + suffix)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(stream)
                .addParameters(List.of(passed))
                .addCode(body.body())
                .build());
        String arguments = Stream.concat(Stream.of(stream), Stream.of(passed))
                .map(ParameterSpec::name)
                .collect(Collectors.joining(", "));
        return Statement.line("$L($L)", name + suffix, arguments);
    }

    /** Joins statements, or if they are too many for one method, calls of methods that hold them. */
    public Statement fit(List<Statement> statements, ParameterSpec... passed) {
        List<List<Statement>> groups = partition(statements);
        return groups.size() == 1
                ? Statement.join(statements)
                : Statement.join(groups.stream()
                        .map(group -> extract("Part" + ++parts, Statement.join(group), passed))
                        .toList());
    }

    /** Switches on the local {@code index}. The last case takes all the other values too. */
    public Statement dispatch(List<Statement> cases) {
        return dispatch(cases, 0);
    }

    private Statement dispatch(List<Statement> cases, int first) {
        if (cases.size() == 1) {
            return cases.get(0);
        }
        List<Statement> here = new ArrayList<>(partition(cases).get(0));
        if (here.size() < cases.size()) {
            Statement rest = dispatch(cases.subList(here.size(), cases.size()), first + here.size());
            here.add(extract(
                    "Part" + ++parts,
                    rest,
                    ParameterSpec.builder(TypeName.INT, "index").build()));
        }
        List<Statement> labelled = new ArrayList<>();
        StringJoiner empty = new StringJoiner(", ");
        Statement last = here.get(here.size() - 1);
        for (int i = 0; i < here.size() - 1; i++) {
            if (here.get(i).code().isEmpty()) {
                empty.add(Integer.toString(first + i));
            } else {
                labelled.add(labelled("case " + (first + i), here.get(i)));
            }
        }
        if (empty.length() > 0 && !last.code().isEmpty()) {
            labelled.add(labelled("case " + empty, Statement.NONE));
        }
        labelled.add(labelled("default", last));
        return Statement.join(labelled).inBlock("switch (index)");
    }

    /** Switches on the local {@code index}, which has one of some values. */
    public Statement dispatch(SortedMap<Integer, Statement> cases) {
        List<Statement> labelled = new ArrayList<>();
        List<Integer> keys = List.copyOf(cases.keySet());
        int count = partition(List.copyOf(cases.values())).get(0).size();
        for (int key : keys.subList(0, count)) {
            labelled.add(labelled(
                    key == keys.get(keys.size() - 1) ? "default" : "case " + key, requireNonNull(cases.get(key))));
        }
        if (count < keys.size()) {
            labelled.add(extract(
                            "Part" + ++parts,
                            dispatch(cases.tailMap(keys.get(count))),
                            ParameterSpec.builder(TypeName.INT, "index").build())
                    .inBlock("default ->"));
        }
        return Statement.join(labelled).inBlock("switch (index)");
    }

    private static Statement labelled(String label, Statement body) {
        if (body.code().isEmpty()) {
            return new Statement(CodeBlock.of("$L -> {} // no bits\n", label), 0, Set.of());
        }
        return isOneLine(body)
                ? new Statement(CodeBlock.of("$L -> $L", label, body.code()), body.weight(), body.locals())
                : body.inBlock("$L ->", label);
    }

    private static boolean isOneLine(Statement statement) {
        return statement.code().toString().lines().count() == 1;
    }

    private static List<List<Statement>> partition(List<Statement> statements) {
        List<List<Statement>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        int weight = 0;
        for (Statement statement : statements) {
            if (weight > 0 && weight + statement.weight() > MAX_WEIGHT) {
                groups.add(new ArrayList<>());
                weight = 0;
            }
            groups.get(groups.size() - 1).add(statement);
            weight += statement.weight();
        }
        return groups;
    }

    private MethodSpec.Builder override(String method) {
        return MethodSpec.methodBuilder(method)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(stream);
    }
}
