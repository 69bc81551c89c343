package org.spillover.core.engine.terms;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.EntryIndex;

/**
 * Finds the neighbouring levels at which a term has the same value in every run, such as the months of a tunnel that
 * share one entry of a parameter. It goes by the model alone, never by a run's inputs.
 */
public final class AlikeLevels {
    private record Question(Term term, Dimension dimension) {}

    private final Fields fields;
    private final Map<Question, BitSet> known = new HashMap<>();

    public AlikeLevels(Fields fields) {
        this.fields = fields;
    }

    /** For each level, the first of the unbroken stretch of levels that are like it. */
    public int[] firstAlike(Term term, Dimension dimension) {
        BitSet changes = changes(term, dimension);
        int[] first = new int[dimension.size()];
        for (int level = 1; level < first.length; level++) {
            first[level] = changes.get(level) ? level : first[level - 1];
        }
        return first;
    }

    /** The levels at which the term may differ from the level before. */
    private BitSet changes(Term term, Dimension dimension) {
        Question question = new Question(term, dimension);
        BitSet changes = known.get(question);
        if (changes == null) {
            changes = term.dimensions().contains(dimension) ? find(term, dimension) : new BitSet();
            known.put(question, changes);
        }
        return changes;
    }

    private BitSet find(Term term, Dimension dimension) {
        BitSet changes = new BitSet();
        if (term.moment() == Term.FIXED) {
            Field field = fields.of(term);
            int stride = field.grid.stride(dimension);
            for (int cell = stride; cell < field.cells.length; cell++) {
                // An undefined value stays apart, since the message about it may name its level.
                double value = field.cells[cell];
                boolean undefined =
                        Double.isNaN(value) || (term.form() instanceof Term.Entry && value == EntryIndex.NONE);
                if (undefined || Double.compare(value, field.cells[cell - stride]) != 0) {
                    changes.set(cell / stride % dimension.size());
                }
            }
        } else if (term.form() instanceof Term.Count) {
            changes.set(0, dimension.size());
        } else {
            List<Term> operands = term.operands();
            boolean picked = term.form().equals(new Term.Pick(dimension));
            operands.subList(picked ? 1 : 0, operands.size()).forEach(each -> changes.or(changes(each, dimension)));
        }
        return changes;
    }
}
