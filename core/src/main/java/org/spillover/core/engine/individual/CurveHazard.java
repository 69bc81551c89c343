package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.spillover.core.model.EventCurve;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.curve.CompiledCurve;

/** A survival curve in a rate, with the clock and the parameters that each person of a group has. */
final class CurveHazard {
    private final EventCurve curve;
    private final Flow flow;
    private final People people;
    private final Vector clock;
    private final Vector[] arguments;
    private final double[][] columns;
    private final double[] parameters;

    /** Whether everybody has the same parameters. */
    final boolean shared;

    /** The time on its own clock past which nothing is known of it, as of a Kaplan-Meier table; else infinity. */
    final double end;

    /** @param rate a {@link Term.CurveRate} */
    CurveHazard(Term rate, Flow flow, Workspace space) {
        List<Term> operands = rate.operands();
        this.curve = ((Term.CurveRate) rate.form()).curve();
        this.flow = flow;
        this.people = space.people;
        this.clock = space.vectors.of(operands.get(0));
        this.arguments = space.vectors.of(operands.subList(1, operands.size()));
        this.columns = new double[arguments.length][];
        this.parameters = new double[arguments.length];
        this.shared = Arrays.stream(arguments).allMatch(Vector::isUniform);
        this.end = curve instanceof CompiledCurve named ? named.end() + Timeline.ROUNDING : Double.POSITIVE_INFINITY;
    }

    /** The time on the curve's own clock, for each of a group. */
    double[] times(Group group) {
        return clock.of(group);
    }

    void readParameters(Group group) {
        for (int at = 0; at < arguments.length; at++) {
            columns[at] = arguments[at].of(group);
        }
    }

    /** From 0 to a time on the curve's clock, for the person at a position in that group. */
    double cumulative(int position, double time) {
        for (int at = 0; at < parameters.length; at++) {
            parameters[at] = columns[at][position];
        }
        return curve.cumulativeHazard(time, parameters);
    }

    /** The fault of somebody who is still at risk when the curve ends. */
    Impossible outlivedBy(int person) {
        return Impossible.of(
                flow,
                "has a survival curve that ends at " + Impossible.describe(Precision.round(end, 6)) + " years, while "
                        + people.describe(person)
                        + " is still at risk. Carry it on with 'then', or end the flow sooner.");
    }

    /** The years from a time on the curve's clock until so much more hazard has been met. */
    double yearsUntil(Group group, int position, double time, double hazard) {
        double before = cumulative(position, time);
        double years = before == Double.POSITIVE_INFINITY ? 0 : curve.timeOf(before + hazard, parameters) - time;
        if (Double.isNaN(years + before)) {
            throw Impossible.of(
                    flow,
                    "has a survival curve that is undefined for " + people.describe(group.who[position])
                            + ". Check its time and parameters.");
        }
        return years < 0 ? 0 : years;
    }
}
