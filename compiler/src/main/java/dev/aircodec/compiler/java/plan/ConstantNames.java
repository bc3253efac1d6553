package dev.aircodec.compiler.java.plan;

import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Names a class's constants: first the public ones of named numbers and bits, then a private one for each presence bit. */
public final class ConstantNames {
    private final List<Named> numbers = new ArrayList<>();
    private final List<String> presence = new ArrayList<>();
    private final Predicate<String> hidesClass;

    /**
     * A named number or bit.
     *
     * @param outdated whether its member has a newer name, under which it is there too
     */
    public record Named(String constant, String name, BigInteger value, boolean bit, boolean outdated) {}

    ConstantNames(List<Slot> slots, boolean holder, Predicate<String> hidesClass) {
        this.hidesClass = hidesClass;
        NameScope scope = NameScope.of();
        slots.forEach(slot -> addNumbers(
                slot,
                holder ? "" : slot.member().olderName() + "-",
                slot.successor().isPresent(),
                scope));
        slots.stream()
                .filter(slot -> slot.successor().isPresent())
                .forEach(slot -> addNumbers(slot, slot.member().newerName() + "-", false, scope));
        slots.forEach(slot -> presence.add(claimPrivate(scope, slot.member().name())));
    }

    public List<Named> numbers() {
        return numbers;
    }

    /** Returns what hands out further names for private constants, given names as a spec writes them. */
    public UnaryOperator<String> further() {
        NameScope scope = NameScope.of(Stream.concat(numbers.stream().map(Named::constant), presence.stream())
                .toArray(String[]::new));
        return name -> claimPrivate(scope, name);
    }

    List<String> presence() {
        return presence;
    }

    /** The names of an inline type become constants of the class that it stands in; a named type has its holder. */
    private void addNumbers(Slot slot, String prefix, boolean outdated, NameScope scope) {
        Type written = slot.member().type();
        Map<String, BigInteger> names = written instanceof Type.IntegerType integer
                ? integer.names()
                : written instanceof Type.BitsType bits ? bits.names() : Map.of();
        names.forEach((name, value) -> numbers.add(new Named(
                scope.claim(Identifiers.constantName(prefix + name)),
                name,
                value,
                slot.form() == Form.BITS,
                outdated)));
    }

    private String claimPrivate(NameScope scope, String name) {
        String constant = scope.claim(Identifiers.constantName(name));
        while (hidesClass.test(constant)) {
            constant = scope.claim(constant);
        }
        return constant;
    }
}
