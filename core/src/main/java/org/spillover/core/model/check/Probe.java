package org.spillover.core.model.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Works out a term for one cell without a run. What only a run could tell, such as a count of people, is NaN. */
final class Probe {
    /** Reading a model must stay quick, so a check that needs more cells than this sees only some. */
    static final int MOST_CELLS = 256;

    private final Map<Dimension, Double> cell;
    private final double cycle;
    private final IntToDoubleFunction inputs;
    private final Map<Term, Double> known = new HashMap<>();

    /** @param cycle NaN for any cycle, as an input may be for any value */
    Probe(Map<Dimension, Double> cell, double cycle, IntToDoubleFunction inputs) {
        this.cell = cell;
        this.cycle = cycle;
        this.inputs = inputs;
    }

    /** The cells of a state that some terms tell apart, up to one more than {@link #MOST_CELLS}. */
    static List<Map<Dimension, Double>> cells(State state, Collection<Dimension> dimensions) {
        List<Map<Dimension, Double>> cells = List.of(Map.of());
        for (Dimension dimension : dimensions) {
            List<Integer> levels = state.dimensions().contains(dimension)
                    ? state.levels(dimension)
                    : IntStream.range(0, dimension.size()).boxed().toList();
            cells = cells.stream()
                    .flatMap(cell -> levels.stream().map(level -> with(cell, dimension, dimension.valueOf(level))))
                    .limit(MOST_CELLS + 1)
                    .toList();
        }
        return cells;
    }

    static Map<Dimension, Double> with(Map<Dimension, Double> cell, Dimension dimension, double value) {
        Map<Dimension, Double> other = new HashMap<>(cell);
        other.put(dimension, value);
        return other;
    }

    double valueOf(Term term) {
        Double value = known.get(term);
        if (value == null) {
            value = workOut(term);
            known.put(term, value);
        }
        return value;
    }

    private double workOut(Term term) {
        Term.Form form = term.form();
        if (form instanceof Term.Constant constant) {
            return constant.value();
        }
        if (form instanceof Term.Level level) {
            return cell.getOrDefault(level.dimension(), Double.NaN);
        }
        if (form instanceof Term.Cycle) {
            return cycle;
        }
        if (term.personal() || form instanceof Term.Count || form instanceof Term.Sum || form instanceof Term.Pick) {
            return Double.NaN;
        }
        return term.valueFrom(
                term.operands().stream().mapToDouble(this::valueOf).toArray(), inputs);
    }
}
