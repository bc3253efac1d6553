package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.TypeNode.NamedValue;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the names of an INTEGER, a BIT STRING or an ENUMERATED. */
final class NamedValues {
    private static final BigInteger MAX_NAMED_BIT = BigInteger.valueOf(65535);

    private NamedValues() {}

    static Map<String, BigInteger> numbers(List<NamedValue> names, Scope scope) {
        Map<String, BigInteger> numbers = new LinkedHashMap<>();
        for (NamedValue name : names) {
            BigInteger number = Values.integer(name.value().orElseThrow(), scope);
            if (numbers.put(name.name().text(), number) != null) {
                throw twice(name);
            }
        }
        return Collections.unmodifiableMap(numbers);
    }

    static Map<String, BigInteger> bits(TypeNode.BitStringNode node, Scope scope) {
        Map<String, BigInteger> bits = numbers(node.names(), scope);
        for (NamedValue name : node.names()) {
            BigInteger bit = requireNonNull(bits.get(name.name().text()));
            if (bit.signum() < 0 || bit.compareTo(MAX_NAMED_BIT) > 0) {
                throw new SpecError(name.name().location(), "a named bit's number must be in 0.." + MAX_NAMED_BIT);
            }
        }
        return bits;
    }

    /** 20.3 and 20.6: an item without a number gets the least that is free, and in additions, above the last. */
    static Type.EnumType enumeration(TypeNode.Enumerated node, Scope scope) {
        Map<String, BigInteger> given = numbers(
                node.root().stream().filter(item -> item.value().isPresent()).toList(), scope);
        Set<BigInteger> taken = new HashSet<>(given.values());
        Map<String, Type.Item> items = new LinkedHashMap<>();
        BigInteger next = BigInteger.ZERO;
        for (NamedValue item : node.root()) {
            next = firstFree(next, taken);
            BigInteger number = given.getOrDefault(item.name().text(), next);
            taken.add(number);
            add(items, item, number);
        }
        List<Type.Item> ordered = new ArrayList<>(items.values());
        ordered.sort(Comparator.comparing(Type.Item::number));
        next = BigInteger.ZERO;
        for (NamedValue item : node.additions()) {
            BigInteger number =
                    item.value().map(value -> Values.integer(value, scope)).orElse(firstFree(next, taken));
            if (ordered.size() > node.root().size() && number.compareTo(next) < 0) {
                throw new SpecError(item.name().location(), "the numbers of additions must ascend");
            }
            next = number.add(BigInteger.ONE);
            ordered.add(add(items, item, number));
        }
        boolean extensible = node.extensible() || scope.module().node().extensibilityImplied();
        return new Type.EnumType(List.copyOf(ordered), node.root().size(), extensible);
    }

    private static BigInteger firstFree(BigInteger from, Set<BigInteger> taken) {
        BigInteger number = from;
        while (taken.contains(number)) {
            number = number.add(BigInteger.ONE);
        }
        return number;
    }

    private static Type.Item add(Map<String, Type.Item> items, NamedValue node, BigInteger number) {
        if (items.containsKey(node.name().text())) {
            throw twice(node);
        }
        for (Type.Item other : items.values()) {
            if (other.number().equals(number)) {
                throw new SpecError(
                        node.name().location(),
                        "'" + node.name().text() + "' and '" + other.name() + "' both have the number " + number);
            }
        }
        Type.Item item = new Type.Item(node.name().text(), number, node.comment());
        items.put(item.name(), item);
        return item;
    }

    private static SpecError twice(NamedValue name) {
        return new SpecError(name.name().location(), "'" + name.name().text() + "' is named twice in this type");
    }
}
