package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Clause 20: SEQUENCE OF, and SET OF, which the basic variant of PER leaves in its order. */
final class PerList {
    private static final String LOOP = "for (i = 0; i < count; i++)";

    private PerList() {}

    static void add(MessageClass list, Schema schema, PerValues values, Direction reading, Direction writing) {
        Slot item = list.slots().get(0);
        Sequence value = values.alone(item);
        Statement read = Statement.join(value.reads());
        Statement write = Statement.join(value.writes());
        Size size = new Size(((Type.ListType) list.type()).size());
        if (size.isShort() && !size.hasGaps() && !mayBeEmpty(item.type(), schema, new HashSet<>())) {
            Statement noItem = Statement.line("int i = -1");
            Statement readAll = Statement.join(
                    Statement.line("int count = in.checkCount(in.readSize($L, $S))", size.bounds(), ""),
                    read.inBlock(LOOP),
                    Statement.line("this.size = count"));
            Statement writeAll = Statement.join(
                    Statement.line("int count = this.size"),
                    Statement.line("out.writeSize(count, $L, $S)", size.bounds(), ""),
                    write.inBlock(LOOP));
            reading.implement(noItem, Direction.depthChecked(list, readAll), "within(name, i)");
            writing.implement(noItem, writeAll, "within(name, i)");
            return;
        }
        reading.implementItem(read);
        writing.implementItem(write);

        Statement readAll = Statement.line("readPerList(in, $L)", size.arguments());
        Statement writeAll = Statement.line("writePerList(out, $L)", size.arguments());
        Optional<String> gaps = size.hasGaps()
                ? Optional.of(values.ranges("size", size.constraint().permitted()))
                : Optional.empty();
        Code whole = new Code(readAll, writeAll)
                .checked("Size", CodeBlock.of("this.size"), CodeBlock.of("this.size"), gaps, "");
        reading.implement(Direction.depthChecked(list, whole.read()));
        writing.implement(whole.write());
    }

    /** Tells whether a value may take no bits. The runtime's loop limits how many of those a message may claim. */
    private static boolean mayBeEmpty(Type type, Schema schema, Set<Type> visiting) {
        if (type instanceof Type.Reference) {
            return !visiting.add(type) || mayBeEmpty(schema.resolve(type), schema, visiting);
        }
        Predicate<Member> empty = member -> !member.optional() && mayBeEmpty(member.type(), schema, visiting);
        if (type instanceof Type.RecordType record) {
            return !record.extensible() && record.members().stream().allMatch(empty);
        }
        if (type instanceof Type.ChoiceType choice) {
            return !choice.extensible()
                    && choice.alternatives().size() == 1
                    && empty.test(choice.alternatives().get(0));
        }
        if (type instanceof Type.ListType list) {
            return list.size().fixed().isPresent() && (isZero(list.size()) || empty.test(list.item()));
        }
        if (type instanceof Type.EnumType enumeration) {
            return !enumeration.extensible() && enumeration.items().size() == 1;
        }
        if (type instanceof Type.IntegerType integer) {
            return integer.values().fixed().isPresent();
        }
        if (type instanceof Type.TextType text) {
            return text.size().fixed().isPresent();
        }
        return type instanceof Type.NullType
                || (type instanceof Type.BitsType bits && isZero(bits.size()))
                || (type instanceof Type.OctetsType octets && isZero(octets.size()));
    }

    private static boolean isZero(Constraint size) {
        return size.fixed().equals(Optional.of(BigInteger.ZERO));
    }
}
