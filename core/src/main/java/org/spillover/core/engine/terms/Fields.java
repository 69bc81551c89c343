package org.spillover.core.engine.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Gives each term a {@link Field}, and refreshes each at its term's moment, operands first. */
public final class Fields {
    /** Makes the field of a {@link Term.Count}, since only an engine knows where its people are. */
    public interface Counter {
        Field count(Field.Shape shape, List<State> states, List<Term> weights);
    }

    /** Stands for something outside the terms, which changes whenever its moment comes. */
    private static final class Signal extends Derived {
        Signal() {
            super(List.of());
        }

        @Override
        protected boolean isVolatile() {
            return true;
        }

        @Override
        protected boolean compute() {
            return true;
        }
    }

    private final Lanes lanes;
    private final Counter counter;
    private final Map<Term, Field> fields = new HashMap<>();

    private final List<List<Derived>> byMoment = new ArrayList<>();

    private final Scratch scratch = new Scratch();
    private final Signal newRuns = new Signal();
    private final RunInputs[] inputs;
    private Optional<Term> condition = Optional.empty();
    private int cycle;
    private long now;

    public Fields(Lanes lanes, Counter counter) {
        this.lanes = lanes;
        this.counter = counter;
        this.inputs = new RunInputs[lanes.capacity()];
        schedule(newRuns, Term.PER_RUN);
    }

    /** For terms that count nobody, which can be worked out without a run. */
    public static Fields withoutPeople(Lanes lanes) {
        return new Fields(lanes, (shape, states, weights) -> {
            throw new IllegalStateException("Nobody can be counted outside a run");
        });
    }

    /** Takes up the inputs of some runs, and says whether another number of lanes is in use than before. */
    public boolean begin(List<RunInputs> batch) {
        boolean resized = batch.size() != lanes.inUse();
        if (resized) {
            lanes.use(batch.size());
            forget();
        }
        for (int lane = 0; lane < batch.size(); lane++) {
            inputs[lane] = batch.get(lane);
        }
        refresh(Term.PER_RUN, 0);
        return resized;
    }

    public void forget() {
        byMoment.forEach(due -> due.forEach(Derived::forget));
    }

    public void refresh(int moment, int currentCycle) {
        cycle = currentCycle;
        now++;
        if (moment < byMoment.size()) {
            List<Derived> due = byMoment.get(moment);
            for (int i = 0; i < due.size(); i++) {
                due.get(i).refresh(now);
            }
        }
    }

    /** Keeps something that an engine derives from a term's field as fresh as that field. Call it at each use. */
    public <T extends Derived> T follow(Term term, @Nullable T known, Function<Field, T> derive) {
        T derived = known != null ? known : schedule(derive.apply(of(term)), term.moment());
        derived.alsoNeededWhile(conditionField());
        return derived;
    }

    public Field of(Term term) {
        Field field = fields.get(term);
        if (field == null) {
            field = schedule(
                    create(
                            term,
                            term.operands().stream()
                                    .filter(operand -> !operand.personal())
                                    .map(this::of)
                                    .toList()),
                    term.moment());
            fields.put(term, field);
        }
        field.alsoNeededWhile(conditionField());
        return field;
    }

    /** Lays something out whose fields need no refreshing while a condition is 0. */
    public <T> T onlyWhile(Optional<Term> holds, Supplier<T> layOut) {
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
        CellIndex grid = new CellIndex(term.dimensions());
        Field.Shape shape = new Field.Shape(grid, term.differsByRun(), lanes);
        Term.Form form = term.form();
        if (form instanceof Term.Apply apply) {
            return new ArithmeticField(shape, apply.operation(), operands, scratch);
        }
        if (form instanceof Term.Sum) {
            return new SumField(shape, operands.get(0));
        }
        if (form instanceof Term.Count count) {
            return counter.count(shape, count.states(), term.operands());
        }
        if (form instanceof Term.Cycle) {
            return new Field(shape, List.of(schedule(new Signal(), term.moment()))) {
                @Override
                protected boolean compute() {
                    return set(0, 0, cycle);
                }
            };
        }
        if (form instanceof Term.Read) {
            return new InputField(shape, operands.get(0), newRuns, inputs);
        }
        return new LookupField(shape, operands, Lookup.of(form, grid, operands));
    }
}
