package org.spillover.core.model.check;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Input;
import org.spillover.core.model.Measure;
import org.spillover.core.model.State;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Clocks;

/**
 * Warns of what a sound model says to no effect, or to another effect than it seems to have. None of it is refused,
 * since each has a defined result.
 *
 * @param inputs the model's own, at whose values conditions are tried
 */
public record Warnings(Dynamics dynamics, Clocks clocks, List<Input> inputs, Problems warnings) {

    public void check(Node.Mapping file, List<Measure> measures) {
        unreachedStates(file.entriesOf("states"));
        unearnedMeasures(measures, file.entriesOf("measures"));
        dynamics.accruals().forEach(this::stoppedClock);
        new FlowWarnings(this).check(file);
        clocks.compartments().tunnelClock().ifPresent(clock -> new TunnelWarnings(this, clock).check());
    }

    double ownValue(int input) {
        return inputs.get(input).value();
    }

    void add(Place place, String cause) {
        warnings.add(place, cause);
    }

    private void unreachedStates(List<Node.Entry> declared) {
        Set<State> reached = new HashSet<>();
        boolean grew = true;
        while (grew) {
            grew = reached.addAll(dynamics.transitions()
                    .filter(flow -> flow.from().map(reached::contains).orElse(true))
                    .map(Transition::to)
                    .toList());
        }
        clocks.compartments().states().stream()
                .filter(state -> !reached.contains(state))
                .forEach(state ->
                        add(declared.get(state.index()).key().place(), "Nobody can reach the state '" + state + "'."));
    }

    private void unearnedMeasures(List<Measure> measures, List<Node.Entry> declared) {
        Set<Measure> earned = dynamics.earnings().map(Measure.Earning::measure).collect(toSet());
        measures.stream()
                .filter(measure -> measure.formula().isEmpty() && !earned.contains(measure))
                .forEach(measure -> add(
                        declared.get(measure.index()).key().place(),
                        "Nothing earns the measure '" + measure.name() + "'."));
    }

    /** A value for each {@code year} is the cycle's own at both its ends, but a curve in {@code time} moves on. */
    private void stoppedClock(Measure.Accrual accrual) {
        int end = clocks.moments().cycleEnd();
        if (accrual.moment() == end
                && accrual.earning()
                        .amount()
                        .partsOutside(clocks.wholeYears(end)::equals)
                        .contains(clocks.time(end))) {
            add(
                    accrual.earning().place(),
                    "'" + accrual.earning().measure().name()
                            + "' is counted at each cycle's end, but this value varies with"
                            + " 'time', which stays at the cycle's start. To read it at each count, as a survival curve"
                            + " needs, use 'exact_time'.");
        }
    }
}
