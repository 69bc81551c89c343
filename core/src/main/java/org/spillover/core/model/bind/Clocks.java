package org.spillover.core.model.bind;

import java.util.List;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;

/** The names by which expressions tell the time. */
public record Clocks(Terms terms, Timeline timeline, Moments moments, Compartments compartments) {
    public static final String IN_STATE = Compartments.IN_STATE;
    public static final List<String> NAMES =
            List.of("cycle", "time", "year", "calendar_year", "cycle_length", IN_STATE, "time_in_state");

    public static BadInputException noCalendar(Place place) {
        return place.error("'calendar_year' needs the model's 'start_year'.");
    }

    Term cycle(int moment) {
        return moments.inSetup(moment) ? terms.constant(0) : terms.cycle(moments.cycleStart());
    }

    public Term cycleLength() {
        return terms.constant(timeline.cycleYears());
    }

    Term read(String name, int moment, Place place) {
        return switch (name) {
            case "cycle" -> cycle(moment);
            case "cycle_length" -> cycleLength();
            case "time" -> yearsBefore(cycle(moment));
            case "year" -> yearFrom(1, moment);
            case "calendar_year" -> yearFrom(timeline.startYear().orElseThrow(() -> noCalendar(place)), moment);
            case IN_STATE -> cyclesInState(place);
            default -> yearsBefore(cyclesInState(place));
        };
    }

    private Term cyclesInState(Place place) {
        return terms.level(compartments
                .tunnelClock()
                .orElseThrow(() -> place.error("Time in state is kept only in a state that has a 'tunnel'.")));
    }

    private Term yearsBefore(Term cycle) {
        Term gone = terms.apply(Operation.MAX, terms.minus(cycle, terms.constant(1)), terms.constant(0));
        // Dividing by 12 gives whole years exactly, where multiplying by a twelfth may not.
        double inAYear = Math.rint(1 / timeline.cycleYears());
        return 1 / inAYear == timeline.cycleYears()
                ? terms.over(gone, terms.constant(inAYear))
                : terms.times(gone, cycleLength());
    }

    private Term yearFrom(int first, int moment) {
        Term years = terms.plus(yearsBefore(cycle(moment)), terms.constant(Timeline.ROUNDING));
        return terms.plus(terms.apply(Operation.FLOOR, years), terms.constant(first));
    }
}
