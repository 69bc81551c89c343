package org.spillover.core.analysis.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Arguments;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Points.Kept;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.input.Place;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Grid;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.Rounding;

/** One figure over two of the grid's parameters, with the others held. Only the points shown are read. */
public final class HeatMap {
    private static final long RESOLUTION = 50;
    private static final long FINEST = 1000;

    /** A side of the map, and the values of its grid axis that are shown along it. */
    private record Side(int index, Grid.Axis axis, Kept shown) {

        /** The place along this side of a point that is shown. */
        int placeOf(Grid grid, int point) {
            int position = grid.position(point, index);
            int place = 0;
            while (shown.position(place) != position) {
                place++;
            }
            return place;
        }

        /** The parameter's value at a fractional place; there is none between two choices. */
        double valueAt(double place) {
            double below = axis.value(shown.position((int) Math.floor(place)));
            double above = axis.value(shown.position((int) Math.ceil(place)));
            return axis.range().kind() == ValueRange.Kind.NUMBER ? below + place % 1 * (above - below) : Double.NaN;
        }
    }

    @FunctionalInterface
    private interface Square {
        void visit(int column, int row, Case result);
    }

    private final Query query;
    private final MainRuns mainRuns;
    private final int scenario;
    private final Cells cells;
    private final Side x;
    private final Side y;

    public HeatMap(Query query, MainRuns mainRuns) {
        List<String> names = query.study().grid().names();

        this.query = query;
        this.mainRuns = mainRuns;
        this.scenario = ChosenFigure.scenario(query);
        ChosenFigure chosen = ChosenFigure.of(query);
        this.cells = chosen.in(query, List.of(query.rowOf(chosen.payer())));
        Arguments arguments = query.arguments();
        int namedY = arguments.choice("y", "grid parameter", names).orElse(-1);
        int across = arguments.choice("x", "grid parameter", names).orElse(namedY == 0 ? 1 : 0);
        if (across == namedY) {
            throw Place.of("y").error("A heat map needs two different parameters, but 'x' is the same.");
        }
        this.x = side(query, across);
        this.y = side(query, namedY >= 0 ? namedY : across == 0 ? 1 : 0);
    }

    private static Side side(Query query, int axis) {
        long most = query.arguments().whole("resolution", 2, FINEST).orElse(RESOLUTION);
        Grid.Axis values = query.study().grid().axes().get(axis);
        Kept shown = query.page().axis(axis).thinned((int) most);
        return new Side(axis, values, values.range().kind() == ValueRange.Kind.NUMBER ? rising(shown, values) : shown);
    }

    /** The break-even line runs between neighbours, so numbers stand in order however the study lists them. */
    private static Kept rising(Kept shown, Grid.Axis axis) {
        List<Integer> positions = IntStream.range(0, shown.size())
                .mapToObj(shown::position)
                .sorted(Comparator.comparingDouble(axis::value))
                .toList();
        return new Kept(positions.size(), positions::get);
    }

    public Table squares() {
        return ChosenFigure.addTo(query.header("scenario").add("column", "row"))
                .over(rows -> forEach((column, row, result) -> ChosenFigure.addTo(
                                query.row(result).add(column, row), cells, 0, result)
                        .to(rows)));
    }

    public Table breakEvenLine() {

        return new Header()
                .add("column_from", "row_from", "column_to", "row_to", "x_from", "y_from", "x_to", "y_to")
                .over(rows -> {
                    double[][] deltas = new double[x.shown().size()][y.shown().size()];
                    Arrays.stream(deltas).forEach(column -> Arrays.fill(column, Double.NaN));
                    forEach((column, row, result) -> deltas[column][row] = Rounding.beyond(
                            result.delta(0).mean(), result.value(0).mean()));
                    for (ZeroContour.Segment segment : ZeroContour.of(deltas)) {
                        ZeroContour.Point from = segment.from();
                        ZeroContour.Point to = segment.to();
                        new TableRow()
                                .add(from.column(), from.row(), to.column(), to.row())
                                .add(x.valueAt(from.column()), y.valueAt(from.row()))
                                .add(x.valueAt(to.column()), y.valueAt(to.row()))
                                .to(rows);
                    }
                });
    }

    private void forEach(Square square) {
        Grid grid = query.study().grid();
        List<Kept> axes = ChosenFigure.heldAxes(query);
        axes.set(x.index(), x.shown());
        axes.set(y.index(), y.shown());
        cells.totals(mainRuns)
                .forEach(
                        query,
                        Points.of(grid, axes),
                        List.of(scenario),
                        result ->
                                square.visit(x.placeOf(grid, result.point()), y.placeOf(grid, result.point()), result));
    }
}
