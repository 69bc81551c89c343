package org.spillover.core.engine.cohort;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Gives each term its {@link Factors}, and counts the people that terms ask about. */
final class RowFactors {
    private record Use(Term term, Factors.Range range) {}

    private final Columns columns;
    private final Population population;
    private final Fault.Culprit countCondition;
    private final Fields fields;
    private final Map<Use, Factors> made = new HashMap<>();

    RowFactors(Columns columns, Population population, Place file) {
        this.columns = columns;
        this.population = population;
        this.countCondition = new Fault.Culprit(file, "the 'where' of a count is");
        this.fields = new Fields(columns.lanes(), this::headcount);
    }

    Fields fields() {
        return fields;
    }

    /** The term's values row by row, checked against a range. */
    Factors of(Term term, Factors.Range range) {
        Use use = new Use(term, range);
        Factors factors = fields.follow(term, made.get(use), field -> new Factors(field, range, columns));
        made.put(use, factors);
        return factors;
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
        return new Headcount(shape, columns, sources, counted, countCondition);
    }
}
