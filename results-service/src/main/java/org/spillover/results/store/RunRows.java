package org.spillover.results.store;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.spillover.core.trace.Trace;

/** Reads the rows of some runs, by run number. A run that is not stored is left out. */
final class RunRows {
    private RunRows() {}

    static List<Long> storedAmong(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql.numbers("select run from run where study = ? and run = any(?)", stored.key(), runs);
    }

    static Map<Long, double[]> totals(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql
                .list(
                        "select run, array_send(totals) from run where study = ? and run = any(?) and totals is not null",
                        row -> Map.entry(row.getLong(1), Doubles.ofSentArray(row.getBytes(2))),
                        stored.key(),
                        runs)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    static Map<Long, Trace> traces(Sql sql, StoredStudy stored, long[] runs) throws SQLException {
        return sql
                .list(
                        "select run, cycles, solved from run_cycles where study = ? and run = any(?)",
                        row -> Trace.ofUnsafe(
                                stored.study().layout(),
                                row.getLong(1),
                                Doubles.unpack(row.getBytes(2)),
                                Doubles.unpack(row.getBytes(3))),
                        stored.key(),
                        runs)
                .stream()
                .collect(toMap(Trace::run, trace -> trace));
    }
}
