package org.spillover.results.runs;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.spillover.core.trace.Trace;
import org.spillover.results.database.Doubles;
import org.spillover.results.database.Sql;
import org.spillover.results.studies.StoredStudy;

/** Reads the rows of some runs, by run number. A run that is not stored is left out. */
final class RunRows {
    private static final int VALUES_IN_A_PART = 1 << 18;

    private RunRows() {}

    static List<Long> storedAmong(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql.numbers("select run from results.run where study = ? and run = any(?)", stored.key(), runs);
    }

    /** As they are stored. A run that awaits its baseline has none, nor has a single block of people. */
    static Map<Long, double[]> totals(Sql sql, int study, long[] runs) throws SQLException {
        return sql
                .list(
                        "select run, array_send(totals) from results.run where study = ? and run = any(?) and cardinality(totals) > 0",
                        row -> Map.entry(row.getLong(1), Doubles.ofSentArray(row.getBytes(2))),
                        study,
                        runs)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** By this version's run numbers, and in its layout. The driver holds an answer whole, so a large trace comes in parts. */
    static Map<Long, Trace> traces(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        int length = Math.toIntExact(stored.manifest().trace().size());
        Map<Long, Long> byStoredNumber = new HashMap<>();
        LongStream.of(runs).forEach(run -> byStoredNumber.put(stored.numbers().storedRun(run), run));
        Map<Long, double[]> begun = new HashMap<>();
        Map<Long, Trace> traces = new HashMap<>();
        for (int start = 0; start < length; start += VALUES_IN_A_PART) {
            int from = start;
            Sql.RowVisitor addPart = row -> {
                long run = Objects.requireNonNull(byStoredNumber.get(row.getLong(1)));
                // A run that arrives between two parts is left out, as is one that goes.
                double[] values = from == 0 ? new double[length] : begun.get(run);
                if (values != null) {
                    Doubles.unpackInto(values, from, row.getBytes(2));
                    begun.put(run, values);
                    if (from + VALUES_IN_A_PART >= length) {
                        traces.put(run, stored.numbers().trace(run, values, Doubles.unpack(row.getBytes(3))));
                    }
                }
            };
            sql.each(
                    "select run, substring(cycles from ? for ?), solved from results.run_cycles where study = ? and run = any(?)",
                    addPart,
                    1 + from * Double.BYTES,
                    VALUES_IN_A_PART * Double.BYTES,
                    stored.key(),
                    byStoredNumber.keySet().stream().mapToLong(Long::longValue).toArray());
        }
        return traces;
    }
}
