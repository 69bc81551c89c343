package org.spillover.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;

/**
 * Finds the entry of a parameter that applies to some key values. The entries' edges cut each key into intervals, and
 * a dense array holds the input for each combination of intervals.
 */
public final class EntryIndex {
    public static final int NONE = -1;

    /** So that an age of 60 + 60 twelfths, a hair under 65 in binary, falls in the band that starts at 65. */
    private static final double ROUNDING = 1e-9;

    public record Claim(List<Key.Band> bands, int input, Place place) {}

    private final double[][] edges;
    private final int[] inputs;

    /** @param fallback the input where no entry applies, or {@link #NONE} */
    public EntryIndex(int keys, List<Claim> claims, int fallback, Place place) {
        edges = new double[keys][];
        Arrays.setAll(
                edges,
                key -> claims.stream()
                        .map(claim -> claim.bands().get(key))
                        .flatMapToDouble(band -> DoubleStream.of(Double.NEGATIVE_INFINITY, band.from(), band.to()))
                        .filter(edge -> edge != Double.POSITIVE_INFINITY)
                        .distinct()
                        .sorted()
                        .toArray());
        double cells = Arrays.stream(edges).mapToDouble(cuts -> cuts.length).reduce(1, (a, b) -> a * b);
        Limit.MODEL_CELLS.check(cells, place);
        Claim[] owners = new Claim[(int) cells];
        claims.forEach(claim -> stake(claim, 0, 0, owners));
        inputs = Arrays.stream(owners)
                .mapToInt(owner -> owner == null ? fallback : owner.input())
                .toArray();
    }

    private void stake(Claim claim, int key, int cell, Claim[] owners) {
        if (key == edges.length) {
            if (owners[cell] != null) {
                throw claim.place()
                        .error("The entry for "
                                + String.join(
                                        ", ",
                                        claim.bands().stream()
                                                .map(Key.Band::label)
                                                .toList())
                                + " repeats or overlaps the one on line "
                                + owners[cell].place().line() + ".");
            }
            owners[cell] = claim;
            return;
        }
        Key.Band band = claim.bands().get(key);
        double[] cuts = edges[key];
        for (int i = Arrays.binarySearch(cuts, band.from()); i < cuts.length && cuts[i] < band.to(); i++) {
            stake(claim, key + 1, cell * cuts.length + i, owners);
        }
    }

    /** The index of the input that applies, or {@link #NONE}. */
    public int inputAt(double[] keyValues) {
        int cell = 0;
        for (int key = 0; key < edges.length; key++) {
            if (Double.isNaN(keyValues[key])) {
                return NONE;
            }
            int found = Arrays.binarySearch(edges[key], keyValues[key] + ROUNDING);
            cell = cell * edges[key].length + (found >= 0 ? found : -found - 2);
        }
        return inputs[cell];
    }
}
