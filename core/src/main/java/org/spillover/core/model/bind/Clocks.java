package org.spillover.core.model.bind;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Model;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.Trait;

/** The names by which expressions tell the time. */
public record Clocks(Terms terms, Timeline timeline, Moments moments, Compartments compartments, boolean continuous) {
    public static final String IN_STATE = Compartments.IN_STATE;
    public static final List<String> NAMES =
            List.of("cycle", "time", "year", "calendar_year", "cycle_length", IN_STATE, "time_in_state");

    /** Not among the {@link #NAMES}, since a model may use this name for a value of its own. */
    static final String EXACT_TIME = "exact_time";

    /** For making more terms from a finished model's. */
    public static Clocks of(Model model) {
        Dynamics dynamics = model.dynamics();
        return new Clocks(
                Terms.sharing(dynamics.terms()),
                model.timeline(),
                new Moments(dynamics.setup().size(), dynamics.steps().size()),
                model.compartments(),
                dynamics.continuous());
    }

    public static BadInputException noCalendar(Place place) {
        return place.error("'calendar_year' needs the model's 'start_year'.");
    }

    Term cycle(int moment) {
        return moments.inSetup(moment) ? terms.constant(0) : terms.cycle(moments.cycleStart());
    }

    /** The current cycle's length in years; before the first, that one's. */
    public Term cycleLength(int moment) {
        return timeline.isEven() || moments.inSetup(moment)
                ? terms.constant(timeline.cycleYears())
                : byCycle(timeline::length, timeline.cycles(), cycle(moment));
    }

    /** The years gone when the cycle starts. */
    public Term time(int moment) {
        return runsFreely(moment) ? terms.ofPerson(Trait.CLOCK) : startOf(cycle(moment));
    }

    /** Whether each person has a clock of their own, as they do in continuous time once the setup is over. */
    public boolean runsFreely(int moment) {
        return continuous && !moments.inSetup(moment);
    }

    /** As {@link #time}, but it has moved on by the time that people are counted at the cycle's end. */
    Term exactTime(int moment) {
        return moment == moments.cycleEnd() && !continuous
                ? startOf(terms.plus(cycle(moment), terms.constant(1)))
                : time(moment);
    }

    /** The whole years gone when the cycle starts. */
    public Term wholeYears(int moment) {
        return terms.apply(Operation.FLOOR, terms.plus(time(moment), terms.constant(Timeline.ROUNDING)));
    }

    public Term timeInState(Dimension tunnel, int moment) {
        return timeInState(terms.level(tunnel), moment);
    }

    private Term timeInState(Term cycles, int moment) {
        if (runsFreely(moment)) {
            return terms.minus(time(moment), terms.ofPerson(Trait.ENTERED));
        }
        if (timeline.isEven()) {
            return startOf(cycles);
        }
        Term one = terms.constant(1);
        Term now = terms.apply(Operation.MAX, cycle(moment), one);
        Term first = terms.minus(now, cyclesBefore(cycles));
        // Those who start part of the way along a tunnel are taken to have spent cycles of the first length there.
        Term earlier = terms.apply(Operation.MAX, terms.minus(one, first), terms.constant(0));
        return terms.plus(
                terms.minus(startOf(now), startOf(terms.apply(Operation.MAX, first, one))),
                terms.times(earlier, terms.constant(timeline.cycleYears())));
    }

    Term read(String name, int moment, Place place) {
        if (runsFreely(moment) && name.startsWith("cycle")) {
            throw place.error("'" + name + "' has no meaning in continuous time. Use time or time_in_state.");
        }
        return switch (name) {
            case "cycle" -> cycle(moment);
            case "cycle_length" -> cycleLength(moment);
            case "time" -> time(moment);
            case "year" -> yearFrom(1, moment);
            case "calendar_year" -> yearFrom(timeline.startYear().orElseThrow(() -> noCalendar(place)), moment);
            case IN_STATE -> cyclesInState(moment);
            default -> timeInState(cyclesInState(moment), moment);
        };
    }

    /** Without tunnels, it is counted from each person's own cycle of entry, just as a tunnel would count it. */
    private Term cyclesInState(int moment) {
        return compartments.tunnelClock().map(terms::level).orElseGet(() -> {
            boolean advanced = moments.inSetup(moment) || moment == moments.cycleEnd();
            return terms.minus(
                    terms.plus(cycle(moment), terms.constant(advanced ? 1 : 0)), terms.ofPerson(Trait.ENTERED));
        });
    }

    private Term cyclesBefore(Term cycle) {
        return terms.apply(Operation.MAX, terms.minus(cycle, terms.constant(1)), terms.constant(0));
    }

    private Term startOf(Term cycle) {
        if (!timeline.isEven()) {
            return byCycle(timeline::start, timeline.cycles() + 1, cycle);
        }
        // Dividing by 12 gives whole years exactly, where multiplying by a twelfth may not.
        double inAYear = Math.rint(1 / timeline.cycleYears());
        return 1 / inAYear == timeline.cycleYears()
                ? terms.over(cyclesBefore(cycle), terms.constant(inAYear))
                : terms.times(cyclesBefore(cycle), terms.constant(timeline.cycleYears()));
    }

    private Term byCycle(IntToDoubleFunction value, int last, Term cycle) {
        return terms.element(
                IntStream.rangeClosed(0, last).mapToDouble(value).boxed().toList(), cycle);
    }

    private Term yearFrom(int first, int moment) {
        return terms.plus(wholeYears(moment), terms.constant(first));
    }
}
