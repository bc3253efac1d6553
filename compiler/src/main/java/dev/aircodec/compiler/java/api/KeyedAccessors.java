package dev.aircodec.compiler.java.api;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Modifier;

/**
 * Lets a user reach the types of an object set by name: on a record that holds a key and an open type, and on a list of
 * such records, as a container of protocol IEs is. Setting one fills in what its object gives.
 */
public final class KeyedAccessors {
    private static final Set<String> RESERVED = Set.of("Class", "UnknownAdditions");

    private final Map<TypeName, MessageClass> classes;

    public KeyedAccessors(Map<TypeName, MessageClass> classes) {
        this.classes = classes;
    }

    public void add(MessageClass message, TypeSpec.Builder type) {
        if (message.type() instanceof Type.ListType) {
            Optional.ofNullable(classes.get(message.slots().get(0).holding().given()))
                    .ifPresent(item -> openSlot(item).ifPresent(open -> addToList(message, item, open, type)));
        } else {
            openSlot(message).ifPresent(open -> addToRecord(message, open, type));
        }
    }

    private static Optional<Slot> openSlot(MessageClass message) {
        List<Slot> open = message.slots().stream()
                .filter(slot ->
                        slot.type().keyed().filter(keyed -> keyed.level() == 0).isPresent())
                .toList();
        return message.type() instanceof Type.RecordType && open.size() == 1
                ? Optional.of(open.get(0))
                : Optional.empty();
    }

    private void addToRecord(MessageClass record, Slot open, TypeSpec.Builder type) {
        type.addMethod(MethodSpec.methodBuilder("keyedAs")
                .addModifiers(Modifier.PRIVATE)
                .returns(open.holding().stored())
                .addParameter(TypeName.INT, "index")
                .beginControlFlow("if (getMutable$L().chosenIndex() != index)", open.stem())
                .addStatement("this.$L.setKeyFor(index, this)", open.field())
                .endControlFlow()
                .addStatement("return this.$L", open.field())
                .build());
        forEachAccessor(
                record,
                open,
                (alternative, method) -> type.addMethod(delegate(
                        record,
                        method,
                        CodeBlock.of("has$L() && this.$L.$L()", open.stem(), open.field(), method.name()),
                        CodeBlock.of("get$L()", open.stem()),
                        CodeBlock.of("keyedAs($L)", alternative.index()))));
    }

    private void addToList(MessageClass list, MessageClass item, Slot open, TypeSpec.Builder type) {
        type.addMethod(MethodSpec.methodBuilder("find")
                .addModifiers(Modifier.PRIVATE)
                .returns(TypeName.INT)
                .addParameter(TypeName.INT, "index")
                .beginControlFlow("for (int i = 0; i < this.size; i++)")
                .beginControlFlow("if (get(i).has$1L() && get(i).get$1L().chosenIndex() == index)", open.stem())
                .addStatement("return i")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return -1")
                .build());
        type.addMethod(MethodSpec.methodBuilder("first")
                .addModifiers(Modifier.PRIVATE)
                .returns(item.name())
                .addParameter(TypeName.INT, "index")
                .addParameter(String.class, "name")
                .addStatement("int found = find(index)")
                .beginControlFlow("if (found < 0)")
                .addStatement("throw noItem(name)")
                .endControlFlow()
                .addStatement("return get(found)")
                .build());
        type.addMethod(MethodSpec.methodBuilder("firstOrNew")
                .addModifiers(Modifier.PRIVATE)
                .returns(item.name())
                .addParameter(TypeName.INT, "index")
                .addStatement("int found = find(index)")
                .addStatement("return found < 0 ? add() : get(found)")
                .build());
        forEachAccessor(
                item,
                open,
                (alternative, method) -> type.addMethod(delegate(
                        list,
                        method,
                        CodeBlock.of("find($L) >= 0", alternative.index()),
                        CodeBlock.of(
                                "first($L, $S)",
                                alternative.index(),
                                alternative.member().name()),
                        CodeBlock.of("firstOrNew($L)", alternative.index()))));
    }

    /** An alternative that is named like a member of the record is reached through the open type alone. */
    private void forEachAccessor(MessageClass record, Slot open, BiConsumer<Slot, MethodSpec> action) {
        MessageClass value = requireNonNull(classes.get(open.holding().given()));
        for (Slot alternative : value.slots()) {
            if (!RESERVED.contains(alternative.stem())
                    && record.slots().stream()
                            .noneMatch(slot -> alternative.stem().matches("(Mutable|Large)?" + slot.stem()))) {
                new MemberAccessors(value, alternative)
                        .methods().stream()
                                .filter(method -> method.modifiers().contains(Modifier.PUBLIC))
                                .forEach(method -> action.accept(alternative, method));
            }
        }
    }

    private static MethodSpec delegate(
            MessageClass owner, MethodSpec method, CodeBlock has, CodeBlock existing, CodeBlock made) {
        String name = method.name();
        MethodSpec.Builder copy = MethodSpec.methodBuilder(name)
                .addJavadoc(method.javadoc())
                .addAnnotations(method.annotations())
                .addModifiers(Modifier.PUBLIC)
                .addParameters(method.parameters());
        if (name.startsWith("set")) {
            return copy.returns(owner.name())
                    .addCode(
                            "$L.$L($L);\nreturn this;\n",
                            made,
                            name,
                            method.parameters().isEmpty() ? "" : "value")
                    .build();
        }
        CodeBlock result = name.startsWith("has")
                ? has
                : CodeBlock.of("$L.$L()", name.startsWith("getMutable") ? made : existing, name);
        return copy.returns(method.returnType()).addCode("return $L;\n", result).build();
    }
}
