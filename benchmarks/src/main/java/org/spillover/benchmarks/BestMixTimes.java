package org.spillover.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.RememberedRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;

/** From the end of the runs to the best mix of policies. Each table is timed once, cold, as a user meets it. */
final class BestMixTimes {
    private static final String STUDY = "benchmarks/studies/every-state.yaml";
    private static final double TARGET_SECONDS = 10;

    private record Timing(double seconds, long unproven, int rows) {
        @Override
        public String toString() {
            return Finding.time(seconds)
                    + (unproven == 0 ? "" : ", with " + unproven + " of " + rows + " rows unproven");
        }
    }

    private BestMixTimes() {}

    static List<Finding> measure() {
        Study study = Studies.read(STUDY);
        try (LocalRuns local = new LocalRuns(study, Runtime.getRuntime().availableProcessors())) {
            RunSource finished = new RememberedRuns(local, run -> true);
            finished.read(LongStream.range(0, study.runs()).toArray(), trace -> trace);
            Timing best = time("best", study, finished);
            return List.of(
                    Finding.judged(
                            "The best of 200 policies for each of 51 jurisdictions, after the runs",
                            best.toString(),
                            Finding.time(TARGET_SECONDS),
                            best.seconds() / TARGET_SECONDS,
                            "at most 1, and proven",
                            best.seconds() <= TARGET_SECONDS && best.unproven() == 0),
                    Finding.plain(
                            "Which of its three limits bind",
                            time("best-limits", study, finished).toString()),
                    Finding.plain(
                            "The curves for all three",
                            time("best-curve", study, finished).toString()));
        }
    }

    private static Timing time(String table, Study study, RunSource runs) {
        long start = System.nanoTime();
        List<Map<String, @Nullable Object>> rows = Tables.of(study, runs)
                .table(TableName.parse(table), Query.of(study))
                .toList();
        double seconds = (System.nanoTime() - start) / 1e9;
        long unproven = rows.stream()
                .filter(row -> row.get("gap") instanceof Double gap && gap > 0)
                .count();
        return new Timing(seconds, unproven, rows.size());
    }
}
