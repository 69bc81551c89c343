package org.spillover.core.model.read.parameters;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.model.parameter.Key.Band;

/**
 * Settles where the bands of one numeric key end, which only their neighbours can tell: {@code 70-71} holds two ages
 * before {@code 72-73}, and one before {@code 71-72}.
 */
final class BandEnds {
    /** Months, weeks and days, whose lengths in years no table can write exactly. */
    private static final int[] PARTS_OF_A_YEAR = {12, 52, 365};

    private final List<Entry> entries;
    private final int key;

    /** For each entry, where the bands begin among the entries that share its other keys, in order. */
    private final double[][] starts;

    private BandEnds(List<Entry> entries, int key) {
        this.entries = entries;
        this.key = key;
        Map<List<String>, List<Integer>> series = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            series.computeIfAbsent(otherLabels(entries.get(i)), labels -> new ArrayList<>())
                    .add(i);
        }
        starts = new double[entries.size()][];
        for (List<Integer> members : series.values()) {
            double[] sorted =
                    members.stream().mapToDouble(i -> band(i).from()).sorted().toArray();
            members.forEach(i -> starts[i] = sorted);
        }
    }

    /** Changes the entries in place. */
    static void settle(List<Entry> entries, int key, boolean lowerBounds) {
        boolean whole =
                entries.stream().allMatch(entry -> entry.bands().get(key).isWhole());
        if (whole
                && !lowerBounds
                && entries.stream().noneMatch(entry -> entry.bands().get(key).isRange())) {
            return;
        }
        BandEnds ends = new BandEnds(entries, key);
        if (lowerBounds) {
            ends.runOnToTheNext();
        } else if (ends.touch(whole)) {
            ends.change((i, band) -> band.isRange() ? Band.upTo(band.from(), band.last()) : band);
        }
        if (!whole && !lowerBounds) {
            ends.keepAsWritten();
        }
        if (!whole) {
            ends.allowForRounding(lowerBounds);
        }
    }

    private void runOnToTheNext() {
        change((i, band) -> {
            if (band.isRange()) {
                throw entries.get(i)
                        .place()
                        .error(
                                "'" + band.label()
                                        + "' is a band already, but 'lower_bounds' says that each entry gives only the first value of one.");
            }
            return band.isSingle() ? new Band(band.label(), band.from(), nextStart(i)) : band;
        });
    }

    /** Some range ends where the next begins, and none shows that ranges include their ends. */
    private boolean touch(boolean whole) {
        return anyRange((i, band) -> nextStart(i) == band.last())
                && !anyRange((i, band) -> whole && nextStart(i) == band.last() + 1);
    }

    /** Among keys that are not whole, 1 is no more than 1, and {@code 18.5-24.9} runs up to a band that begins at 25. */
    private void keepAsWritten() {
        double step = BigDecimal.ONE
                .movePointLeft(written().mapToInt(BandEnds::decimals).max().orElse(0))
                .doubleValue();
        change((i, band) -> {
            if (!band.isSingle() && !band.isRange()) {
                return band;
            }
            boolean adjoins = band.isRange() && Math.abs(nextStart(i) - band.last() - step) < Band.HAIR;
            return new Band(band.label(), band.from(), adjoins ? nextStart(i) : band.last() + Band.HAIR, band.last());
        });
    }

    /** Where every key is a rounded number of months, {@code 0.167} must not miss two twelfths. */
    private void allowForRounding(boolean lowerBounds) {
        Arrays.stream(PARTS_OF_A_YEAR)
                .filter(parts -> written().allMatch(value -> isRoundedPart(value, parts)))
                .findFirst()
                .ifPresent(parts -> change((i, band) -> {
                    double from = Math.min(band.from(), nearestPart(band.from(), parts));
                    double to = band.isSingle() && !lowerBounds
                            ? Math.max(band.to(), nearestPart(band.from(), parts) + Band.HAIR)
                            : Math.min(band.to(), nearestPart(band.to(), parts));
                    boolean closed = band.isRange() && band.to() == band.last() + Band.HAIR;
                    return new Band(band.label(), from, closed ? band.to() : to, band.last());
                }));
    }

    private static boolean isRoundedPart(double value, int parts) {
        // With fewer decimals than tell one part from the next, any number would pass.
        int decimals = Math.max(decimals(value), String.valueOf(parts * 8).length());
        return Math.abs(value - nearestPart(value, parts))
                <= BigDecimal.valueOf(5, decimals + 1).doubleValue();
    }

    private static double nearestPart(double value, double parts) {
        return Math.rint(value * parts) / parts;
    }

    private static int decimals(double value) {
        return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    private DoubleStream written() {
        return IntStream.range(0, entries.size())
                .mapToObj(this::band)
                .flatMapToDouble(band -> DoubleStream.of(band.from(), band.last()))
                .filter(Double::isFinite);
    }

    private double nextStart(int entry) {
        int found = Arrays.binarySearch(starts[entry], Math.nextUp(band(entry).from()));
        int next = found >= 0 ? found : -found - 1;
        return next < starts[entry].length ? starts[entry][next] : Double.POSITIVE_INFINITY;
    }

    private boolean anyRange(BiPredicate<Integer, Band> test) {
        return IntStream.range(0, entries.size()).anyMatch(i -> band(i).isRange() && test.test(i, band(i)));
    }

    private void change(BiFunction<Integer, Band, Band> change) {
        Map<Band, Band> shared = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            entries.set(i, entries.get(i).with(key, shared.computeIfAbsent(change.apply(i, band(i)), band -> band)));
        }
    }

    private Band band(int entry) {
        return entries.get(entry).bands().get(key);
    }

    private List<String> otherLabels(Entry entry) {
        return IntStream.range(0, entry.bands().size())
                .filter(other -> other != key)
                .mapToObj(other -> entry.bands().get(other).label())
                .toList();
    }
}
