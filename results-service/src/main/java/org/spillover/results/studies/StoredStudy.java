package org.spillover.results.studies;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.manifest.StoredNumbers;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * A study as the database held it at one moment.
 *
 * @param key stands for the id in the tables of runs, at a quarter of its size
 * @param valuation at the study's own report, as its stored totals are
 * @param numbers translates between the study's manifest and this version's layouts
 * @param takesTodaysRuns whether it was begun with the runs and columns that this version's workers send
 * @param done how many runs were stored
 */
public record StoredStudy(
        UUID id, int key, Study study, Valuation valuation, StoredNumbers numbers, boolean takesTodaysRuns, long done) {

    StoredStudy withDone(long now) {
        return new StoredStudy(id, key, study, valuation, numbers, takesTodaysRuns, now);
    }

    public Manifest manifest() {
        return numbers.manifest();
    }

    public long runs() {
        return manifest().numbering().runs();
    }

    public boolean complete() {
        return done == runs();
    }

    public double[] totalsToStore(Trace run, @Nullable Trace baseline) {
        return numbers.totalsToStore(valuation.totals(run, baseline));
    }

    /**
     * Whatever a study says, its analyses need the traces of their own runs, and a formula that reads the baseline
     * needs the baseline's for as long as other runs can arrive.
     */
    public boolean keepsCyclesOf(long run) {
        return study().keep() == Keep.CYCLES
                || run >= study().mainRuns()
                || (valuation.needsBaseline() && study().baselineOf(run) == run);
    }
}
