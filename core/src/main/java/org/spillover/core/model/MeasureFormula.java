package org.spillover.core.model;

import java.util.function.ToDoubleFunction;

/** A measure that is worked out from other measures after the runs are done. */
public final class MeasureFormula {

    /** One row of results, at one horizon or in one year. */
    public interface Scope {
        double measure(int index);

        double totalCost();

        double input(int index);

        /** The reported year, from 1; for a total, the horizon's last. */
        double year();

        /** The same row in the baseline's run. */
        Scope baseline();

        /** The row that totals every payer and breakdown. */
        Scope all();

        /** The same row in the first reported year. */
        Scope firstYear();
    }

    private final String text;
    private final ToDoubleFunction<Scope> value;
    private final boolean usesBaseline;

    public MeasureFormula(String text, ToDoubleFunction<Scope> value, boolean usesBaseline) {
        this.text = text;
        this.value = value;
        this.usesBaseline = usesBaseline;
    }

    public boolean usesBaseline() {
        return usesBaseline;
    }

    /** NaN where the formula is undefined, as at a division by zero. */
    public double evaluate(Scope scope) {
        double result = value.applyAsDouble(scope);
        return Double.isFinite(result) ? result : Double.NaN;
    }

    @Override
    public String toString() {
        return text;
    }
}
