package org.spillover.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;

/**
 * A run's cycles and how they lie in time. Cycle 0 is the start; cycle t leads from the people x(t-1) to x(t). A
 * <em>position</em> is a time in cycles from the start, so 2.5 is half way through cycle 3.
 */
public final class Timeline {
    /** Far below any cycle's length, and far above the error in multiplying twelfths. */
    public static final double ROUNDING = 1e-9;

    /** Takes the place of a timeline that could not be read; no file can give it. */
    public static final Timeline STAND_IN = new Timeline(List.of(new Stretch(1, 1)), 0, 1, OptionalInt.of(0));

    /** A position this near to a cycle's end is that end, so that 0.0833333 years is a month. */
    private static final double NEAR = 1e-6;

    /** Some cycles of one length. */
    public record Stretch(int cycles, double cycleYears) {}

    private final List<Stretch> stretches;
    /** The years from the start to the end of each cycle, beginning with cycle 0. */
    private final double[] boundaries;

    private final double[] lengths;
    private final double runIn;
    private final double end;
    private final OptionalInt startYear;
    private final boolean pairedCycles;

    /**
     * @param runIn the position at which the report begins
     * @param end the position at which it ends, in the last cycle
     */
    public Timeline(List<Stretch> stretches, double runIn, double end, OptionalInt startYear) {
        this(stretches, runIn, end, startYear, false);
    }

    private Timeline(List<Stretch> stretches, double runIn, double end, OptionalInt startYear, boolean pairedCycles) {
        this.stretches = List.copyOf(stretches);
        this.runIn = runIn;
        this.end = end;
        this.startYear = startYear;
        this.pairedCycles = pairedCycles;
        this.boundaries =
                new double[stretches.stream().mapToInt(Stretch::cycles).sum() + 1];
        this.lengths = new double[boundaries.length];
        int before = 0;
        for (Stretch stretch : stretches) {
            for (int gone = 1; gone <= stretch.cycles(); gone++) {
                boundaries[before + gone] = whole(boundaries[before] + gone * stretch.cycleYears(), ROUNDING);
                lengths[before + gone] = stretch.cycleYears();
            }
            before += stretch.cycles();
        }
        lengths[0] = lengths[1];
    }

    /** A count of cycles, without the error of working it out from years. */
    public static double rounded(double cycles) {
        return Math.rint(cycles) == 0 ? cycles : whole(cycles, NEAR);
    }

    private static double whole(double value, double within) {
        return Math.abs(value - Math.rint(value)) < within ? Math.rint(value) : value;
    }

    /** The same, where a horizon must span an even number of cycles, as Simpson's rule needs. */
    public Timeline paired() {
        return new Timeline(stretches, runIn, end, startYear, true);
    }

    public boolean pairedCycles() {
        return pairedCycles;
    }

    /** The last cycle, run-in included. */
    public int cycles() {
        return boundaries.length - 1;
    }

    /** The cycles that lie wholly in the run-in. */
    public int runInCycles() {
        return (int) runIn;
    }

    public OptionalInt startYear() {
        return startYear;
    }

    /** Whether all cycles have one length. */
    public boolean isEven() {
        return stretches.size() == 1;
    }

    /** The first cycle's length, which is every cycle's if the timeline {@linkplain #isEven is even}. */
    public double cycleYears() {
        return lengths[1];
    }

    /** A cycle's length in years. Cycle 0 goes with cycle 1. */
    public double length(int cycle) {
        return lengths[cycle];
    }

    /** The years from the model's start to a cycle's. The cycle after the last starts where that one ends. */
    public double start(int cycle) {
        return boundaries[Math.max(cycle, 1) - 1];
    }

    /** The reported length, which leaves out the run-in. */
    public double years() {
        return whole(reported(end), ROUNDING);
    }

    /** The position so many years into the report; no later than its end. */
    public double position(double years) {
        if (isEven()) {
            return Math.min(end, rounded(runIn + years / cycleYears()));
        }
        double time = elapsed(runIn) + years;
        int found = Arrays.binarySearch(boundaries, time);
        int before = Math.min(found >= 0 ? found : -found - 2, cycles() - 1);
        return Math.min(end, rounded(before + (time - boundaries[before]) / lengths[before + 1]));
    }

    /** The last cycle that a horizon of so many years reaches into. */
    public int lastCycle(double horizon) {
        return (int) Math.ceil(position(horizon));
    }

    /** The last reported year that a horizon reaches into. */
    public int lastYear(double horizon) {
        return Math.max(1, (int) Math.ceil(whole(reported(position(horizon)), ROUNDING)));
    }

    /** The reported year in which a cycle starts: 1 and up, or 0 and below in the run-in. Cycle 0 goes with cycle 1. */
    public int reportYear(int cycle) {
        return (int) Math.floor(date(Math.max(cycle, 1), 0) + ROUNDING) + 1;
    }

    /** The calendar year in which a reported year starts, if the model has a calendar. */
    public OptionalInt calendarYear(int reportYear) {
        int runInYears = (int) Math.floor(elapsed(runIn) + ROUNDING);
        return startYear.isPresent() ? OptionalInt.of(startYear.getAsInt() + runInYears + reportYear - 1) : startYear;
    }

    /** The years from the end of the run-in to a point {@code offset} cycles into a cycle: what to discount by. */
    public double date(int cycle, double offset) {
        return reported(cycle == 0 ? 0 : cycle - 1 + offset);
    }

    private double reported(double position) {
        return isEven() ? (position - runIn) * cycleYears() : elapsed(position) - elapsed(runIn);
    }

    private double elapsed(double position) {
        int before = (int) position;
        return before == position ? boundaries[before] : boundaries[before] + (position - before) * lengths[before + 1];
    }

    public void checkHorizon(double horizon, Place place) {
        String given = "A horizon of " + Numbers.format(horizon) + " years";
        String valid = " Give one above 0 and up to " + Numbers.format(years()) + ".";
        if (horizon > years() + ROUNDING) {
            throw place.error(given + " is past the model's end, at " + Numbers.format(years()) + " years."
                    + (pairedCycles ? nearestPaired(end) : valid));
        }
        if (!(horizon > 0)) {
            throw place.error(given + " holds no time." + (pairedCycles ? nearestPaired(runIn) : valid));
        }
        if (pairedCycles && (position(horizon) - runIn) % 2 != 0) {
            throw place.error(given + " does not span an even number of cycles, as Simpson's rule needs."
                    + nearestPaired(position(horizon)));
        }
    }

    private String nearestPaired(double position) {
        double below = runIn + 2 * Math.floor((position - runIn) / 2);
        List<String> valid = DoubleStream.of(below, below + 2)
                .filter(other -> other > runIn && other <= end)
                .mapToObj(other -> Numbers.format(whole(reported(other), ROUNDING)))
                .toList();
        return valid.isEmpty() ? "" : " Use " + String.join(" or ", valid) + ".";
    }

    /** Whether the report's cycles fall into pairs of one length, as Simpson's rule needs. */
    public boolean canBePaired() {
        return runIn == runInCycles()
                && IntStream.iterate(runInCycles() + 1, cycle -> cycle < cycles(), cycle -> cycle + 2)
                        .allMatch(cycle -> lengths[cycle] == lengths[cycle + 1]);
    }
}
