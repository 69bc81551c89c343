package org.spillover.core.engine.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;

/**
 * Delivers the people whom a flow takes from one row to wherever its {@code set} leads. It can express any
 * destination, and serves where a whole row cannot go straight into another.
 */
final class Scatter {
    /** How one dimension's new level is found, and how far it moves the destination. */
    record Coordinate(Dimension dimension, Field value, int[] offsets, int rowStride, int columnStride) {
        /** The cell of {@code value} for a row's first column. */
        int start(int[] address) {
            return value.grid.cellAt(address);
        }

        int cell(int start, int column) {
            return start + (offsets.length == 0 ? 0 : offsets[column]);
        }

        /** Negative if there is no such level. */
        int level(int start, int column, int lane) {
            return dimension.levelOf(value.get(cell(start, column), lane));
        }

        String whyUndefined(int[] address, int column, int lane) {
            int cell = cell(start(address), column);
            return Double.isNaN(value.get(cell, lane)) ? value.whyUndefined(cell, lane) : "";
        }

        String describe(int[] address, int column, int lane) {
            double given = value.get(cell(start(address), column), lane);
            int level = dimension.levelOf(given);
            String beyond = dimension.numeric() || Double.isNaN(given) ? Factor.describe(given) : "past its levels";
            return dimension + " " + (level >= 0 ? dimension.levels().get(level) : beyond);
        }
    }

    /**
     * What the scatters of one flow share.
     *
     * @param rows those that hold the arrivals, by {@link Population#grid}
     */
    record Destinations(
            Coordinate[] coordinates,
            Columns columns,
            HeldArrivals held,
            @Nullable PeopleRow[] rows,
            Fault.Culprit culprit) {}

    /** Neighbouring spots whose people all go to one row, or nowhere, and the same distance along it. */
    private static final class Stretch {
        @Nullable
        PeopleRow target;

        int shift;
        int from;
        int to;
    }

    private final Destinations destinations;
    private final int[] address;
    private final List<Stretch> stretches = new ArrayList<>();
    /** Each coordinate's start. */
    private final int[] starts;

    private int planned;
    private long plannedVersion;
    private int plannedLanes;

    Scatter(Destinations destinations, int[] address) {
        this.destinations = destinations;
        this.address = address;
        this.starts = Arrays.stream(destinations.coordinates())
                .mapToInt(each -> each.start(address))
                .toArray();
    }

    void deliver(PeopleRow source, Factor share) {
        destinations.held().use();
        planIfChanged();
        for (int i = 0; i < planned; i++) {
            Stretch stretch = stretches.get(i);
            int first = Math.max(stretch.from, Math.max(source.from, share.from));
            int end = Math.min(stretch.to, Math.min(source.to, share.to));
            if (stretch.target == null) {
                requireNobody(source, share, first, end);
            } else if (first < end) {
                stretch.target.receive(source, share, first, end, stretch.shift);
            }
        }
    }

    private void planIfChanged() {
        int lanes = destinations.columns().lanes().inUse();
        long version = 0;
        int width = 1;
        for (Coordinate coordinate : destinations.coordinates()) {
            version = Math.max(version, coordinate.value().version());
            width = Math.max(width, coordinate.value().width());
        }
        if (version != plannedVersion || lanes != plannedLanes) {
            plannedVersion = version;
            plannedLanes = lanes;
            plan(lanes, lanes / width);
        }
    }

    /** @param step how many spots at a time are sure to go the same way */
    private void plan(int lanes, int step) {
        Coordinate[] coordinates = destinations.coordinates();
        planned = 0;
        Stretch last = null;
        for (int column = 0; column < destinations.columns().count(); column++) {
            for (int lane = 0; lane < lanes; lane += step) {
                int row = 0;
                int arrival = 0;
                boolean exists = true;
                for (int i = 0; i < starts.length; i++) {
                    Coordinate coordinate = coordinates[i];
                    int level = coordinate.level(starts[i], column, lane);
                    exists &= level >= 0;
                    row += level * coordinate.rowStride();
                    arrival += level * coordinate.columnStride();
                }
                PeopleRow target = exists ? destinations.rows()[row] : null;
                int shift = (arrival - column) * lanes;
                if (last == null || !Objects.equals(last.target, target) || last.shift != shift) {
                    last = nextStretch();
                    last.target = target;
                    last.shift = shift;
                    last.from = column * lanes + lane;
                }
                last.to = column * lanes + lane + step;
            }
        }
    }

    private Stretch nextStretch() {
        if (planned == stretches.size()) {
            stretches.add(new Stretch());
        }
        return stretches.get(planned++);
    }

    private void requireNobody(PeopleRow source, Factor share, int first, int end) {
        for (int spot = first; spot < end; spot++) {
            if (source.at(spot) * share.at(spot) != 0) {
                throw nowhere(source, spot);
            }
        }
    }

    private Fault nowhere(PeopleRow source, int spot) {
        int column = destinations.columns().columnOf(spot);
        int lane = destinations.columns().laneOf(spot);
        String cell = Arrays.stream(destinations.coordinates())
                .map(each -> each.describe(address, column, lane))
                .collect(joining(", "));
        String why = Arrays.stream(destinations.coordinates())
                .map(each -> each.whyUndefined(address, column, lane))
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
        return destinations
                .culprit()
                .fault(spot, "sends " + source.describe(spot) + " to a cell that does not exist: " + cell, why);
    }
}
