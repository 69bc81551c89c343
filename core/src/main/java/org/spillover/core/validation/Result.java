package org.spillover.core.validation;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;

/** A model's answer: a number, or a word such as {@code dominated}, or {@code none} for an empty cell. */
sealed interface Result {

    static Result read(Node node) {
        OptionalDouble number = Numbers.parse(node.text());
        return number.isPresent() ? new Amount(number.getAsDouble()) : new Word(node.text());
    }

    static Result ofCell(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return new Amount(number.doubleValue());
        }
        return new Word(cell == null ? "none" : cell.toString());
    }

    /** As a table holds it. */
    Object cell();

    boolean matches(Result recorded);

    record Amount(double value) implements Result {
        /** Results are recorded to seven significant digits or more. */
        private static final double ROUNDING = 1e-6;

        @Override
        public Object cell() {
            return value;
        }

        @Override
        public boolean matches(Result recorded) {
            return recorded instanceof Amount other
                    && Math.abs(value - other.value) <= ROUNDING * Math.abs(other.value);
        }
    }

    record Word(String text) implements Result {
        @Override
        public Object cell() {
            return text;
        }

        @Override
        public boolean matches(Result recorded) {
            return equals(recorded);
        }
    }
}
