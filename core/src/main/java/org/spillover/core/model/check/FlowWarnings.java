package org.spillover.core.model.check;

import static java.util.stream.Collectors.groupingBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.Transition;
import org.spillover.core.model.Transition.Hazard;
import org.spillover.core.model.bind.Terms;

/** Flows that move nobody, and amounts whose effect depends on the cycle's length. */
final class FlowWarnings {
    /** How many cells and cycles a condition is tried in, before it is given the benefit of the doubt. */
    private static final int MOST_TRIES = 5000;

    private static final int MOST_RIVALS = 20;

    private final Warnings model;
    private final Timeline timeline;

    FlowWarnings(Warnings model) {
        this.model = model;
        this.timeline = model.clocks().timeline();
    }

    void check(Node.Mapping file) {
        model.dynamics()
                .allSteps()
                .forEach(step -> step.transitions().stream()
                        .collect(groupingBy(Transition::flow))
                        .forEach((flow, own) -> idle(flow, own, step)));
        model.dynamics().setup().forEach(step -> step.transitions().forEach(this::timeless));
        for (Step step : model.dynamics().steps()) {
            boolean settled = file.require("steps").mapping().require(step.name()) instanceof Node.Mapping spec
                    && spec.has("yearly_probabilities");
            if (!settled) {
                step.transitions().stream()
                        .filter(each -> each.from().isPresent())
                        .collect(groupingBy(Transition::from))
                        .values()
                        .forEach(rivals -> competing(rivals, step));
            }
        }
        if (!timeline.isEven()) {
            perCycle();
        }
    }

    private void idle(Flow flow, List<Transition> own, Step step) {
        if (own.stream().allMatch(this::neverApplies)) {
            model.add(
                    flow.place(),
                    "The flow '" + flow.label() + "' moves nobody: its 'where', or the 'when' of step '" + step.name()
                            + "', never holds in this model's states and cycles.");
        }
        boolean keepsPayer = model.clocks().compartments().payer().stream()
                .allMatch(payer -> own.stream()
                        .allMatch(each -> model.clocks()
                                .terms()
                                .level(payer)
                                .equals(each.destination().get(payer))));
        if (keepsPayer && flow.written().keySet().stream().anyMatch(key -> key.startsWith("transfers."))) {
            model.add(
                    flow.place(),
                    "The flow '" + flow.label() + "' sets no new payer, so its 'transfers' come to nothing.");
        }
    }

    /** In any run: a condition that a study could make true is no slip. */
    private boolean neverApplies(Transition transition) {
        Term where = transition.where();
        List<Map<Dimension, Double>> cells = Probe.cells(transition.from().orElse(transition.to()), where.dimensions());
        int cycles = variesByCycle(where) ? timeline.cycles() : 1;
        return cells.size() <= Probe.MOST_CELLS
                && (long) cells.size() * cycles <= MOST_TRIES
                && IntStream.rangeClosed(1, cycles)
                        .allMatch(cycle -> cells.stream()
                                .allMatch(cell -> new Probe(cell, cycle, any -> Double.NaN).valueOf(where) == 0));
    }

    private void timeless(Transition transition) {
        if (EnumSet.of(Hazard.RATE, Hazard.YEARLY_PROBABILITY, Hazard.JOINT_YEARLY_PROBABILITY)
                .contains(transition.hazard())) {
            model.add(
                    transition.flow().place(),
                    "No time passes in 'start' or 'setup', so this yearly figure is taken"
                            + " for one cycle's length. Give the share that moves as a 'probability'.");
        }
    }

    /** Each yearly probability becomes one for a cycle by itself, which is right only if it is the one way out. */
    private void competing(List<Transition> exits, Step step) {
        if (timeline.isEven() && timeline.cycleYears() == 1) {
            return;
        }
        List<Transition> rivals = exits.stream()
                .filter(each -> isRescaled(each) || each.hazard() == Hazard.RATE)
                .limit(MOST_RIVALS)
                .toList();
        IntStream.range(0, rivals.size())
                .filter(i -> isRescaled(rivals.get(i)))
                .filter(i -> !rivals.get(i).spread().isEmpty()
                        || IntStream.range(0, rivals.size())
                                .anyMatch(j -> j != i && meet(rivals.get(i), rivals.get(j))))
                .mapToObj(rivals::get)
                .findFirst()
                .ifPresent(first -> model.add(
                        first.flow().place(),
                        "This probability competes with other exits from '"
                                + first.from().orElseThrow()
                                + "', but is converted to the cycle by itself, so a year's total depends on the cycle's"
                                + " length. If the exits' shares add up in a year, write each as a 'yearly_probability' and give the step '"
                                + step.name()
                                + "' 'yearly_probabilities: joint'; to keep this result, 'separate'."));
    }

    /** A yearly probability, or 1 - (1 - p) ^ n, which is what rescale_probability(...) comes to. */
    private static boolean isRescaled(Transition flow) {
        return flow.hazard() == Hazard.YEARLY_PROBABILITY
                || (flow.hazard() == Hazard.PROBABILITY
                        && complementOf(flow.amount())
                                .filter(power -> power.form().equals(new Term.Apply(Operation.POWER)))
                                .flatMap(power -> complementOf(power.operands().get(0)))
                                .isPresent());
    }

    private static Optional<Term> complementOf(Term term) {
        return term.form().equals(new Term.Apply(Operation.SUBTRACT))
                        && term.operands().get(0).is(1)
                ? Optional.of(term.operands().get(1))
                : Optional.empty();
    }

    /** Whether both may apply to the same people. */
    private boolean meet(Transition one, Transition other) {
        List<Dimension> dimensions = Terms.dimensionsOf(List.of(one.where(), other.where()));
        return Probe.cells(one.from().orElseThrow(), dimensions).stream()
                .map(cell -> new Probe(cell, Double.NaN, model::ownValue))
                .anyMatch(probe -> probe.valueOf(one.where()) != 0 && probe.valueOf(other.where()) != 0);
    }

    private void perCycle() {
        String same = " is the same for every cycle, though they differ in length. ";
        for (Step step : model.dynamics().steps()) {
            for (Transition each : step.transitions()) {
                boolean share =
                        each.hazard() == Hazard.PROBABILITY && !each.amount().is(1);
                if ((share || each.hazard() == Hazard.NUMBER)
                        && isSteady(each.amount())
                        && !variesByCycle(each.where())) {
                    model.add(
                            each.flow().place(),
                            share
                                    ? "This 'probability'" + same
                                            + "Use 'yearly_probability', 'rate' or rescale_probability(...)."
                                    : "This 'number'" + same + "Multiply a yearly one by cycle_length.");
                }
            }
        }
        for (Measure.Accrual accrual : model.dynamics().accruals()) {
            Measure.Earning earning = accrual.earning();
            if (!accrual.perYear() && earning.measure().kind() != Measure.Kind.STOCK && isSteady(earning.amount())) {
                model.add(
                        earning.place(),
                        "This value" + same + "Use 'per_year', or multiply a yearly one by cycle_length.");
            }
        }
    }

    private static boolean isSteady(Term amount) {
        return !amount.is(0) && !variesByCycle(amount);
    }

    private static boolean variesByCycle(Term term) {
        return term.parts().stream().anyMatch(part -> part.form() instanceof Term.Cycle);
    }
}
