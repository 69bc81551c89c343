package org.spillover.core.model.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Terms;

/** A model in continuous time, as the causes that end a stay in a state and the rewards that accrue during one. */
public record EventProgram(List<Cause> causes, List<Reward> rewards) {
    /**
     * Something jumps whenever {@code key}, which grows by {@code slope} a year, passes an edge.
     *
     * @param edges ascending; none stands for every whole number
     */
    public record Change(Term key, Term slope, List<Double> edges) {}

    /**
     * One part of a flow's rate: {@code factor}, times the hazard of a curve if there is one. For a fixed stay,
     * {@code factor} is its length.
     */
    public record Cause(Transition flow, Term factor, Optional<Term> curve, List<Change> changes) {}

    /** @param steady whether its amount stays as it is between its changes */
    public record Reward(Measure.Accrual accrual, boolean steady, List<Change> changes) {}

    private record Part(Term factor, Optional<Term> curve) {}

    /** Throws {@link org.spillover.core.input.BadInputException} with all that continuous time cannot do. */
    public static EventProgram of(Model model) {
        Clocks clocks = Clocks.of(model);
        Terms terms = clocks.terms();
        Problems problems = new Problems();
        List<Cause> causes = new ArrayList<>();
        model.steps().stream()
                .flatMap(step -> step.transitions().stream())
                .forEach(flow -> problems.check(() -> causes.addAll(causes(flow, terms))));
        List<Reward> rewards = new ArrayList<>();
        model.dynamics().accruals().stream()
                .filter(accrual -> !clocks.moments().inSetup(accrual.moment()))
                .forEach(accrual -> problems.check(() -> rewards.add(reward(accrual, terms))));
        problems.throwIfAny();
        return new EventProgram(causes, rewards);
    }

    private static List<Cause> causes(Transition flow, Terms terms) {
        Place place = flow.flow().place();
        if (flow.from().isEmpty()) {
            throw place.error("In continuous time, everybody enters in 'start' or 'setup'.");
        }
        if (!flow.spread().isEmpty()) {
            throw place.error("In continuous time, a flow cannot spread people over "
                    + flow.spread().get(0) + ". Write a flow for each level, with 'set'.");
        }
        refuseCurves(flow.terms().filter(term -> !term.equals(flow.amount())), place);
        return switch (flow.hazard()) {
            case FIXED_STAY -> List.of(fixedStay(flow, terms));
            case RATE -> ofRate(flow, flow.amount(), terms);
            case YEARLY_PROBABILITY -> {
                Term survives = terms.minus(terms.constant(1), flow.amount());
                yield ofRate(flow, terms.apply(Operation.NEGATE, terms.apply(Operation.LOG, survives)), terms);
            }
            default ->
                throw place.error(
                        "In continuous time, a flow takes a 'rate', 'after', or a 'yearly_probability' that is not joint.");
        };
    }

    private static Cause fixedStay(Transition flow, Terms terms) {
        Place place = flow.flow().place();
        refuseCurves(Stream.of(flow.amount()), place);
        if (flow.from().orElseThrow().equals(flow.to())) {
            throw place.error("'after' ends a stay, so this flow must lead to another state.");
        }
        ClockChanges clock = new ClockChanges(terms);
        if (!clock.isSteady(flow.amount()) || !clock.found().isEmpty()) {
            throw place.error("The length of a stay cannot change during it. For the time of entry, use a trait.");
        }
        return new Cause(flow, flow.amount(), Optional.empty(), List.of());
    }

    private static List<Cause> ofRate(Transition flow, Term rate, Terms terms) {
        Place place = flow.flow().place();
        List<Cause> causes = new ArrayList<>();
        for (Part part : parts(rate, terms, place)) {
            Term factor = terms.where(flow.where(), part.factor());
            List<Term> arguments = part.curve().map(Term::operands).orElse(List.of());
            refuseCurves(arguments.stream(), place);
            ClockChanges clock = new ClockChanges(terms);
            if (!arguments.isEmpty()
                    && !(clock.slope(arguments.get(0)).filter(one -> one.is(1)).isPresent()
                            && clock.found().isEmpty())) {
                throw place.error("A survival curve's first argument must be a clock in years, such as time,"
                        + " time_in_state or 60 + time.");
            }
            if (!Stream.concat(Stream.of(factor), arguments.stream().skip(1)).allMatch(clock::isSteady)) {
                throw place.error("This rate changes smoothly with time. Write it as a survival curve, such as"
                        + " gompertz(time, shape, rate), or in steps, such as with floor(12 * time) / 12.");
            }
            causes.add(new Cause(flow, factor, part.curve(), clock.found()));
        }
        return causes;
    }

    /** Hazards add, so each term of a sum is a cause of its own. */
    private static List<Part> parts(Term rate, Terms terms, Place place) {
        if (!hasCurve(rate)) {
            return List.of(new Part(rate, Optional.empty()));
        }
        if (rate.form() instanceof Term.CurveRate) {
            return List.of(new Part(terms.constant(1), Optional.of(rate)));
        }
        List<Term> operands = rate.operands();
        List<Part> parts = new ArrayList<>();
        for (int at = 0; at < operands.size(); at++) {
            boolean isCondition = at == 0 && is(rate, Operation.IF) && !hasCurve(operands.get(0));
            boolean isMultiplier = (is(rate, Operation.MULTIPLY) || (is(rate, Operation.DIVIDE) && at == 1))
                    && !hasCurve(operands.get(at));
            if (!isCondition && !isMultiplier) {
                for (Part part : parts(operands.get(at), terms, place)) {
                    parts.add(new Part(within(rate, at, part.factor(), terms, place), part.curve()));
                }
            }
        }
        return parts;
    }

    /** What a factor of one operand comes to in the whole. */
    private static Term within(Term rate, int at, Term factor, Terms terms, Place place) {
        List<Term> operands = rate.operands();
        if (is(rate, Operation.ADD)) {
            return factor;
        }
        if (is(rate, Operation.IF) && at > 0) {
            return terms.where(at == 1 ? operands.get(0) : terms.apply(Operation.NOT, operands.get(0)), factor);
        }
        if (is(rate, Operation.MULTIPLY) && !hasCurve(operands.get(1 - at))) {
            return terms.times(factor, operands.get(1 - at));
        }
        if (is(rate, Operation.DIVIDE) && at == 0 && !hasCurve(operands.get(1))) {
            return terms.over(factor, operands.get(1));
        }
        throw place.error("In continuous time, a survival curve's hazard can be added to, multiplied by a hazard"
                + " ratio, or chosen with if(...), and no more.");
    }

    private static Reward reward(Measure.Accrual accrual, Terms terms) {
        Measure.Earning earning = accrual.earning();
        boolean stock = earning.measure().kind() == Measure.Kind.STOCK;
        if (accrual.state().isEmpty() || !(accrual.perYear() || stock)) {
            throw earning.place().error("In continuous time, a measure takes 'per_year', not 'per_cycle' or 'amount'.");
        }
        refuseCurves(Stream.of(earning.amount()), earning.place());
        ClockChanges clock = new ClockChanges(terms);
        boolean steady = clock.isSteady(earning.amount());
        if (clock.hasUnforeseenJumps() && !stock) {
            throw earning.place()
                    .error("This jumps at a time that cannot be worked out. Compare the clock itself, as in time > 2.");
        }
        return new Reward(accrual, steady, clock.found());
    }

    private static void refuseCurves(Stream<Term> terms, Place place) {
        if (terms.anyMatch(EventProgram::hasCurve)) {
            throw place.error("In continuous time, a survival curve stands for its hazard, and only in a 'rate'.");
        }
    }

    private static boolean hasCurve(Term term) {
        return term.parts().stream().anyMatch(part -> part.form() instanceof Term.CurveRate);
    }

    private static boolean is(Term term, Operation operation) {
        return term.form().equals(new Term.Apply(operation));
    }
}
