package dev.aircodec.compiler.java.api;

import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes a DEFAULT as the runtime's {@code DefaultParser} reads it: in terms of slots and storage. */
final class DefaultText {
    private DefaultText() {}

    static String of(Value value, Type type, Schema schema) {
        if (Form.of(type).isScalar()) {
            return Long.toString(Holding.slotValue(value));
        }
        if (value instanceof Value.Components components) {
            StringBuilder text = new StringBuilder("{");
            components.values().forEach((slot, component) -> {
                Member member = type.components().get(type instanceof Type.ListType ? 0 : slot);
                text.append(slot).append(':');
                text.append(of(component, schema.resolve(member.type()), schema))
                        .append(',');
            });
            return text + "}";
        }
        if (value instanceof Value.Bits bits) {
            return bits(type instanceof Type.BitsType string ? padded(bits.digits(), string) : bits.digits());
        }
        if (value instanceof Value.Whole number) {
            return octets(
                    number.value().signum() == 0 ? new byte[0] : number.value().toByteArray());
        }
        return value instanceof Value.Arcs oid
                ? bits(contents(oid.arcs(), ((Type.OidType) type).relative()))
                : octets(((Value.Characters) value).value().getBytes(StandardCharsets.UTF_16BE));
    }

    /** Gives named bits the length at which they would be decoded. */
    private static String padded(String digits, Type.BitsType type) {
        int least = type.names().isEmpty()
                ? 0
                : type.size().root().min().orElseThrow().intValue();
        return digits + "0".repeat(Math.max(0, least - digits.length()));
    }

    /** X.690 8.19. */
    private static String contents(List<BigInteger> arcs, boolean relative) {
        List<BigInteger> parts = new ArrayList<>(arcs);
        if (!relative) {
            BigInteger second = parts.size() > 1 ? parts.remove(1) : BigInteger.ZERO;
            parts.set(0, parts.get(0).multiply(BigInteger.valueOf(40)).add(second));
        }
        StringBuilder digits = new StringBuilder();
        for (BigInteger part : parts) {
            String binary = part.toString(2);
            binary = "0".repeat(Math.floorMod(-binary.length(), 7)) + binary;
            for (int at = 0; at < binary.length(); at += 7) {
                digits.append(at + 7 < binary.length() ? '1' : '0').append(binary, at, at + 7);
            }
        }
        return digits.toString();
    }

    private static String bits(String digits) {
        String whole = "1" + digits + "0".repeat(-digits.length() & 7);
        return "x" + new BigInteger(whole, 2).toString(16).substring(1) + "/" + digits.length();
    }

    private static String octets(byte[] octets) {
        return "x" + HexFormat.of().formatHex(octets) + "/" + 8 * octets.length;
    }
}
