package org.spillover.core.analysis.grid;

import java.util.ArrayList;
import java.util.List;

/** Where a surface known on a grid crosses zero, by marching squares. */
final class ZeroContour {
    /** The corners of a square, going round it. */
    private static final int[] COLUMNS = {0, 1, 1, 0};

    private static final int[] ROWS = {0, 0, 1, 1};

    record Point(double column, double row) {}

    record Segment(Point from, Point to) {}

    private ZeroContour() {}

    /** @param surface by column, then row; a square with a corner that is NaN has no segment */
    static List<Segment> of(double[][] surface) {
        List<Segment> segments = new ArrayList<>();
        for (int column = 0; column + 1 < surface.length; column++) {
            for (int row = 0; row + 1 < surface[column].length; row++) {
                cross(surface, column, row, segments);
            }
        }
        segments.removeIf(segment -> segment.from().equals(segment.to()));
        return segments;
    }

    private static void cross(double[][] surface, int column, int row, List<Segment> segments) {
        List<Point> crossings = new ArrayList<>();
        double sum = 0;
        for (int from = 0; from < 4; from++) {
            int to = (from + 1) % 4;
            double start = surface[column + COLUMNS[from]][row + ROWS[from]];
            double end = surface[column + COLUMNS[to]][row + ROWS[to]];
            sum += start;
            if ((start > 0) != (end > 0)) {
                double share = start / (start - end);
                crossings.add(new Point(
                        column + COLUMNS[from] + share * (COLUMNS[to] - COLUMNS[from]),
                        row + ROWS[from] + share * (ROWS[to] - ROWS[from])));
            }
        }
        // At a saddle there are four crossings, and the middle of the square says which corners are joined.
        int first = crossings.size() == 4 && (sum > 0) != (surface[column][row] > 0) ? 1 : 0;
        for (int i = first; i < crossings.size() && !Double.isNaN(sum); i += 2) {
            segments.add(new Segment(crossings.get(i), crossings.get((i + 1) % crossings.size())));
        }
    }
}
