package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The Java types of a value.
 *
 * @param type the model's type, with references followed
 * @param stored the type of its field
 * @param given the type that its setter takes, which for an alias of a message is the class behind the alias
 * @param enumClass the enum that users see, while the field holds an index
 */
public record Holding(Form form, Type type, TypeName stored, TypeName given, Optional<EnumClass> enumClass) {
    private static final IntSet INTS = IntSet.range(Integer.MIN_VALUE, Integer.MAX_VALUE);

    static Holding ofMessage(Type type, ClassName stored, ClassName given) {
        return new Holding(Form.MESSAGE, type, stored, given, Optional.empty());
    }

    static Holding ofEnum(EnumClass enumClass) {
        return new Holding(Form.ENUMERATED, enumClass.type(), TypeName.INT, enumClass.name(), Optional.of(enumClass));
    }

    /** Takes any other type, and for a CONTAINING string the class of its contents. */
    static Holding of(Type type, Optional<ClassName> contents) {
        Form form = Form.of(type);
        TypeName plain = switch (form) {
            case BOOLEAN -> TypeName.BOOLEAN;
            case NULL -> TypeName.VOID;
            case REAL -> TypeName.DOUBLE;
            case INTEGER -> fitsInt(((Type.IntegerType) type).values()) ? TypeName.INT : TypeName.LONG;
            case BIT_FIELD -> widthOf(type) < Integer.SIZE ? TypeName.INT : TypeName.LONG;
            case LARGE_INTEGER -> RuntimeTypes.api("LargeInteger");
            case BITS -> RuntimeTypes.api("BitString");
            case OCTETS -> RuntimeTypes.api("OctetString");
            case TEXT -> RuntimeTypes.api("Text");
            case OID, RELATIVE_OID -> RuntimeTypes.api("ObjectIdentifier");
            case ENUMERATED, MESSAGE -> throw new IllegalArgumentException(form + " needs a class");
        };
        ClassName container = RuntimeTypes.api(form == Form.BITS ? "BitContainer" : "OctetContainer");
        TypeName stored = contents.isPresent() ? ParameterizedTypeName.get(container, contents.get()) : plain;
        return new Holding(form, type, stored, plain, Optional.empty());
    }

    /** Returns the size of a bit field. */
    public static int widthOf(Type type) {
        return ((Type.BitsType) type).size().fixed().orElseThrow().intValue();
    }

    /** Returns the expression that makes a part. */
    public CodeBlock creation() {
        if (stored instanceof ParameterizedTypeName container) {
            return CodeBlock.of(
                    "new $T<>($T::new)",
                    container.rawType(),
                    container.typeArguments().get(0));
        }
        return CodeBlock.of(form == Form.RELATIVE_OID ? "new $T(true)" : "new $T()", stored);
    }

    /** Converts a scalar from the type of its field to the {@code long} of a slot. */
    public CodeBlock toSlot(CodeBlock value) {
        return switch (form) {
            case NULL -> CodeBlock.of("0");
            case BOOLEAN -> CodeBlock.of("$L ? 1 : 0", value);
            case REAL -> CodeBlock.of("$T.doubleToLongBits($L)", Double.class, value);
            default -> value;
        };
    }

    /** Converts a {@code long} expression, which binds at least as tightly as a cast, to the type of the field. */
    public CodeBlock fromSlot(CodeBlock value) {
        return switch (form) {
            case BOOLEAN -> CodeBlock.of("$L != 0", value);
            case REAL -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, value);
            default -> stored.equals(TypeName.INT) ? CodeBlock.of("(int) $L", value) : value;
        };
    }

    /** Writes a scalar in the type of its field. */
    public CodeBlock literal(Value value) {
        if (value instanceof Value.Real real) {
            // The shortest decimal form differs between JDKs, and the output must not.
            return Double.isFinite(real.value())
                    ? CodeBlock.of("$L", Double.toHexString(real.value()))
                    : fromSlot(number(slotValue(value)));
        }
        return form == Form.BOOLEAN ? CodeBlock.of("$L", slotValue(value) != 0) : number(slotValue(value));
    }

    /** Returns a scalar as its slot holds it. */
    public static long slotValue(Value value) {
        if (value instanceof Value.Bits bits) {
            return new BigInteger(bits.digits(), 2).longValue();
        }
        return value instanceof Value.Real real
                ? Double.doubleToLongBits(real.value())
                : ((Value.Whole) value).value().longValue();
    }

    public static CodeBlock number(long value) {
        return CodeBlock.of(value == (int) value ? "$L" : "$LL", Long.toString(value));
    }

    private static boolean fitsInt(Constraint values) {
        return !values.extensible() && INTS.containsAll(values.root());
    }
}
