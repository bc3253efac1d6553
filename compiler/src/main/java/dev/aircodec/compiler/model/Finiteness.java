package dev.aircodec.compiler.model;

import dev.aircodec.compiler.source.ErrorCollector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds types that can have no value, because each would have to hold another. */
public final class Finiteness {
    private final Set<Definition.Id> finite = new HashSet<>();

    private final Schema schema;

    private Finiteness(Schema schema) {
        this.schema = schema;
    }

    /** Returns the error of each such definition. */
    public static Map<Definition.Id, ErrorCollector.Entry> check(Schema schema) {
        Finiteness search = new Finiteness(schema);
        List<Definition> open = new ArrayList<>(schema.definitions());
        boolean progress = true;
        while (progress) {
            progress = open.removeIf(next -> search.isFinite(next.type()) && search.finite.add(next.id()));
        }
        Dependencies dependencies = new Dependencies(schema);
        Map<Definition.Id, ErrorCollector.Entry> errors = new LinkedHashMap<>();
        for (Definition definition : open) {
            if (dependencies.holds(definition.type(), definition.id())) {
                errors.put(
                        definition.id(),
                        new ErrorCollector.Entry(
                                definition.location(),
                                "'" + definition.name() + "' has no finite value: every value must hold another"));
            }
        }
        return errors;
    }

    private boolean isFinite(Type type) {
        if (type instanceof Type.Reference reference) {
            return finite.contains(reference.target()) || schema.isLinked(type);
        }
        if (type instanceof Type.ChoiceType choice) {
            return choice.alternatives().stream().anyMatch(alternative -> isFinite(alternative.type()));
        }
        if (type instanceof Type.ListType list && list.size().permitted().contains(BigInteger.ZERO)) {
            return true;
        }
        return type.components().stream()
                .allMatch(member -> member.optional() || !member.inRoot() || isFinite(member.type()));
    }
}
