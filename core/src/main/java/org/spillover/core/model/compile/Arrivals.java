package org.spillover.core.model.compile;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Terms;

/** Finds where people may ever enter, or be asked for, from what is known as a run begins. */
final class Arrivals {
    private static final Set<Operation> PASSING_ON =
            EnumSet.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.DIVIDE, Operation.IF);

    private final Dimension stratum;
    private final Counts counts;
    private final Terms terms = new Terms();
    private final Map<Term, Term> known = new HashMap<>();
    private final Map<Term, Term> knownUndefined = new HashMap<>();

    Arrivals(Dimension stratum, Counts counts) {
        this.stratum = stratum;
        this.counts = counts;
    }

    Term of(CohortProgram whole) {
        return Stream.concat(
                        whole.transitions()
                                .filter(flow -> flow.from().isEmpty())
                                .map(Transition::amount),
                        whole.steps().flatMap(step -> step.supplies().stream()).map(CompiledStep.Supply::shortfall))
                .map(number -> either(possible(number), undefined(number)))
                .reduce(terms.constant(0), this::either);
    }

    /** 0 where a term is sure to be 0 all through the run, as long as the part is empty. */
    private Term possible(Term term) {
        Term possible = known.get(term);
        if (possible == null) {
            possible = find(term);
            known.put(term, possible);
        }
        return possible;
    }

    private Term find(Term term) {
        if (term.moment() <= Term.PER_RUN && term.dimensions().stream().allMatch(stratum::equals)) {
            return term;
        }
        if (term.form() instanceof Term.Count) {
            return terms.constant(0);
        }
        if (!(term.form() instanceof Term.Apply apply)) {
            return terms.constant(1);
        }
        List<Term> of = term.operands();
        return switch (apply.operation()) {
            case MULTIPLY, AND -> both(possible(of.get(0)), possible(of.get(1)));
            case DIVIDE -> counts.in(of.get(1)) ? terms.constant(1) : possible(of.get(0));
            case ADD, SUBTRACT, MIN, MAX, OR -> either(possible(of.get(0)), possible(of.get(1)));
            case IF -> either(both(possible(of.get(0)), possible(of.get(1))), possible(of.get(2)));
            default -> terms.constant(1);
        };
    }

    /**
     * Not 0 where a term may be undefined, as 0 times a missing entry is, so that the part is run and fails. What
     * changes from cycle to cycle cannot be known yet, and is taken to be defined.
     */
    private Term undefined(Term term) {
        Term undefined = knownUndefined.get(term);
        if (undefined == null) {
            undefined = findUndefined(term);
            knownUndefined.put(term, undefined);
        }
        return undefined;
    }

    /** Goes by the operands where it can, since they are much smaller than their product. */
    private Term findUndefined(Term term) {
        Term zero = terms.constant(0);
        List<Term> of = term.operands();
        boolean small = term.moment() <= Term.PER_RUN && !term.dimensions().contains(stratum);
        if (!small && term.form() instanceof Term.Apply apply && PASSING_ON.contains(apply.operation())) {
            Term any = of.stream().map(this::undefined).reduce(zero, this::either);
            return apply.operation() == Operation.DIVIDE ? either(any, inPart(terms.over(zero, of.get(1)))) : any;
        }
        return inPart(terms.times(zero, term));
    }

    private Term inPart(Term zeroOrUndefined) {
        List<Dimension> others = zeroOrUndefined.dimensions().stream()
                .filter(dimension -> !dimension.equals(stratum))
                .toList();
        return zeroOrUndefined.moment() <= Term.PER_RUN ? terms.sum(zeroOrUndefined, others) : terms.constant(0);
    }

    private Term both(Term a, Term b) {
        return terms.apply(Operation.AND, a, b);
    }

    private Term either(Term a, Term b) {
        return terms.apply(Operation.OR, a, b);
    }
}
