package org.spillover.core.engine.cohort;

import java.util.List;

/** Tallies that are taken of the same people. Most come to one multiplication, whose parts are kept at hand. */
final class Tallies {
    private static final double[] NOWHERE = {};
    private static final Tallies NONE = new Tallies(List.of());

    private final Tally[] tallies;
    private final Factor[] weights;
    private final int[] positions;
    /** The array that holds all the accounts, if each is one number. */
    private final double[] numbers;

    private final boolean oneNumberEach;

    private Tallies(List<Tally> list) {
        tallies = list.toArray(Tally[]::new);
        weights = new Factor[tallies.length];
        positions = new int[tallies.length];
        numbers = list.isEmpty() ? NOWHERE : tallies[0].account().values();
        boolean simple = true;
        for (int i = 0; i < tallies.length; i++) {
            weights[i] = tallies[i].weight();
            positions[i] = tallies[i].account().position();
            simple &= tallies[i].account().isOneNumber();
        }
        oneNumberEach = simple;
    }

    static Tallies of(List<Tally> list) {
        return list.isEmpty() ? NONE : new Tallies(list);
    }

    boolean isEmpty() {
        return tallies.length == 0;
    }

    /** Whether the number of people is all that matters, and not which columns they are in. */
    boolean needOnlyTotal() {
        boolean flat = oneNumberEach;
        for (Factor weight : weights) {
            flat &= weight.flat;
        }
        return flat;
    }

    void addTotal(double people) {
        for (int i = 0; i < weights.length; i++) {
            numbers[positions[i]] += people * weights[i].value;
        }
    }

    void add(PeopleRow row) {
        for (Tally tally : tallies) {
            tally.add(row);
        }
    }
}
