package org.spillover.core.model;

/**
 * A number that each person carries, such as their count of strokes.
 *
 * @param index its position among a person's numbers, of which the first two are the engine's own
 */
public record Trait(int index, String name) {
    /** In continuous time, the years gone by the person's own clock. */
    public static final Trait CLOCK = new Trait(0, "time");

    /** When they entered their state: the cycle, or in continuous time the years gone. */
    public static final Trait ENTERED = new Trait(1, "time_in_state");

    public static final int FIRST_DECLARED = 2;

    /** Gives a trait a value. */
    public record Setting(Trait trait, Term value) {}
}
