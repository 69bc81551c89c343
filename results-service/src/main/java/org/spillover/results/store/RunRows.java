package org.spillover.results.store;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/** Reads the rows of some runs, by run number. A run that is not stored is left out. */
final class RunRows {
    private static final int VALUES_IN_A_PART = 1 << 18;

    private RunRows() {}

    static List<Long> storedAmong(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql.numbers("select run from results.run where study = ? and run = any(?)", stored.key(), runs);
    }

    static Map<Long, double[]> totals(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql
                .list(
                        "select run, array_send(totals) from results.run where study = ? and run = any(?) and totals is not null",
                        row -> Map.entry(row.getLong(1), Doubles.ofSentArray(row.getBytes(2))),
                        stored.key(),
                        runs)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The driver holds an answer whole, so large traces are read a part at a time. */
    static Map<Long, Trace> traces(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        TraceLayout layout = stored.study().layout();
        int length = (layout.cycles() + 1) * layout.width();
        Map<Long, double[]> cycles = new HashMap<>();
        Map<Long, Trace> traces = new HashMap<>();
        for (int start = 0; start < length; start += VALUES_IN_A_PART) {
            int from = start;
            sql.each(
                    "select run, substring(cycles from ? for ?), solved from results.run_cycles where study = ? and run = any(?)",
                    row -> {
                        long run = row.getLong(1);
                        double[] values =
                                from == 0 ? cycles.computeIfAbsent(run, first -> new double[length]) : cycles.get(run);
                        // A run that arrives between two parts is left out, as is one that goes.
                        if (values != null) {
                            Doubles.unpackInto(values, from, row.getBytes(2));
                            if (from + VALUES_IN_A_PART >= length) {
                                traces.put(run, Trace.ofUnsafe(layout, run, values, Doubles.unpack(row.getBytes(3))));
                            }
                        }
                    },
                    1 + from * Double.BYTES,
                    VALUES_IN_A_PART * Double.BYTES,
                    stored.key(),
                    runs);
        }
        return traces;
    }
}
