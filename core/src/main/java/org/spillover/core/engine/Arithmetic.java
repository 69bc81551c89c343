package org.spillover.core.engine;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.expression.Operation;

/** A field that applies one operation to others, a whole array at a time. */
final class Arithmetic extends Field {
    private final Operation operation;
    private final Operand a;
    private final Operand b;
    private final Operand c;
    private final double[] next;

    Arithmetic(Shape shape, Operation operation, List<Field> operands) {
        super(shape, operands);
        this.operation = operation;
        this.a = new Operand(operands.get(0));
        this.b = operands.size() > 1 ? new Operand(operands.get(1)) : a;
        this.c = operands.size() > 2 ? new Operand(operands.get(2)) : b;
        this.next = new double[cells.length];
    }

    @Override
    boolean compute() {
        if (hasLanes && a.field.alike && b.field.alike && c.field.alike) {
            boolean changed = false;
            for (int cell = 0; cell < lanes.length; cell++) {
                changed |= setAll(cell, operation.apply(a.first(cell), b.first(cell), c.first(cell)));
            }
            alike = true;
            return changed;
        }
        if (hasLanes) {
            alike = false;
            for (int cell = 0; cell < lanes.length; cell++) {
                operation.apply(lanes[cell], a.lanes(cell), b.lanes(cell), c.lanes(cell), columns.inUse());
            }
            return true;
        }
        double[] first = a.cells();
        double[] second = operation.arity() > 1 ? b.cells() : first;
        operation.apply(next, first, second, operation.arity() > 2 ? c.cells() : second, next.length);
        if (Arrays.equals(next, cells)) {
            return false;
        }
        System.arraycopy(next, 0, cells, 0, next.length);
        return true;
    }

    /** An operand, repeated as needed to match this field's shape. */
    private final class Operand {
        private final Field field;
        private final boolean sameShape;
        private final int[] cellOf;
        private final double[] repeated;

        Operand(Field field) {
            this.field = field;
            this.sameShape = !hasLanes && field.grid.size() == grid.size();
            this.cellOf = sameShape ? new int[0] : grid.onto(field.grid);
            this.repeated = new double[hasLanes ? columns.capacity() : cellOf.length];
        }

        double[] cells() {
            if (sameShape) {
                return field.cells;
            }
            double[] values = field.cells;
            for (int cell = 0; cell < repeated.length; cell++) {
                repeated[cell] = values[cellOf[cell]];
            }
            return repeated;
        }

        double first(int cell) {
            return field.get(cellOf[cell], 0);
        }

        double[] lanes(int cell) {
            if (field.hasLanes) {
                return field.lanes[cellOf[cell]];
            }
            double value = field.cells[cellOf[cell]];
            if (Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(repeated[0])) {
                Arrays.fill(repeated, value);
            }
            return repeated;
        }
    }
}
