package org.spillover.results.studies;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.results.database.Database;

/** Deletes studies. Either step may be repeated, and by two replicas at once. */
@Singleton
public final class Eraser {
    /** Few enough for a short transaction, however large the study. */
    private static final int RUNS_AT_ONCE = 2_000;

    private final StudyEntries entries;
    private final Database database;

    Eraser(StudyEntries entries, Database database) {
        this.entries = entries;
        this.database = database;
    }

    /** Quick. From now on the study cannot be found, shows in no view, and takes no more runs. */
    public void withdraw(UUID study) {
        entries.withdraw(study);
    }

    /** Removes the runs of a withdrawn study, which takes as long as they are many. */
    public void eraseRuns(UUID study) {
        entries.of(study).filter(StudyEntry::deleted).ifPresent(entry -> {
            List.of("run_slice", "run_cycles", "run").forEach(table -> erase(table, entry.key()));
            database.call(sql -> sql.update("delete from results.total_position where study = ?", entry.key()));
        });
    }

    private void erase(String table, long key) {
        for (Optional<Long> run = firstRun(table, key, 0); run.isPresent(); ) {
            long from = run.get();
            long to = from + RUNS_AT_ONCE;
            database.call(sql -> sql.update(
                    "delete from results." + table + " where study = ? and run >= ? and run < ?", key, from, to));
            run = firstRun(table, key, to);
        }
    }

    private Optional<Long> firstRun(String table, long key, long from) {
        String query = "select run from results." + table + " where study = ? and run >= ? order by run limit 1";
        return database.call(sql -> sql.first(query, row -> row.getLong(1), key, from));
    }
}
