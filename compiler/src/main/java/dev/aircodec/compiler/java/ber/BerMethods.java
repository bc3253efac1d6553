package dev.aircodec.compiler.java.ber;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Adds {@code readBer} and {@code writeBer} to a message class. They handle what lies inside the type's own tag. */
public final class BerMethods {
    private final MessageClass message;
    private final BerValues values;
    private final Direction reading;
    private final Direction writing;

    private BerMethods(MessageClass message, TypeSpec.Builder type, Constants constants, boolean recordOffsets) {
        this.message = message;
        this.values = new BerValues(message, constants, recordOffsets);
        this.reading = Direction.reading(message, type, "Ber");
        this.writing = Direction.writing(message, type, "Ber");
    }

    public static void add(
            MessageClass message, TypeSpec.Builder type, Constants constants, SentMembers sent, boolean recordOffsets) {
        type.addSuperinterface(RuntimeTypes.api("BerMessage"));
        BerMethods methods = new BerMethods(message, type, constants, recordOffsets);
        if (message.type() instanceof Type.ChoiceType) {
            methods.choice();
        } else if (message.type() instanceof Type.ListType list) {
            methods.list(list.size().permitted());
        } else {
            new BerRecord(message, sent, methods.values, methods.reading, methods.writing).add();
        }
    }

    /** Adds the tags that the codec puts around a whole message. */
    public static void addTags(TypeSpec.Builder type, Constants constants, Tagging tagging) {
        String tags = constants.of(
                ArrayTypeName.of(TypeName.INT),
                "BER tags",
                BerValues.array(Stream.concat(tagging.explicit().stream(), tagging.own().stream())
                        .toList()));
        type.addMethod(MethodSpec.methodBuilder("berTags")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(int[].class)
                .addStatement("return $L", tags)
                .build());
    }

    /** 8.13, and 8.15 for an open type, whose alternative is already selected. */
    private void choice() {
        boolean open = message.type().keyed().isPresent();
        List<Code> codes = new ArrayList<>(
                message.slots().stream().map(slot -> values.of(slot, open)).toList());
        if (message.isExtensible()) {
            codes.add(new Code(
                    Statement.line("in.readElement(unknownFrom(in), $S)", ""),
                    Statement.line("out.writeElement(unknownFor(out), $S)", "")));
        }
        Statement select = open
                ? Statement.join(
                        Statement.line("int index = chosen"),
                        namesakes(message.type().keyed().orElseThrow()))
                : values.indexByTag(
                        message.isExtensible()
                                ? Integer.toString(message.slots().size())
                                : "throw in.unexpected(\"\")");
        reading.implement(Statement.join(
                select, reading.dispatch(codes.stream().map(Code::read).toList()), Statement.line("chosen = index")));
        writing.implement(Statement.join(
                Statement.line("int index = chosenFor(out)"),
                writing.dispatch(codes.stream().map(Code::write).toList())));
    }

    /** Where a key has several types, it selects the first, and the tag may say that it is another. */
    private Statement namesakes(Layout.Keyed keyed) {
        return Statement.join(message.slots().stream()
                .filter(slot -> keyed.firstWithKeyOf(slot.index()) != slot.index())
                .map(slot -> Statement.line("index = $L", slot.index())
                        .inBlock(
                                "if (index == $L && ($L))",
                                keyed.firstWithKeyOf(slot.index()),
                                BerValues.isNext(slot.member().tagging().outermost())))
                .toList());
    }

    /** 8.10 and 8.12. */
    private void list(IntSet sizes) {
        Code item = values.of(message.slots().get(0), true);
        CodeBlock size = CodeBlock.of("this.size");
        Code all = new Code(
                        Statement.join(
                                Statement.line("int start = in.position()"),
                                Statement.join(Statement.line("in.checkCount(i + 1)"), item.read())
                                        .inBlock("for (i = 0; in.next() != $T.END; i++)", BerValues.READER),
                                Statement.line("this.size = i"),
                                Statement.line("i = -1"),
                                Statement.line(
                                        "in.checkBounds(this.size, $L, start, $S)", BerValues.bounds(sizes), "")),
                        Statement.join(
                                Statement.line("out.checkBounds(this.size, $L, $S)", BerValues.bounds(sizes), ""),
                                item.write().inBlock("for (i = 0; i < this.size; i++)")))
                .checked("Size", size, size, values.gaps("size", sizes), "");
        reading.implement(Statement.line("int i = -1"), all.read(), "within(name, i)");
        writing.implement(Statement.line("int i = -1"), all.write(), "within(name, i)");
    }
}
