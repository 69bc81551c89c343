package org.spillover.core.analysis.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spillover.core.input.Node;
import org.spillover.core.study.design.Grid;

/** Some points of a grid, in its order. They are worked out when asked for, so ten million take no room. */
public final class Points {
    /** How near a typed value must be to the grid's, whose steps may end in a stray digit. */
    private static final double SAME_VALUE = 1e-9;

    private static final int FEW = 12;

    /** The positions kept of one axis. */
    public record Kept(int size, IntUnaryOperator positions) {
        public int position(int index) {
            return positions.applyAsInt(index);
        }

        /** At most so many, evenly spread, with both ends. */
        public Kept thinned(int most) {
            return size <= most ? this : new Kept(most, i -> position((int) Math.round(i * (size - 1.0) / (most - 1))));
        }

        public Kept first() {
            return new Kept(1, positions);
        }
    }

    private final Grid grid;
    private final List<Kept> axes;
    private final int matching;
    private final int first;
    private final int size;

    private Points(Grid grid, List<Kept> axes, long offset, long limit) {
        this.grid = grid;
        this.axes = List.copyOf(axes);
        this.matching = axes.stream().mapToInt(Kept::size).reduce(1, Math::multiplyExact);
        this.first = (int) Math.min(offset, matching);
        this.size = (int) Math.min(limit, matching - first);
    }

    /** Every combination of these positions. */
    public static Points of(Grid grid, List<Kept> axes) {
        return new Points(grid, axes, 0, Integer.MAX_VALUE);
    }

    static Points parse(Grid grid, Arguments arguments) {
        return new Points(
                grid,
                grid.axes().stream().map(axis -> kept(axis, arguments)).toList(),
                arguments.whole("offset", 0, Integer.MAX_VALUE).orElse(0L),
                arguments.whole("limit", 1, Integer.MAX_VALUE).orElse((long) Integer.MAX_VALUE));
    }

    private static Kept kept(Grid.Axis axis, Arguments arguments) {
        int[] positions = arguments.list("grid." + axis.name(), axis.range().choices()).stream()
                .mapToInt(value -> positionOf(value, axis))
                .sorted()
                .distinct()
                .toArray();
        return positions.length == 0 ? new Kept(axis.size(), i -> i) : new Kept(positions.length, i -> positions[i]);
    }

    private static int positionOf(Node typed, Grid.Axis axis) {
        double value = axis.range().parse(axis.name(), typed);
        // A long axis is in order, and bisection keeps a query on it as quick as on a short one.
        int low = 0;
        int high = axis.size() - 1;
        boolean rising = axis.value(high) > axis.value(low);
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if ((axis.value(middle) < value) == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int found = nearest(IntStream.of(low, high), axis, value);
        if (differs(axis.value(found), value)) {
            found = nearest(IntStream.range(0, axis.size()), axis, value);
        }
        if (differs(axis.value(found), value)) {
            throw typed.error("The grid has no " + axis.name() + " of " + typed.text() + ". The nearest is "
                    + axis.label(found) + ".");
        }
        return found;
    }

    private static int nearest(IntStream positions, Grid.Axis axis, double value) {
        return positions
                .reduce((a, b) -> Math.abs(axis.value(b) - value) < Math.abs(axis.value(a) - value) ? b : a)
                .orElseThrow();
    }

    private static boolean differs(double a, double b) {
        return Math.abs(a - b) > SAME_VALUE * Math.abs(b);
    }

    /** How many points the filters leave, before paging. */
    int matching() {
        return matching;
    }

    public int size() {
        return size;
    }

    /** The grid's number for one of these points. */
    public int get(int index) {
        int[] positions = new int[axes.size()];
        int rest = first + index;
        for (int axis = positions.length - 1; axis >= 0; axis--) {
            Kept kept = axes.get(axis);
            positions[axis] = kept.position(rest % kept.size());
            rest /= kept.size();
        }
        return grid.pointAt(positions);
    }

    public IntStream stream() {
        return IntStream.range(0, size).map(this::get);
    }

    public Points slice(int from, int most) {
        return new Points(grid, axes, (long) first + from, Math.min(most, size - from));
    }

    /** All that the filters leave, whatever the page. */
    public Points unpaged() {
        return of(grid, axes);
    }

    public Kept axis(int axis) {
        return axes.get(axis);
    }

    /** A point's cells, one for each axis. */
    public List<Object> cells(int point) {
        List<Object> cells = new ArrayList<>(axes.size());
        for (int axis = 0; axis < axes.size(); axis++) {
            cells.add(grid.axes().get(axis).cell(grid.position(point, axis)));
        }
        return cells;
    }

    /** Such as {@code price = 50} and {@code town = a}: a point's values on some axes. */
    public List<String> inWords(int point, IntPredicate shown) {
        return IntStream.range(0, axes.size())
                .filter(shown)
                .mapToObj(axis -> grid.names().get(axis) + " = " + grid.label(point, axis))
                .toList();
    }

    /** The first few, for a summary. */
    public Points firstFew() {
        return slice(0, FEW);
    }

    /** What a heading must add if it stands over {@link #firstFew}. */
    public String remarkOnFirstFew() {
        return size > FEW ? " (the first " + FEW + " grid points)" : "";
    }
}
