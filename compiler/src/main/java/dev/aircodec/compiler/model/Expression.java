package dev.aircodec.compiler.model;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** A number that follows from what was read before. A condition is one that is not zero. */
public sealed interface Expression {
    static Expression of(long value) {
        return new Literal(value);
    }

    /** Folds constants. */
    static Expression of(Expression left, Operator operator, Expression right) {
        if (left instanceof Literal a && right instanceof Literal b && operator.compareTo(Operator.TIMES) <= 0) {
            return of(
                    operator == Operator.PLUS
                            ? a.value() + b.value()
                            : operator == Operator.MINUS ? a.value() - b.value() : a.value() * b.value());
        }
        return operator == Operator.TIMES && right.equals(of(1)) ? left : new Binary(left, operator, right);
    }

    /** A constant. */
    record Literal(long value) implements Expression {}

    /**
     * The latest field or assignment of a name.
     *
     * @param register -1 until the name is resolved
     * @param once whether just one expression in all the specs refers to it
     */
    record Variable(String name, int register, boolean once) implements Expression {
        public Variable(String name, int register) {
            this(name, register, false);
        }
    }

    /** The member that was just read. */
    record MemberValue(int member) implements Expression {}

    /** The number of bits before here. */
    record Position() implements Expression {}

    /** Two operands. */
    record Binary(Expression left, Operator operator, Expression right) implements Expression {}

    /** The number of bits that are set. */
    record Ones(Expression operand) implements Expression {}

    /** A function as its values from 0 on. The last goes on for ever. */
    record Table(List<Long> values, Expression index) implements Expression {}

    /** The operators. A division rounds down, and its divisor is a constant above zero. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        DIVIDED,
        MODULO,
        MAX,
        EQUAL,
        UNEQUAL,
        LESS,
        AT_MOST,
        AND,
        OR
    }

    default OptionalLong constant() {
        return this instanceof Literal literal ? OptionalLong.of(literal.value()) : OptionalLong.empty();
    }

    default Stream<Variable> variables() {
        return leaves().filter(Variable.class::isInstance).map(Variable.class::cast);
    }

    default boolean needsPosition() {
        return leaves().anyMatch(Position.class::isInstance);
    }

    private Stream<Expression> leaves() {
        if (this instanceof Binary binary) {
            return Stream.concat(binary.left().leaves(), binary.right().leaves());
        }
        if (this instanceof Ones ones) {
            return ones.operand().leaves();
        }
        return this instanceof Table table ? table.index().leaves() : Stream.of(this);
    }

    /** Replaces each variable. */
    default Expression with(Function<Variable, Expression> replacement) {
        if (this instanceof Binary binary) {
            return of(
                    binary.left().with(replacement),
                    binary.operator(),
                    binary.right().with(replacement));
        }
        if (this instanceof Ones ones) {
            return new Ones(ones.operand().with(replacement));
        }
        if (this instanceof Table table) {
            return new Table(table.values(), table.index().with(replacement));
        }
        return this instanceof Variable variable ? replacement.apply(variable) : this;
    }
}
