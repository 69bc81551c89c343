package org.spillover.core.engine.rows;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.AlikeLevels;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Gives each term its {@link Factors}, and counts the people that terms ask about. */
final class RowFactors {
    private record Use(Term term, Factors.Range range) {}

    private final Columns columns;
    private final Population population;
    private final WorkingRows working;
    private final Fault.Culprit countCondition;
    private final Fields fields;
    private final AlikeLevels alike;
    private final Map<Use, Factors> made = new HashMap<>();

    RowFactors(Columns columns, Population population, WorkingRows working, Place file) {
        this.working = working;
        this.columns = columns;
        this.population = population;
        this.countCondition = new Fault.Culprit(file, "the 'where' of a count is");
        this.fields = new Fields(columns.lanes(), this::headcount);
        this.alike = new AlikeLevels(fields);
    }

    Fields fields() {
        return fields;
    }

    /** The term's values row by row, checked against a range. */
    Factors of(Term term, Factors.Range range) {
        Use use = new Use(term, range);
        Factors factors =
                fields.follow(term, made.get(use), field -> new Factors(field, range, columns, firstAlike(term)));
        made.put(use, factors);
        return factors;
    }

    private Map<Dimension, int[]> firstAlike(Term term) {
        return term.dimensions().stream()
                .filter(dimension -> !columns.along().contains(dimension))
                .collect(toMap(dimension -> dimension, dimension -> alike.firstAlike(term, dimension)));
    }

    /** Takes up another number of lanes. The factors of other terms follow their fields. */
    void useLanes() {
        made.forEach((use, factors) -> {
            if (use.term().moment() == Term.FIXED) {
                factors.compute();
            }
        });
    }

    private Field headcount(Field.Shape shape, List<State> states, List<Term> weights) {
        Map<PeopleRow, Factor> counted = new LinkedHashMap<>();
        List<Factors> sources =
                weights.stream().map(weight -> of(weight, Factors.Range.FINITE)).toList();
        for (int i = 0; i < states.size(); i++) {
            for (PeopleRow row : population.rows(states.get(i))) {
                counted.put(row, sources.get(i).at(row.address));
            }
        }
        return new Headcount(shape, columns, working, sources, counted, countCondition);
    }
}
