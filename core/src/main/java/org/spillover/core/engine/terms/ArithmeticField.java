package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Numbers;

/** A field that applies one operation to others, a whole array at a time. */
final class ArithmeticField extends Field {
    /** A field of up to this many numbers keeps its operands spread out for as long as they hold. */
    private static final int MOST_KEPT = 1 << 12;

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
        boolean resized = useWidth(Math.max(a.field.width(), Math.max(b.field.width(), c.field.width())));
        int length = grid.size() * width();
        double[] first = a.cells(0);
        double[] second = operation.arity() > 1 ? b.cells(1) : first;
        double[] third = operation.arity() > 2 ? c.cells(2) : second;
        if (width() > 1) {
            operation.apply(cells, first, second, third, length);
            return true;
        }
        double[] next = scratch.result();
        operation.apply(next, first, second, third, length);
        if (Arrays.equals(next, 0, length, cells, 0, length)) {
            return resized;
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

    /** An operand, repeated as needed to match this field's cells and lanes. */
    private final class Operand {
        private final Field field;
        private final int[] cellOf;
        private double[] kept = {};
        private long keptVersion;
        private int keptWidth;

        Operand(Field field) {
            this.field = field;
            this.cellOf = field.grid.size() == grid.size() ? new int[0] : scratch.projection(grid, field.grid);
        }

        double[] cells(int position) {
            if (cellOf.length == 0 && field.width() == width()) {
                return field.cells;
            }
            if (cells.length > MOST_KEPT) {
                return spreadInto(scratch.operand(position));
            }
            if (keptWidth != width() || keptVersion != field.version()) {
                kept = spreadInto(kept.length == 0 ? new double[cells.length] : kept);
                keptWidth = width();
                keptVersion = field.version();
            }
            return kept;
        }

        private double[] spreadInto(double[] spread) {
            int lanes = width();
            double[] given = field.cells;
            if (field.grid.size() == 1) {
                field.copyLanes(0, spread, 0, lanes);
                Lanes.repeat(spread, lanes, grid.size() * lanes);
                return spread;
            }
            if (lanes == 1) {
                for (int cell = 0; cell < cellOf.length; cell++) {
                    spread[cell] = given[cellOf[cell]];
                }
                return spread;
            }
            for (int cell = 0; cell < grid.size(); cell++) {
                field.copyLanes(cellOf.length == 0 ? cell : cellOf[cell], spread, cell * lanes, lanes);
            }
            return spread;
        }
    }
}
