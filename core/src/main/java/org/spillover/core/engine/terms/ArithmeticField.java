package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Numbers;

/** A field that applies one operation to others, a whole array at a time. */
final class ArithmeticField extends Field {
    private final Operation operation;
    private final Operand a;
    private final Operand b;
    private final Operand c;
    private final Scratch scratch;

    ArithmeticField(Shape shape, Operation operation, List<Field> operands, Scratch scratch) {
        super(shape, operands);
        this.scratch = scratch;
        this.operation = operation;
        this.a = new Operand(operands.get(0));
        this.b = operands.size() > 1 ? new Operand(operands.get(1)) : a;
        this.c = operands.size() > 2 ? new Operand(operands.get(2)) : b;
        scratch.reserve(cells.length);
    }

    @Override
    protected boolean compute() {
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
                operation.apply(lanes[cell], a.lanes(cell), b.lanes(cell), c.lanes(cell), batch.inUse());
            }
            return true;
        }
        int length = cells.length;
        double[] first = a.cells(0);
        double[] second = operation.arity() > 1 ? b.cells(1) : first;
        double[] next = scratch.result();
        operation.apply(next, first, second, operation.arity() > 2 ? c.cells(2) : second, length);
        if (Arrays.equals(next, 0, length, cells, 0, length)) {
            return false;
        }
        System.arraycopy(next, 0, cells, 0, length);
        return true;
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        List<Operand> used = List.of(a, b, c);
        if (operation == Operation.IF) {
            used = List.of(a, valueOf(a, cell, lane) == 0 ? c : b);
        }
        for (Operand operand : used) {
            if (Double.isNaN(valueOf(operand, cell, lane))) {
                return operand.field.whyUndefined(cellIn(operand.field, cell), lane);
            }
        }
        String first = describe(valueOf(a, cell, lane));
        String second = describe(valueOf(b, cell, lane));
        return "It comes from "
                + switch (operation) {
                    case DIVIDE -> first + " / " + second + ".";
                    case POWER -> first + " ^ " + second + ".";
                    case MOD -> "mod(" + first + ", " + second + ").";
                    case LOG -> "log(" + first + ").";
                    case SQRT -> "sqrt(" + first + ").";
                    default -> "arithmetic on an infinite value, such as a division by 0 gives.";
                };
    }

    private double valueOf(Operand operand, int cell, int lane) {
        return operand.field.get(cellIn(operand.field, cell), lane);
    }

    private static String describe(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : "infinity";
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
            this.cellOf = sameShape ? new int[0] : scratch.projection(grid, field.grid);
            this.repeated = new double[hasLanes ? batch.capacity() : 0];
        }

        double[] cells(int position) {
            if (sameShape) {
                return field.cells;
            }
            double[] spread = scratch.operand(position);
            for (int cell = 0; cell < cellOf.length; cell++) {
                spread[cell] = field.cells[cellOf[cell]];
            }
            return spread;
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
