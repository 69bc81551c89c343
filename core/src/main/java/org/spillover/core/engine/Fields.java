package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.EntryIndex;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Gives each term a {@link Field}, and refreshes each at its term's moment, operands first. */
final class Fields {
    private record Use(Term term, Factors.Range range) {}

    /** Stands for something outside the terms, which changes whenever its moment comes. */
    private static final class Signal extends Derived {
        Signal() {
            super(List.of());
        }

        @Override
        boolean isVolatile() {
            return true;
        }

        @Override
        boolean compute() {
            return true;
        }
    }

    private final Columns columns;
    private final Population population;
    private final Place file;
    private final Map<Term, Field> fields = new HashMap<>();
    private final Map<Use, Factors> factors = new HashMap<>();
    private final List<List<Derived>> byMoment = new ArrayList<>();

    private final Scratch scratch = new Scratch();
    private final Signal newRuns = new Signal();
    private final double[][] inputs;
    private Optional<Term> condition = Optional.empty();
    private int cycle;
    private long now;

    Fields(Columns columns, Population population, Place file) {
        this.columns = columns;
        this.population = population;
        this.file = file;
        this.inputs = new double[columns.capacity()][];
        schedule(newRuns, Term.PER_RUN);
    }

    void begin(List<RunInputs> batch) {
        if (columns.areLanes() && batch.size() != columns.inUse()) {
            columns.useLanes(batch.size());
            population.useLanes();
            forget();
        }
        for (int lane = 0; lane < batch.size(); lane++) {
            inputs[lane] = batch.get(lane).values();
        }
        refresh(Term.PER_RUN, 0);
    }

    void forget() {
        byMoment.forEach(due -> due.forEach(Derived::forget));
    }

    void refresh(int moment, int currentCycle) {
        cycle = currentCycle;
        now++;
        if (moment < byMoment.size()) {
            List<Derived> due = byMoment.get(moment);
            for (int i = 0; i < due.size(); i++) {
                due.get(i).refresh(now);
            }
        }
    }

    /** The term's values row by row, checked against a range. */
    Factors factors(Term term, Factors.Range range) {
        Use use = new Use(term, range);
        Factors all = factors.get(use);
        if (all == null) {
            all = schedule(new Factors(of(term), range), term.moment());
            factors.put(use, all);
        }
        all.alsoNeededWhile(conditionField());
        return all;
    }

    Field of(Term term) {
        Field field = fields.get(term);
        if (field == null) {
            field = schedule(create(term, term.operands().stream().map(this::of).toList()), term.moment());
            fields.put(term, field);
        }
        field.alsoNeededWhile(conditionField());
        return field;
    }

    /** Lays something out whose fields need no refreshing while a condition is 0. */
    <T> T onlyWhile(Optional<Term> holds, Supplier<T> layOut) {
        holds.ifPresent(this::of);
        condition = holds;
        T result = layOut.get();
        condition = Optional.empty();
        return result;
    }

    private @Nullable Field conditionField() {
        return condition.map(fields::get).orElse(null);
    }

    private <T extends Derived> T schedule(T derived, int moment) {
        if (moment == Term.FIXED) {
            derived.refresh(++now);
            return derived;
        }
        if (condition.filter(term -> term.moment() <= moment).isPresent()) {
            derived.neededOnlyWhile(conditionField());
        }
        while (byMoment.size() <= moment) {
            byMoment.add(new ArrayList<>());
        }
        byMoment.get(moment).add(derived);
        return derived;
    }

    private Field create(Term term, List<Field> operands) {
        Grid grid = new Grid(term.dimensions());
        Field.Shape shape = new Field.Shape(grid, columns.areLanes() && term.differsByRun(), columns);
        Term.Form form = term.form();
        if (form instanceof Term.Apply apply) {
            return new Arithmetic(shape, apply.operation(), operands, scratch);
        }
        if (form instanceof Term.Sum) {
            return new Total(shape, operands.get(0));
        }
        if (form instanceof Term.Count count) {
            return headcount(shape, count.states(), term.operands());
        }
        if (form instanceof Term.Cycle) {
            return new Field(shape, List.of(schedule(new Signal(), term.moment()))) {
                @Override
                boolean compute() {
                    return set(0, 0, cycle);
                }
            };
        }
        if (form instanceof Term.Read) {
            return new Reading(shape, operands.get(0), newRuns, inputs);
        }
        return new Pointwise(shape, operands, rule(form, grid, operands));
    }

    private static Pointwise.Rule rule(Term.Form form, Grid grid, List<Field> operands) {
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
            return entry(entry.index(), grid, operands);
        }
        return pick(((Term.Pick) form).dimension(), grid, operands.get(0), operands.get(1));
    }

    private static Pointwise.Rule entry(EntryIndex index, Grid grid, List<Field> keys) {
        int[][] cellOf = keys.stream().map(key -> grid.onto(key.grid)).toArray(int[][]::new);
        double[] values = new double[keys.size()];
        return (cell, lane) -> {
            for (int key = 0; key < values.length; key++) {
                values[key] = keys.get(key).get(cellOf[key][cell], lane);
            }
            return index.inputAt(values);
        };
    }

    private static Pointwise.Rule pick(Dimension dimension, Grid grid, Field base, Field value) {
        int stride = base.grid.stride(dimension);
        int[] atFirstLevel = grid.onto(base.grid);
        if (grid.stride(dimension) > 0) {
            Arrays.setAll(atFirstLevel, cell -> atFirstLevel[cell] - stride * grid.levelAt(cell, dimension));
        }
        int[] valueOf = grid.onto(value.grid);
        return (cell, lane) -> {
            int level = dimension.levelOf(value.get(valueOf[cell], lane));
            return level < 0 ? Double.NaN : base.get(atFirstLevel[cell] + stride * level, lane);
        };
    }

    private Field headcount(Field.Shape shape, List<State> states, List<Term> weights) {
        Fault.Culprit culprit = new Fault.Culprit(file, "the 'where' of a count is");
        Map<Row, Factor> counted = new LinkedHashMap<>();
        List<Factors> sources = weights.stream()
                .map(weight -> factors(weight, Factors.Range.FINITE))
                .toList();
        for (int i = 0; i < states.size(); i++) {
            for (Row row : population.rows(states.get(i))) {
                counted.put(row, sources.get(i).at(row.address));
            }
        }
        return new Headcount(shape, sources, counted, culprit);
    }
}
