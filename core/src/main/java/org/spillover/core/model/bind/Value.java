package org.spillover.core.model.bind;

import java.util.List;
import org.spillover.core.model.Term;

/**
 * A term with its type, which keeps {@code payer == F3} and {@code 2 * stage} from passing as arithmetic.
 *
 * @param levels the names that its values stand for; empty for a number
 */
record Value(Term term, List<String> levels) {

    /** The type of a number. */
    static final List<String> NUMBER = List.of();

    static Value number(Term term) {
        return new Value(term, NUMBER);
    }

    /** The term, which must be of the expected type. */
    Term as(List<String> expected, Site site) {
        if (!fits(expected)) {
            throw site.error("Expected " + describe(expected) + ", but found " + describe(levels) + "."
                    + (expected.isEmpty() ? " For a level's position, write index(...)." : ""));
        }
        return term;
    }

    /** Two lists of levels mix if one continues the other, as the stages do with "never" after them. */
    private boolean fits(List<String> others) {
        int shared = Math.min(levels.size(), others.size());
        return levels.isEmpty() == others.isEmpty() && levels.subList(0, shared).equals(others.subList(0, shared));
    }

    static String describe(List<String> levels) {
        if (levels.isEmpty()) {
            return "a number";
        }
        return "one of " + String.join(", ", levels.subList(0, Math.min(levels.size(), 8)))
                + (levels.size() > 8 ? ", ..." : "");
    }
}
