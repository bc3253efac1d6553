package dev.aircodec.text.notation;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.TextException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value with wildcards. Any template matches messages, and one without wildcards also gives a message to send. */
public final class Template {
    private final Descriptor type;
    private final Shape shape;

    Template(Descriptor type, Shape shape) {
        this.type = type;
        this.shape = shape;
    }

    /**
     * Reads one template that has no name.
     *
     * @throws TextException if the text is not a template of the type
     */
    public static Template parse(String text, Descriptor type) {
        return new Template(type, Binder.bind(Parser.value(text), Scope.EMPTY, type));
    }

    public Descriptor type() {
        return type;
    }

    /** Returns every field in which a message departs from this template. */
    public List<Mismatch> mismatches(Message received) {
        return received.descriptor().equals(type)
                ? List.copyOf(Matching.of(shape, received))
                : List.of(new Mismatch("", type.name(), received.descriptor().name()));
    }

    public boolean matches(Message received) {
        return mismatches(received).isEmpty();
    }

    /**
     * Overwrites a message with this template's value, and returns it.
     *
     * @throws TextException at the first wildcard, which leaves the message empty
     */
    public <M extends Message> M fill(M target) {
        return fillWith(target, null);
    }

    /** Overwrites a message with one of the values that this template stands for, and returns it. */
    public <M extends Message> M fill(M target, Wildcards wildcards) {
        return fillWith(target, wildcards);
    }

    @Override
    public String toString() {
        return type.name() + " " + shape.place().shown();
    }

    private <M extends Message> M fillWith(M target, @Nullable Wildcards wildcards) {
        if (!target.descriptor().equals(type)) {
            throw new IllegalArgumentException("this is a template of " + type + ", not of " + target.descriptor());
        }
        target.clear();
        try {
            new Filler(wildcards).message(shape, target, "");
        } catch (TextException e) {
            target.clear();
            throw e;
        }
        return target;
    }
}
