package org.spillover.core.engine.individual;

import org.spillover.core.model.Flow;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.EventProgram;

/**
 * One way in which a stay may end. For a rate, each person draws how much hazard they can bear, and the event comes when
 * that is used up: exactly, since between its jumps a hazard is steady or follows a curve that can be inverted.
 *
 * <p>What they can bear is -log(u), for a uniform u. That is at least 1 - u, so where no more hazard than 1 - u lies
 * ahead, the event does not come and no logarithm is needed.
 */
abstract sealed class Cause permits FixedStay, Timetable, SmoothCurve, JumpingRate {
    /**
     * A cause, and its place among those of its state.
     *
     * @param move which of the state's moves it leads to
     * @param key to its random numbers
     */
    record Site(EventProgram.Cause cause, int move, long key, Workspace space, Stays stays) {}

    final Flow flow;
    final int move;
    final People people;
    final Stays stays;

    /** The rate, a curve's hazard ratio, or the length of a fixed stay. */
    final Vector factor;

    private final long key;

    Cause(Site site) {
        this.flow = site.cause().flow().flow();
        this.move = site.move();
        this.key = site.key();
        this.people = site.space().people;
        this.stays = site.stays();
        this.factor = site.space().vectors.of(site.cause().factor());
    }

    static Cause of(Site site) {
        EventProgram.Cause cause = site.cause();
        if (cause.flow().hazard() == Transition.Hazard.FIXED_STAY) {
            return new FixedStay(site);
        }
        if (cause.curve().isPresent()) {
            return cause.changes().isEmpty() ? new SmoothCurve(site) : new JumpingRate(site);
        }
        return Timetable.serves(cause.factor()) ? new Timetable(site) : new JumpingRate(site);
    }

    /** Ends the stays that it cuts shorter than the causes before it did. */
    abstract void compete();

    /** The same for everybody in this stay, and in no other. */
    final long occasion() {
        return Chance.key(key, stays.number);
    }

    final double[] rates(Group group) {
        return notNegative(factor, group, "has a rate that is ");
    }

    final double[] notNegative(Vector vector, Group group, String complaint) {
        double[] values = vector.of(group);
        int distinct = vector.isUniform() ? 1 : group.size;
        for (int i = 0; i < distinct; i++) {
            if (!(values[i] >= 0)) {
                throw Impossible.of(flow, complaint + vector.blame(group, i, people));
            }
        }
        return values;
    }
}
