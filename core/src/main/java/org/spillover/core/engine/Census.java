package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The tallies that are taken at one moment. There are thousands, and nearly all come to one multiplication, so what
 * that needs is packed into parallel arrays: visiting an object for each would cost more in cache misses than all the
 * model's arithmetic.
 */
final class Census {
    static final class Builder {
        private final Map<Row, List<Tally>> byRow = new LinkedHashMap<>();

        void add(Row row, Tally tally) {
            byRow.computeIfAbsent(row, any -> new ArrayList<>()).add(tally);
        }

        /** @param numbers the array of every account that is one number */
        Census build(double[] numbers) {
            return new Census(byRow, numbers);
        }
    }

    private final double[] numbers;
    private final Row[] rows;
    /** Where each row's tallies end in the arrays below. */
    private final int[] ends;

    private final Tally[] tallies;
    private final Factor[] weights;
    private final int[] positions;

    private Census(Map<Row, List<Tally>> byRow, double[] numbers) {
        this.numbers = numbers;
        rows = byRow.keySet().toArray(Row[]::new);
        ends = byRow.values().stream().mapToInt(List::size).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        List<Tally> all = byRow.values().stream().flatMap(List::stream).toList();
        tallies = all.toArray(Tally[]::new);
        weights = all.stream().map(Tally::weight).toArray(Factor[]::new);
        positions = all.stream().mapToInt(Tally::onlyPosition).toArray();
    }

    void take() {
        int start = 0;
        for (int r = 0; r < rows.length; r++) {
            Row row = rows[r];
            int end = ends[r];
            if (!row.isEmpty()) {
                for (int i = start; i < end; i++) {
                    Factor weight = weights[i];
                    int position = positions[i];
                    if (weight.flat && position >= 0) {
                        numbers[position] += row.total() * weight.value;
                    } else {
                        tallies[i].add(row);
                    }
                }
            }
            start = end;
        }
    }
}
