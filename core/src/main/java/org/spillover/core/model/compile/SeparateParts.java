package org.spillover.core.model.compile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;

/**
 * A model as the sum of parts that never meet: one for each level of a stratum that nobody moves along and that no
 * count adds across, such as the states of a nation.
 *
 * @param part the program of any one part. It lacks the stratum, and takes its level's value as one more input, after
 *     the model's own.
 * @param occupied holds for a run, and varies over the stratum at most; 0 where a part is sure to stay empty
 */
public record SeparateParts(Dimension stratum, CohortProgram part, Term occupied) {

    /** By the largest of some strata that allows it. */
    public static Optional<SeparateParts> of(Model model, CohortProgram whole, List<Dimension> strata) {
        Counts counts = new Counts();
        return strata.stream()
                .sorted(Comparator.comparingInt(Dimension::size).reversed())
                .filter(stratum -> stratum.size() > 1 && separates(stratum, whole, counts))
                .findFirst()
                .map(stratum -> new SeparateParts(
                        stratum,
                        new PartCompiler(stratum, model.inputs().size()).compile(whole),
                        new Arrivals(stratum, counts).of(whole)));
    }

    private static boolean separates(Dimension stratum, CohortProgram whole, Counts counts) {
        return whole.transitions().allMatch(flow -> staysWithin(flow, stratum))
                && whole.steps()
                        .flatMap(step -> step.accruals().stream())
                        .allMatch(accrual -> accrual.state()
                                .filter(state -> has(state, stratum))
                                .isPresent())
                && Stream.concat(whole.movingTerms(), whole.earnings().map(Earning::amount))
                        .flatMap(term -> term.partsOutside(part -> !counts.in(part)).stream())
                        .filter(counts::in)
                        .allMatch(term -> countsWithin(term, stratum, counts));
    }

    private static boolean has(State state, Dimension stratum) {
        return state.dimensions().contains(stratum);
    }

    private static boolean staysWithin(Transition flow, Dimension stratum) {
        Term level = flow.destination().get(stratum);
        boolean kept = level == null || level.form().equals(new Term.Level(stratum));
        return kept && flow.spread().contains(stratum) == flow.from().isEmpty();
    }

    private static boolean countsWithin(Term term, Dimension stratum, Counts counts) {
        if (term.form() instanceof Term.Count count
                && !count.states().stream().allMatch(state -> has(state, stratum))) {
            return false;
        }
        boolean looksAcross = term.form().equals(new Term.Pick(stratum))
                && counts.in(term.operands().get(0));
        return term.dimensions().contains(stratum) && !looksAcross;
    }
}
