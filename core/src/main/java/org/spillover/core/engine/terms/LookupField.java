package org.spillover.core.engine.terms;

import java.util.List;

/** A field worked out one number at a time, for the terms that are look-ups and not arithmetic. */
final class LookupField extends Field {

    private final Lookup rule;
    private final Field[] operands;

    LookupField(Shape shape, List<Field> operands, Lookup rule) {
        super(shape, operands);
        this.operands = operands.toArray(Field[]::new);
        this.rule = rule;
    }

    @Override
    protected boolean compute() {
        boolean same = true;
        for (Field operand : operands) {
            same &= operand.alike;
        }
        boolean changed = false;
        for (int cell = 0; cell < grid.size(); cell++) {
            if (same) {
                changed |= setAll(cell, rule.at(cell, 0));
            }
            for (int lane = 0; !same && lane < lanesInUse(); lane++) {
                changed |= set(cell, lane, rule.at(cell, lane));
            }
        }
        alike = same;
        return changed;
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        return rule.whyUndefined(cell, lane);
    }
}
