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
        int widest = 1;
        for (Field operand : operands) {
            widest = Math.max(widest, operand.width());
        }
        boolean changed = useWidth(widest);
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int lane = 0; lane < widest; lane++) {
                changed |= set(cell, lane, rule.at(cell, lane));
            }
        }
        return changed;
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        return rule.whyUndefined(cell, lane);
    }
}
