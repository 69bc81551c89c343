package org.spillover.core.model.compile;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Terms;

/** Makes the program of a model's {@link SeparateParts}, by taking the stratum out of every state and term. */
final class PartCompiler {
    private final Dimension stratum;
    private final Terms terms = new Terms();
    private final Term level;
    private final Map<Term, Term> madeTerms = new HashMap<>();
    private final Map<State, State> madeStates = new HashMap<>();

    /** @param levelInput the index of the input that holds the level's value */
    PartCompiler(Dimension stratum, int levelInput) {
        this.stratum = stratum;
        this.level = new Term(new Term.Read(), List.of(terms.constant(levelInput)), List.of(), Term.PER_RUN);
    }

    CohortProgram compile(CohortProgram whole) {
        List<State> states = whole.states().stream().map(this::state).toList();
        List<CompiledStep> setup = whole.setup().stream().map(this::step).toList();
        List<CompiledStep> cycle = whole.cycle().stream().map(this::step).toList();
        CohortProgram part = new CohortProgram(states, setup, cycle, 0);
        Stream<Term> used = Stream.concat(part.movingTerms(), part.earnings().map(Earning::amount));
        return new CohortProgram(states, setup, cycle, Terms.sharing(used).cells());
    }

    private CompiledStep step(CompiledStep step) {
        Map<State, Term> leaving = new LinkedHashMap<>();
        step.leaving().forEach((state, share) -> leaving.put(state(state), term(share)));
        return new CompiledStep(
                step.name(),
                step.moment(),
                step.accruals().stream().map(this::accrual).toList(),
                step.when(),
                step.transitions().stream().map(this::transition).toList(),
                leaving,
                step.supplies().stream()
                        .map(supply -> new CompiledStep.Supply(supply.flow(), term(supply.shortfall())))
                        .toList());
    }

    private Accrual accrual(Accrual accrual) {
        return new Accrual(
                accrual.moment(),
                accrual.state().map(this::state),
                earning(accrual.earning()),
                accrual.perYear(),
                accrual.weight());
    }

    private Earning earning(Earning earning) {
        return earning.of(term(earning.amount()));
    }

    private Transition transition(Transition flow) {
        Map<Dimension, Term> destination = new LinkedHashMap<>(flow.destination());
        destination.remove(stratum);
        destination.replaceAll((dimension, value) -> term(value));
        return new Transition(
                flow.flow(),
                flow.from().map(this::state),
                state(flow.to()),
                flow.hazard(),
                term(flow.amount()),
                inAnyPart(flow.where()),
                without(flow.spread()),
                destination,
                flow.earnings().stream().map(this::earning).toList(),
                flow.entering(),
                flow.changes());
    }

    private Term inAnyPart(Term where) {
        return where.dimensions().contains(stratum)
                ? terms.sum(terms.apply(Operation.ABS, where), List.of(stratum))
                : where;
    }

    private State state(State state) {
        return madeStates.computeIfAbsent(
                state,
                any -> new State(
                        state.index(),
                        state.name(),
                        state.label(),
                        state.absorbing(),
                        without(state.dimensions()).stream().collect(toMap(dimension -> dimension, state::levels))));
    }

    private Term term(Term term) {
        if (!term.dimensions().contains(stratum)) {
            return term;
        }
        Term made = madeTerms.get(term);
        if (made == null) {
            made = make(term);
            madeTerms.put(term, made);
        }
        return made;
    }

    private Term make(Term term) {
        List<Dimension> dimensions = without(term.dimensions());
        if (term.moment() == Term.FIXED) {
            return new Term(new Term.Pick(stratum), List.of(term, level), dimensions, Term.PER_RUN);
        }
        Term.Form form = term.form() instanceof Term.Count count
                ? new Term.Count(count.states().stream().map(this::state).toList())
                : term.form();
        List<Term> operands = form.equals(new Term.Pick(stratum))
                ? List.of(term.operands().get(0), term(term.operands().get(1)))
                : term.operands().stream().map(this::term).toList();
        return new Term(form, operands, dimensions, term.moment());
    }

    private List<Dimension> without(List<Dimension> dimensions) {
        return dimensions.stream().filter(each -> !each.equals(stratum)).toList();
    }
}
