package org.spillover.results.studies;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.List;
import org.spillover.core.study.design.Grid;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;
import org.spillover.results.database.BinaryCopy;
import org.spillover.results.database.Sql;

/** What the SQL views need in order to show a run's array of totals as rows with names. */
public final class ViewLabels {
    private ViewLabels() {}

    static void insertPositions(Sql sql, int study, Valuation valuation) throws SQLException {
        List<Double> horizons = valuation.report().horizons();
        List<ReportedMeasure> measures = valuation.measures();
        try (BinaryCopy copy =
                sql.copyInto("total_position (study, position, horizon, payer, breakdown, measure, unit)")) {
            for (int row = 0; row < valuation.rows().size(); row++) {
                String payer = valuation.rows().get(row).get(0);
                String breakdown = breakdown(valuation, row);
                for (int horizon = 0; horizon < horizons.size(); horizon++) {
                    for (int measure = 0; measure < measures.size(); measure++) {
                        copy.row(7)
                                .integer(study)
                                .integer(1 + valuation.index(horizon, row, measure))
                                .float8(horizons.get(horizon))
                                .text(payer)
                                .jsonb(breakdown)
                                .text(measures.get(measure).name())
                                .text(measures.get(measure).unit());
                    }
                }
            }
            copy.finish();
        }
    }

    /** A point as JSON, such as {@code {"price_factor": 0.5, "state": "Ohio"}}. */
    public static String gridPoint(Grid grid, int point) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            Grid.Axis along = grid.axes().get(axis);
            Object cell = along.cell(grid.position(point, axis));
            values.putPOJO(Sql.text(along.name()), cell instanceof String choice ? Sql.text(choice) : cell);
        }
        return values.toString();
    }

    private static String breakdown(Valuation valuation, int row) {
        ObjectNode levels = JsonNodeFactory.instance.objectNode();
        for (int axis = 1; axis < valuation.axes().size(); axis++) {
            levels.put(
                    Sql.text(valuation.axes().get(axis).name()),
                    Sql.text(valuation.rows().get(row).get(axis)));
        }
        return levels.toString();
    }
}
