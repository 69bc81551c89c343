package org.spillover.core.engine.individual;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.expression.Logarithm;
import org.spillover.core.model.EventCurve;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.EventProgram;

/**
 * One way in which a stay may end. Each person draws how much hazard they can bear, and the event comes when that is
 * used up: exactly, since between its jumps a hazard is steady or follows a curve that can be inverted.
 */
final class Cause {
    private final Transition flow;
    private final int move;
    private final long key;
    private final People people;
    private final Stays stays;
    private final Vector factor;
    private final Vector where;
    private final Jumps jumps;
    private final @Nullable EventCurve curve;
    private final Vector[] arguments;
    private final double[][] columns;
    private final double[] parameters;
    private final @Nullable Timetable timetable;
    private final Group waiting = new Group();
    private final double[] bearable = new double[Group.CAPACITY];

    /** How far the curve's clock is ahead of the model's. */
    private final double[] ahead = new double[Group.CAPACITY];

    private boolean isLaidOut;
    private boolean isTimetabled;

    /** @param move which of its state's moves it leads to */
    Cause(EventProgram.Cause cause, int move, long key, Workspace space, Stays stays) {
        this.flow = cause.flow();
        this.move = move;
        this.key = key;
        this.people = space.people;
        this.stays = stays;
        this.factor = space.vectors.of(cause.factor());
        this.where = space.vectors.of(flow.where());
        this.jumps = new Jumps(cause.changes(), space);
        this.curve = cause.curve()
                .map(rate -> ((Term.CurveRate) rate.form()).curve())
                .orElse(null);
        this.arguments = space.vectors.of(cause.curve().map(Term::operands).orElse(List.of()));
        this.timetable = curve == null && Timetable.serves(cause.factor()) ? new Timetable() : null;
        this.columns = new double[arguments.length][];
        this.parameters = new double[Math.max(0, arguments.length - 1)];
    }

    /** Says that a run with other inputs may have begun. */
    void forget() {
        isLaidOut = false;
    }

    /** Ends the stays that it cuts shorter than the causes before it did. */
    void compete(Group group) {
        waiting.copy(group);
        if (flow.hazard() == Transition.Hazard.FIXED_STAY) {
            endFixedStays();
            return;
        }
        draw();
        if (timetable != null && !isLaidOut) {
            isTimetabled = timetable.layOut(factor, jumps, waiting.who[0], stays);
            isLaidOut = true;
        }
        if (timetable != null && isTimetabled) {
            byTimetable(timetable);
        } else {
            fromJumpToJump();
        }
    }

    private void draw() {
        long occasion = Chance.key(key, stays.number);
        for (int i = 0; i < waiting.size; i++) {
            bearable[i] = -Logarithm.of(Chance.uniform(people.key[waiting.who[i]], occasion));
        }
    }

    private void byTimetable(Timetable rates) {
        for (int i = 0; i < waiting.size; i++) {
            int person = waiting.who[i];
            stays.endBy(person, rates.timeOf(stays.from[person], bearable[i]), move);
        }
    }

    private void fromJumpToJump() {
        stays.rewind(waiting);
        if (curve != null) {
            setClocks(stays.from);
            double[] own = arguments[0].of(waiting);
            for (int i = 0; i < waiting.size; i++) {
                ahead[i] = own[i] - stays.from[waiting.who[i]];
            }
        }
        while (waiting.size > 0) {
            double[] next = jumps.after(waiting, stays.reached);
            double[] factors = checked(factor, "has a rate that is ");
            waiting.size = curve == null ? atSteadyRates(factors, next) : alongCurve(curve, factors, next);
        }
    }

    /** Each of these returns how many have reached a jump with their stay still open, and puts them first. */
    private int atSteadyRates(double[] rates, double[] next) {
        int kept = 0;
        for (int i = 0; i < waiting.size; i++) {
            int person = waiting.who[i];
            double now = stays.reached[person];
            double time = now + bearable[i] / Math.abs(rates[i]);
            if (time <= next[i]) {
                stays.endBy(person, time, move);
            } else if (next[i] < stays.until[person]) {
                keep(i, kept++, rates[i] * (next[i] - now), next[i]);
            }
        }
        return kept;
    }

    private int alongCurve(EventCurve shape, double[] ratios, double[] next) {
        for (int at = 1; at < arguments.length; at++) {
            columns[at] = arguments[at].of(waiting);
        }
        double most = mostHazard(shape);
        int kept = 0;
        for (int i = 0; i < waiting.size; i++) {
            int person = waiting.who[i];
            double used = 0;
            if (ratios[i] > 0 && !(bearable[i] > ratios[i] * most && next[i] >= stays.end)) {
                takeParameters(i);
                double now = stays.reached[person];
                double before = shape.cumulativeHazard(now + ahead[i], parameters);
                double time = before == Double.POSITIVE_INFINITY
                        ? now
                        : Math.max(now, shape.timeOf(before + bearable[i] / ratios[i], parameters) - ahead[i]);
                if (Double.isNaN(time + before)) {
                    throw Impossible.of(
                            flow.flow(),
                            "has a survival curve that is undefined for " + people.describe(person)
                                    + ". Check its time and parameters.");
                }
                if (time <= next[i]) {
                    stays.endBy(person, time, move);
                    continue;
                }
                used = ratios[i] * (shape.cumulativeHazard(next[i] + ahead[i], parameters) - before);
            }
            if (next[i] < stays.until[person]) {
                keep(i, kept++, used, next[i]);
            }
        }
        return kept;
    }

    /** If all share the curve, the most hazard that any can meet; else NaN. It spares most people a rare event's sums. */
    private double mostHazard(EventCurve shape) {
        for (int at = 1; at < arguments.length; at++) {
            if (!arguments[at].isUniform()) {
                return Double.NaN;
            }
        }
        double furthest = ahead[0];
        for (int i = 1; i < waiting.size; i++) {
            furthest = ahead[i] > furthest ? ahead[i] : furthest;
        }
        takeParameters(0);
        return shape.cumulativeHazard(stays.end + furthest, parameters);
    }

    private void takeParameters(int position) {
        for (int at = 0; at < parameters.length; at++) {
            parameters[at] = columns[at + 1][position];
        }
    }

    private void keep(int position, int newPosition, double used, double reached) {
        int person = waiting.who[position];
        waiting.who[newPosition] = person;
        bearable[newPosition] = Math.max(Double.MIN_NORMAL, bearable[position] - used);
        ahead[newPosition] = ahead[position];
        stays.reached[person] = reached;
    }

    /** The flow's condition is read when the time is up. */
    private void endFixedStays() {
        setClocks(stays.from);
        double[] lengths = factor.of(waiting);
        double[] entered = people.traits[Trait.ENTERED.index()];
        for (int i = 0; i < waiting.size; i++) {
            int person = waiting.who[i];
            double due = entered[person] + lengths[i];
            stays.reached[person] = due > stays.from[person] ? due : stays.from[person];
        }
        setClocks(stays.reached);
        double[] applies = checked(where, "has a condition that is ");
        for (int i = 0; i < waiting.size; i++) {
            if (applies[i] != 0) {
                if (!(lengths[i] >= 0)) {
                    throw Impossible.of(flow.flow(), "has a stay that is " + factor.blame(waiting, i, people));
                }
                stays.endBy(waiting.who[i], stays.reached[waiting.who[i]], move);
            }
        }
    }

    private void setClocks(double[] times) {
        double[] clock = people.traits[Trait.CLOCK.index()];
        for (int i = 0; i < waiting.size; i++) {
            clock[waiting.who[i]] = times[waiting.who[i]];
        }
        waiting.touch();
    }

    private double[] checked(Vector vector, String complaint) {
        double[] values = vector.of(waiting);
        int distinct = vector.isUniform() ? 1 : waiting.size;
        for (int i = 0; i < distinct; i++) {
            if (!(values[i] >= 0)) {
                throw Impossible.of(flow.flow(), complaint + vector.blame(waiting, i, people));
            }
        }
        return values;
    }
}
