package org.spillover.core.engine.cohort;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Term;
import org.spillover.core.model.compile.CohortProgram;
import org.spillover.core.model.compile.CompiledStep;
import org.spillover.core.model.compile.Counts;

/**
 * Finds for how many cycles some runs are the same, without moving anybody. While every term that counts no people is
 * equal between them, so are their people, and so is every term that counts those.
 */
final class Agreement {
    /** @param moving those that matter only if {@code when} is not 0 */
    private record Check(int moment, List<Field> always, Optional<Field> when, List<Field> moving) {}

    private final Counts counts = new Counts();
    private final Fields fields;
    private final List<Check> setup;
    private final List<Check> cycle;

    /** @param runs the most that are compared at a time */
    Agreement(CohortProgram program, int runs) {
        fields = Fields.withoutPeople(Lanes.of(runs));
        setup = program.setup().stream().map(this::check).toList();
        cycle = program.cycle().stream().map(this::check).toList();
    }

    private Check check(CompiledStep step) {
        return new Check(
                step.moment(),
                compared(Stream.concat(
                        step.when().stream(),
                        step.accruals().stream()
                                .map(accrual -> accrual.earning().amount()))),
                step.when().filter(when -> !counts.in(when)).map(fields::of),
                compared(Stream.concat(
                        step.movingTerms(),
                        step.transitions().stream()
                                .flatMap(flow -> flow.earnings().stream())
                                .map(earning -> earning.amount()))));
    }

    /** The largest parts of the terms that count nobody, if they can differ between runs. */
    private List<Field> compared(Stream<Term> terms) {
        return terms.distinct()
                .flatMap(term -> term.partsOutside(part -> !counts.in(part)).stream())
                .filter(part -> part.differsByRun() && !counts.in(part))
                .distinct()
                .map(fields::of)
                .toList();
    }

    /** The last cycle, up to {@code most}, through which they are the same; -1 if they start differently. */
    int cycles(List<RunInputs> runs, int most) {
        fields.begin(runs);
        for (int number = 0; number <= most; number++) {
            for (Check check : number == 0 ? setup : cycle) {
                fields.refresh(check.moment(), number);
                boolean moves = check.when().filter(Field::isZero).isEmpty();
                if (!same(check.always()) || (moves && !same(check.moving()))) {
                    return number - 1;
                }
            }
        }
        return most;
    }

    private static boolean same(List<Field> compared) {
        for (Field field : compared) {
            if (!field.isSameInEveryLane()) {
                return false;
            }
        }
        return true;
    }
}
