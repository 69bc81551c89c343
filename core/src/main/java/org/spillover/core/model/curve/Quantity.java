package org.spillover.core.model.curve;

import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Term;

/** A term with arithmetic on it, so that a curve's formula reads as it is printed. */
public record Quantity(Term term, Maker maker) {
    /** Makes the terms of one model. */
    public interface Maker {
        Term constant(double value);

        Term apply(Operation operation, Term... operands);
    }

    Quantity of(double value) {
        return new Quantity(maker.constant(value), maker);
    }

    Quantity of(Term other) {
        return new Quantity(other, maker);
    }

    Quantity plus(Quantity other) {
        return apply(Operation.ADD, other);
    }

    Quantity minus(Quantity other) {
        return apply(Operation.SUBTRACT, other);
    }

    Quantity times(Quantity other) {
        return apply(Operation.MULTIPLY, other);
    }

    Quantity over(Quantity other) {
        return apply(Operation.DIVIDE, other);
    }

    Quantity power(Quantity other) {
        return apply(Operation.POWER, other);
    }

    Quantity min(Quantity other) {
        return apply(Operation.MIN, other);
    }

    Quantity max(Quantity other) {
        return apply(Operation.MAX, other);
    }

    Quantity above(Quantity other) {
        return apply(Operation.GREATER, other);
    }

    Quantity atLeast(Quantity other) {
        return apply(Operation.AT_LEAST, other);
    }

    Quantity negated() {
        return apply(Operation.NEGATE);
    }

    Quantity exp() {
        return apply(Operation.EXP);
    }

    Quantity log() {
        return apply(Operation.LOG);
    }

    /** Taking this as a condition. */
    Quantity choose(Quantity then, Quantity otherwise) {
        return apply(Operation.IF, then, otherwise);
    }

    /** The value where this condition holds, and elsewhere undefined. */
    Quantity guard(Quantity value) {
        return choose(value, of(Double.NaN));
    }

    Quantity apply(Operation operation, Quantity... others) {
        return of(maker.apply(
                operation,
                Stream.concat(Stream.of(this), Stream.of(others))
                        .map(Quantity::term)
                        .toArray(Term[]::new)));
    }
}
