package org.spillover.core.engine.plain;

import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/** An expression written twice, as a model file has it and in Java, so that the two sides share no code. */
record Formula(String text, ToDoubleBiFunction<Cell, Formula.Now> java) {
    static final Formula ONE = new Formula("1", (cell, now) -> 1);

    /** The run's inputs, and the people as the step and as the cycle began. */
    record Now(Map<String, Double> inputs, int cycle, Map<Cell, Double> people, Map<Cell, Double> atStart) {
        double input(String name) {
            return inputs.get(name);
        }

        double count(Predicate<Cell> which) {
            double sum = 0;
            for (Map.Entry<Cell, Double> entry : people.entrySet()) {
                sum += which.test(entry.getKey()) ? entry.getValue() : 0;
            }
            return sum;
        }
    }

    static Formula input(String name) {
        return new Formula(name, (cell, now) -> now.input(name));
    }

    static Formula number(double value) {
        return new Formula(Double.toString(value), (cell, now) -> value);
    }

    double of(Cell cell, Now now) {
        return java.applyAsDouble(cell, now);
    }

    Formula times(Formula other) {
        return new Formula("(" + text + ") * (" + other.text + ")", (cell, now) -> {
            double first = of(cell, now);
            return first == 0 ? 0 : first * other.of(cell, now);
        });
    }

    @Override
    public String toString() {
        return "'" + text + "'";
    }
}
