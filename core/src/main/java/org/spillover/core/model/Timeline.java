package org.spillover.core.model;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;

/**
 * A run's cycles and how they lie in time. Cycle 0 is the start; cycle t leads from the people x(t-1) to x(t).
 *
 * @param cycles the last cycle, run-in included
 * @param pairedCycles whether a horizon must span an even number of cycles, as Simpson's rule needs
 */
public record Timeline(int cycles, int runInCycles, double cycleYears, OptionalInt startYear, boolean pairedCycles) {
    /** Far below any cycle's length, and far above the error in multiplying twelfths. */
    public static final double ROUNDING = 1e-9;

    /** Takes the place of a timeline that could not be read; no file can give it. */
    public static final Timeline STAND_IN = new Timeline(0, 0, 1, OptionalInt.of(0), false);

    private static final Pattern SPAN = Pattern.compile("(\\S+?)\\s*(day|week|month|year|cycle)s?");
    private static final Map<String, Integer> IN_A_YEAR = Map.of("day", 365, "week", 52, "month", 12, "year", 1);

    public static Timeline read(Node.Mapping file) {
        double cycleYears = years(file.require("cycle"), Double.NaN);
        Node duration = file.require("duration");
        int cycles = cycles(duration, cycleYears);
        int runIn = file.get("run_in").map(node -> cycles(node, cycleYears)).orElse(0);
        if (runIn >= cycles) {
            throw duration.error("The duration includes the run-in, so it must be longer.");
        }
        OptionalInt startYear = file.get("start_year").stream()
                .mapToInt(node -> (int) node.wholeNumber(0, 9999))
                .findAny();
        return new Timeline(cycles, runIn, cycleYears, startYear, false);
    }

    private static double years(Node node, double cycleYears) {
        Matcher span = SPAN.matcher(node.text().strip().toLowerCase(Locale.ROOT));
        double years = Double.NaN;
        if (span.matches()) {
            double count = Numbers.parse(span.group(1)).orElse(Double.NaN);
            Integer inAYear = IN_A_YEAR.get(span.group(2));
            years = inAYear == null ? count * cycleYears : count / inAYear;
        }
        if (!(years > 1e-6 && years < 1e6)) {
            throw node.error("Expected a length of time such as '1 year', '3 months', '2 weeks' or '1 day', but found '"
                    + node.text() + "'.");
        }
        return years;
    }

    private static int cycles(Node node, double cycleYears) {
        double cycles = years(node, cycleYears) / cycleYears;
        Limit.CYCLES.check(Math.rint(cycles), node.place());
        if (!isWhole(cycles)) {
            throw node.error("'" + node.text() + "' is not a whole number of cycles.");
        }
        return (int) Math.rint(cycles);
    }

    private static boolean isWhole(double cycles) {
        return Math.rint(cycles) >= 1 && Math.abs(cycles - Math.rint(cycles)) < 1e-6;
    }

    public Timeline paired(boolean paired) {
        return new Timeline(cycles, runInCycles, cycleYears, startYear, paired);
    }

    /** The reported length, which leaves out the run-in. */
    public double years() {
        double years = (cycles - runInCycles) * cycleYears;
        return Math.abs(years - Math.rint(years)) < ROUNDING ? Math.rint(years) : years;
    }

    /** The last cycle within a horizon of so many years. */
    public int lastCycle(double horizon) {
        return runInCycles + (int) Math.rint(horizon / cycleYears);
    }

    /** The reported year in which a cycle starts: 1 and up, or 0 and below in the run-in. Cycle 0 goes with cycle 1. */
    public int reportYear(int cycle) {
        return (int) Math.floor((Math.max(cycle, 1) - 1 - runInCycles) * cycleYears + ROUNDING) + 1;
    }

    /** The calendar year in which a reported year starts, if the model has a calendar. */
    public OptionalInt calendarYear(int reportYear) {
        int runInYears = (int) Math.floor(runInCycles * cycleYears + ROUNDING);
        return startYear.isPresent() ? OptionalInt.of(startYear.getAsInt() + runInYears + reportYear - 1) : startYear;
    }

    /** The years from the end of the run-in to a point {@code offset} cycles into a cycle: what to discount by. */
    public double date(int cycle, double offset) {
        return ((cycle == 0 ? 0 : cycle - 1 + offset) - runInCycles) * cycleYears;
    }

    public void checkHorizon(double horizon, Place place) {
        String given = "A horizon of " + Numbers.format(horizon) + " years";
        if (horizon > years() + ROUNDING) {
            throw place.error(given + " is past the model's end, at " + Numbers.format(years()) + " years.");
        }
        if (!isWhole(horizon / cycleYears)) {
            throw place.error(given + " is not a whole number of cycles above 0.");
        }
        if (pairedCycles && (lastCycle(horizon) - runInCycles) % 2 != 0) {
            throw place.error(given + " spans an odd number of cycles, and Simpson's rule needs an even one.");
        }
    }
}
