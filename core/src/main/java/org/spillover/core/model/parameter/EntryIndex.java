package org.spillover.core.model.parameter;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.OneLine;
import org.spillover.core.input.Place;

/**
 * Finds the entry of a parameter that applies to some key values. The entries' edges cut each key into intervals, and
 * a dense array holds the input for each combination of intervals.
 */
public final class EntryIndex {
    public static final int NONE = -1;

    /** So that an age of 60 + 60 twelfths, a hair under 65 in binary, falls in the band that starts at 65. */
    private static final double ROUNDING = 1e-9;

    /** An entry's hold on some key values. */
    public interface Claim {
        List<Key.Band> bands();

        Place place();
    }

    /** Whose entries these are, and the table that they come from, for messages. */
    public record Owner(String parameter, Optional<String> table, Place place) {}

    private final Owner owner;
    private final List<Key> keys;
    private final double[][] edges;
    private final int[] inputs;
    private final int fallback;

    /** For each key, the intervals to which any entry applies. */
    private final boolean[][] claimed;

    /**
     * @param firstInput the first claim's input, after which the others' follow in order
     * @param fallback the input where no entry applies, or {@link #NONE}
     */
    public EntryIndex(Owner owner, List<Key> keys, List<? extends Claim> claims, int firstInput, int fallback) {
        this.owner = owner;
        this.keys = List.copyOf(keys);
        this.fallback = fallback;
        edges = new double[keys.size()][];

        claimed = new boolean[edges.length][];
        double cells = 1;
        for (int key = 0; key < edges.length; key++) {
            edges[key] = edges(claims, key);
            claimed[key] = new boolean[edges[key].length];
            cells *= edges[key].length;
        }
        Limit.MODEL_CELLS.check(cells, owner.place());
        int[] holders = new int[(int) cells];
        Arrays.fill(holders, NONE);
        for (int claim = 0; claim < claims.size(); claim++) {
            stake(claims, claim, 0, 0, holders);
        }
        Arrays.setAll(holders, cell -> holders[cell] == NONE ? NONE : firstInput + holders[cell]);
        inputs = holders;
    }

    private static double[] edges(List<? extends Claim> claims, int key) {
        double[] ends = new double[2 * claims.size() + 1];
        int count = 0;
        ends[count++] = Double.NEGATIVE_INFINITY;
        for (Claim claim : claims) {
            ends[count++] = claim.bands().get(key).from();
            ends[count++] = claim.bands().get(key).to();
        }
        Arrays.sort(ends);
        int distinct = 1;
        for (double end : ends) {
            if (end != ends[distinct - 1] && end != Double.POSITIVE_INFINITY) {
                ends[distinct++] = end;
            }
        }
        return Arrays.copyOf(ends, distinct);
    }

    private void stake(List<? extends Claim> claims, int claim, int key, int cell, int[] holders) {
        if (key == edges.length) {
            if (holders[cell] != NONE) {
                throw claims.get(claim).place().error(overlap(claims.get(claim), claims.get(holders[cell])));
            }
            holders[cell] = claim;
            return;
        }
        Key.Band band = claims.get(claim).bands().get(key);
        double[] cuts = edges[key];
        for (int i = Arrays.binarySearch(cuts, band.from()); i < cuts.length && cuts[i] < band.to(); i++) {
            claimed[key][i] = true;
            stake(claims, claim, key + 1, cell * cuts.length + i, holders);
        }
    }

    private String overlap(Claim claim, Claim earlier) {
        String entry = keys.isEmpty()
                ? "This value of '" + owner.parameter() + "'"
                : "The entry for " + claim.bands().stream().map(Key.Band::label).collect(joining(", "));
        return entry + " repeats or overlaps the one on line " + earlier.place().line() + "."
                + (owner.table().isPresent() && claim.bands().equals(earlier.bands())
                        ? " If another column tells the rows apart, name it under 'by', or choose its rows as in"
                                + " 'where: {Year: 2019}'."
                        : "");
    }

    public Owner owner() {
        return owner;
    }

    public List<Key> keys() {
        return keys;
    }

    /** The index of the input that applies, or {@link #NONE}. */
    public int inputAt(double[] keyValues) {
        int cell = 0;
        for (int key = 0; key < edges.length; key++) {
            if (Double.isNaN(keyValues[key])) {
                return NONE;
            }
            cell = cell * edges[key].length + interval(key, keyValues[key]);
        }
        return inputIn(cell);
    }

    /** The inputs that any keys lead to. */
    public IntStream inputs() {
        return inputsOf(IntStream.range(0, inputs.length));
    }

    /** The inputs that one value of a key leads to, whatever the other keys are. */
    public IntStream inputs(int key, double value) {
        int stride = Arrays.stream(edges, key + 1, edges.length)
                .mapToInt(cuts -> cuts.length)
                .reduce(1, (a, b) -> a * b);
        int interval = interval(key, value);
        return inputsOf(
                IntStream.range(0, inputs.length).filter(cell -> cell / stride % edges[key].length == interval));
    }

    private IntStream inputsOf(IntStream cells) {
        return cells.map(this::inputIn).filter(input -> input != NONE);
    }

    private int inputIn(int cell) {
        return inputs[cell] == NONE ? fallback : inputs[cell];
    }

    private int interval(int key, double value) {
        int found = Arrays.binarySearch(edges[key], value + ROUNDING);
        return found >= 0 ? found : -found - 2;
    }

    /** Whether any entry applies at this value of one key, whatever the others are. */
    public boolean covers(int key, double value) {
        return !Double.isNaN(value) && claimed[key][interval(key, value)];
    }

    /** The values of one key at which the entry that applies may change, ascending from minus infinity. */
    public List<Double> edges(int key) {
        return Arrays.stream(edges[key]).boxed().toList();
    }

    /** Where the bands of one key begin, in order. */
    public double[] starts(int key) {
        return IntStream.range(0, edges[key].length)
                .filter(i -> claimed[key][i])
                .mapToDouble(i -> edges[key][i])
                .toArray();
    }

    /** Why {@link #inputAt} finds nothing, and what would mend it, in whole sentences. */
    public String whyNone(double[] keyValues) {
        String cell = IntStream.range(0, keys.size())
                .mapToObj(key -> keys.get(key).name() + " " + keys.get(key).describe(keyValues[key]))
                .collect(joining(", "));
        String remedy = IntStream.range(0, keys.size())
                .filter(key -> !keys.get(key).named() && !Double.isNaN(keyValues[key]) && !covers(key, keyValues[key]))
                .mapToObj(key -> remedy(key, keyValues[key]))
                .findFirst()
                .orElse("Add the entry, or give a 'default'.");
        return OneLine.of("'" + owner.parameter() + "' has no entry for " + cell
                + owner.table().map(file -> " in " + file).orElse("") + ". " + remedy);
    }

    private String remedy(int position, double value) {
        Key key = keys.get(position);
        double[] starts = starts(position);
        if (value < starts[0]) {
            return "Its entries begin at " + key.name() + " " + key.describe(starts[0]) + ".";
        }
        return "Add the entry. " + asLowerBounds(key);
    }

    /** The advice for entries that have gaps between them. */
    public static String asLowerBounds(Key key) {
        return "If each " + key.name() + " is the first of a band, say 'lower_bounds: " + key.name() + "'.";
    }
}
