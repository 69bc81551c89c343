package org.spillover.core.analysis.estimate;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.statistics.Sample;

/**
 * Estimates for a table in which one case may have millions of rows, as it has for every county and year. Where they
 * do not fit in the room, it goes through one case at a time, in parts, and reads that case's runs again for each.
 *
 * @param rows how many each case has
 * @param figuresInARow how many estimates each row shows
 */
public record LongCases(MainRuns mainRuns, int rows, int figuresInARow, Part part) {
    /** An estimate is an object, and is made from a number of the run's and one of the baseline's. */
    private static final int DOUBLES_FOR_A_FIGURE = 7;

    @FunctionalInterface
    public interface Part {
        /** The figures of these rows of a case. */
        Estimates of(int firstRow, int count);
    }

    @FunctionalInterface
    public interface Visitor {
        /** @param result holds the figures of {@link Part#of} these rows */
        void visit(Case result, int firstRow, int count);
    }

    public void forEach(Query query, Visitor visitor) {
        long sample = query.draws() > 1 ? Sample.footprint(query.draws(), query.interval()) : 0;
        long step = Math.max(1, mainRuns.room() / figuresInARow / (DOUBLES_FOR_A_FIGURE + sample));
        if (rows <= step) {
            part.of(0, rows).forEach(query, result -> visitor.visit(result, 0, rows));
            return;
        }
        for (int point = 0; point < query.page().size(); point++) {
            for (int scenario : query.scenarios()) {
                inParts(query, point, scenario, (int) step, visitor);
            }
        }
    }

    /** A case that has not finished when its turn comes is left out whole. */
    private void inParts(Query query, int point, int scenario, int step, Visitor visitor) {
        AtomicBoolean found = new AtomicBoolean();
        for (int from = 0; from == 0 || (found.get() && from < rows); from += step) {
            int first = from;
            int count = Math.min(step, rows - from);
            part.of(first, count).forEach(query, query.page().slice(point, 1), List.of(scenario), result -> {
                found.set(true);
                visitor.visit(result, first, count);
            });
        }
    }
}
