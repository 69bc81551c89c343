package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.input.Numbers;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.EntryIndex;

/** How one number of a {@link LookupField} is found. */
@FunctionalInterface
interface Lookup {
    double at(int cell, int lane);

    /** See {@link Field#whyUndefined}. */
    default String whyUndefined(int cell, int lane) {
        return "";
    }

    static Lookup of(Term.Form form, CellIndex grid, List<Field> operands) {
        if (form instanceof Term.Constant constant) {
            return (cell, lane) -> constant.value();
        }
        if (form instanceof Term.Level level) {
            return (cell, lane) -> level.dimension().valueOf(cell);
        }
        if (form instanceof Term.Element element) {
            return (cell, lane) -> element.list().get((int) operands.get(0).get(cell, lane));
        }
        if (form instanceof Term.Entry entry) {
            return new ByKeys(entry.index(), grid, operands);
        }
        return new AtLevel(((Term.Pick) form).dimension(), grid, operands.get(0), operands.get(1));
    }

    /** The input that a parameter has for some keys. */
    final class ByKeys implements Lookup {
        private final EntryIndex index;
        private final List<Field> keys;
        private final int[][] cellOf;
        private final double[] values;

        ByKeys(EntryIndex index, CellIndex grid, List<Field> keys) {
            this.index = index;
            this.keys = keys;
            this.cellOf = keys.stream().map(key -> grid.onto(key.grid)).toArray(int[][]::new);
            this.values = new double[keys.size()];
        }

        @Override
        public double at(int cell, int lane) {
            return index.inputAt(keysAt(cell, lane));
        }

        @Override
        public String whyUndefined(int cell, int lane) {
            double[] given = keysAt(cell, lane);
            for (int key = 0; key < given.length; key++) {
                if (Double.isNaN(given[key])) {
                    return keys.get(key).whyUndefined(cellOf[key][cell], lane);
                }
            }
            return index.inputAt(given) == EntryIndex.NONE ? index.whyNone(given) : "";
        }

        private double[] keysAt(int cell, int lane) {
            for (int key = 0; key < values.length; key++) {
                values[key] = keys.get(key).get(cellOf[key][cell], lane);
            }
            return values;
        }
    }

    /** One field at the level of a dimension that another gives. */
    final class AtLevel implements Lookup {
        private final Dimension dimension;
        private final Field base;
        private final Field value;
        private final int stride;
        private final int[] atFirstLevel;
        private final int[] valueOf;

        AtLevel(Dimension dimension, CellIndex grid, Field base, Field value) {
            this.dimension = dimension;
            this.base = base;
            this.value = value;
            this.stride = base.grid.stride(dimension);
            this.valueOf = grid.onto(value.grid);
            this.atFirstLevel = grid.onto(base.grid);
            if (grid.stride(dimension) > 0) {
                Arrays.setAll(atFirstLevel, cell -> atFirstLevel[cell] - stride * grid.levelAt(cell, dimension));
            }
        }

        @Override
        public double at(int cell, int lane) {
            int level = dimension.levelOf(value.get(valueOf[cell], lane));
            return level < 0 ? Double.NaN : base.get(atFirstLevel[cell] + stride * level, lane);
        }

        @Override
        public String whyUndefined(int cell, int lane) {
            double asked = value.get(valueOf[cell], lane);
            int level = dimension.levelOf(asked);
            if (level >= 0) {
                return base.whyUndefined(atFirstLevel[cell] + stride * level, lane);
            }
            if (Double.isNaN(asked)) {
                return value.whyUndefined(valueOf[cell], lane);
            }
            return "It is looked up at a level that " + dimension + " does not have"
                    + (dimension.numeric() && Double.isFinite(asked) ? ": " + Numbers.format(asked) + "." : ".");
        }
    }
}
