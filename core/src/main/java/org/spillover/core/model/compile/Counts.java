package org.spillover.core.model.compile;

import java.util.HashMap;
import java.util.Map;
import org.spillover.core.model.Term;

/** Tells which terms depend on how many people there are. */
public final class Counts {
    private final Map<Term, Boolean> known = new HashMap<>();

    public boolean in(Term term) {
        if (term.moment() <= Term.PER_RUN) {
            return false;
        }
        Boolean counts = known.get(term);
        if (counts == null) {
            counts = term.form() instanceof Term.Count
                    || term.operands().stream().anyMatch(this::in);
            known.put(term, counts);
        }
        return counts;
    }
}
