package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.EntryIndex;

/**
 * Gives each term a {@link Vector}. What is the same for everybody in a cell is a {@link Field}, as it is for a cohort,
 * and is only looked up; the rest is worked out for each person.
 */
final class Vectors {
    private final Fields fields;
    private final People people;
    private final Map<Term, Vector> made = new HashMap<>();
    private double[] inputs = {};
    private long edition;

    Vectors(Fields fields, People people) {
        this.fields = fields;
        this.people = people;
    }

    void use(double[] runInputs) {
        if (!Arrays.equals(inputs, runInputs)) {
            inputs = runInputs.clone();
            edition++;
        }
    }

    /** Changes whenever the inputs do. */
    long edition() {
        return edition;
    }

    Field field(Term term) {
        return fields.of(term);
    }

    Vector of(Term term) {
        Vector vector = made.get(term);
        if (vector == null) {
            vector = term.personal()
                    ? personal(term)
                    : term.dimensions().isEmpty()
                            ? new Uniform(fields.of(term))
                            : new ByCell(fields.of(term), List.of(), List.of());
            made.put(term, vector);
        }
        return vector;
    }

    Vector[] of(List<Term> terms) {
        return terms.stream().map(this::of).toArray(Vector[]::new);
    }

    private Vector personal(Term term) {
        Term.Form form = term.form();
        List<Term> operands = term.operands();
        if (form instanceof Term.OfPerson own) {
            return new Carried(own.trait().index());
        }
        if (form instanceof Term.Pick pick) {
            return new ByCell(fields.of(operands.get(0)), List.of(pick.dimension()), List.of(of(operands.get(1))));
        }
        if (form instanceof Term.Apply apply) {
            return new Applied(apply.operation(), of(operands));
        }
        if (form instanceof Term.Draw draw) {
            return new Drawn(draw, of(operands), people);
        }
        if (form instanceof Term.Element element) {
            return new Listed(element.list(), of(operands.get(0)));
        }
        if (form instanceof Term.Read && operands.get(0).form() instanceof Term.Entry entry) {
            return new ByKeys(entry.index(), of(operands.get(0).operands()));
        }
        throw new IllegalArgumentException("No person has a value of " + form);
    }

    private static String firstReason(Vector[] operands, Group group, int position) {
        return Arrays.stream(operands)
                .filter(operand -> Double.isNaN(operand.of(group)[position]))
                .map(operand -> operand.whyUndefined(group, position))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static final class Uniform extends Vector {
        private final Field field;
        private int filled;

        Uniform(Field field) {
            this.field = field;
        }

        @Override
        void compute(Group group) {
            if (Double.compare(field.cells[0], values[0]) != 0 || filled < group.size) {
                filled = Math.max(1, group.size);
                Arrays.fill(values, 0, filled, field.cells[0]);
            }
        }

        @Override
        boolean isUniform() {
            return true;
        }

        @Override
        String whyUndefined(Group group, int position) {
            return field.whyUndefined(0, 0);
        }
    }

    /** A field at each person's own levels, but for any dimension whose value another vector gives. */
    private final class ByCell extends Vector {
        private final Field field;
        private final List<Dimension> picked;
        private final List<Vector> picks;
        private final int[] own;
        private final int[] strides;
        private final int[] cells = new int[Group.CAPACITY];

        ByCell(Field field, List<Dimension> picked, List<Vector> picks) {
            this.field = field;
            this.picked = picked;
            this.picks = picks;
            List<Dimension> others = field.grid.dimensions().stream()
                    .filter(dimension -> !picked.contains(dimension))
                    .toList();
            this.own = others.stream().mapToInt(Dimension::index).toArray();
            this.strides = others.stream().mapToInt(field.grid::stride).toArray();
        }

        @Override
        void compute(Group group) {
            Arrays.fill(cells, 0, group.size, 0);
            for (int at = 0; at < own.length; at++) {
                int[] level = people.levels[own[at]];
                int stride = strides[at];
                for (int i = 0; i < group.size; i++) {
                    cells[i] += stride * level[group.who[i]];
                }
            }
            for (int at = 0; at < picked.size(); at++) {
                Dimension dimension = picked.get(at);
                double[] asked = picks.get(at).of(group);
                int stride = field.grid.stride(dimension);
                for (int i = 0; i < group.size; i++) {
                    int level = dimension.levelOf(asked[i]);
                    cells[i] = level < 0 ? -1 : cells[i] + stride * level;
                }
            }
            for (int i = 0; i < group.size; i++) {
                values[i] = cells[i] < 0 ? Double.NaN : field.cells[cells[i]];
            }
        }

        @Override
        String whyUndefined(Group group, int position) {
            return cells[position] < 0
                    ? "It is looked up at a level that " + picked.get(0) + " does not have."
                    : field.whyUndefined(cells[position], 0);
        }
    }

    private final class Carried extends Vector {
        private final int trait;

        Carried(int trait) {
            this.trait = trait;
        }

        @Override
        void compute(Group group) {
            double[] column = people.traits[trait];
            for (int i = 0; i < group.size; i++) {
                values[i] = column[group.who[i]];
            }
        }
    }

    private static final class Applied extends Vector {
        private final Operation operation;
        private final Vector[] operands;

        Applied(Operation operation, Vector[] operands) {
            this.operation = operation;
            this.operands = operands;
        }

        @Override
        void compute(Group group) {
            int last = operands.length - 1;
            double[] first = operands[0].of(group);
            if (operation == Operation.IF && operands[0].isUniform() && !Double.isNaN(first[0])) {
                System.arraycopy(operands[first[0] == 0 ? 2 : 1].of(group), 0, values, 0, group.size);
            } else {
                operation.apply(
                        values, first, operands[Math.min(1, last)].of(group), operands[last].of(group), group.size);
            }
        }

        @Override
        String whyUndefined(Group group, int position) {
            return firstReason(operands, group, position);
        }
    }

    private static final class Listed extends Vector {
        private final double[] list;
        private final Vector position;

        Listed(List<Double> list, Vector position) {
            this.list = list.stream().mapToDouble(Double::doubleValue).toArray();
            this.position = position;
        }

        @Override
        void compute(Group group) {
            double[] positions = position.of(group);
            for (int i = 0; i < group.size; i++) {
                values[i] = list[Math.min((int) positions[i], list.length - 1)];
            }
        }
    }

    /** A parameter's entry at keys that differ from person to person. */
    private final class ByKeys extends Vector {
        private final EntryIndex index;
        private final Vector[] keys;
        private final double[][] columns;
        private final double[] own;

        ByKeys(EntryIndex index, Vector[] keys) {
            this.index = index;
            this.keys = keys;
            this.columns = new double[keys.length][];
            this.own = new double[keys.length];
        }

        @Override
        void compute(Group group) {
            for (int key = 0; key < keys.length; key++) {
                columns[key] = keys[key].of(group);
            }
            for (int i = 0; i < group.size; i++) {
                int input = index.inputAt(keysAt(i));
                values[i] = input == EntryIndex.NONE ? Double.NaN : inputs[input];
            }
        }

        private double[] keysAt(int position) {
            for (int key = 0; key < own.length; key++) {
                own[key] = columns[key][position];
            }
            return own;
        }

        @Override
        String whyUndefined(Group group, int position) {
            return Arrays.stream(keysAt(position)).anyMatch(Double::isNaN)
                    ? firstReason(keys, group, position)
                    : index.whyNone(keysAt(position));
        }
    }
}
