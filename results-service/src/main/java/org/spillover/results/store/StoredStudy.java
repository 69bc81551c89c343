package org.spillover.results.store;

import java.util.UUID;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.Valuation;

/**
 * A study as the database held it at one moment.
 *
 * @param key stands for the id in the tables of runs, at a quarter of its size
 * @param valuation at the study's own report, as its stored totals are
 * @param done how many runs were stored
 */
public record StoredStudy(UUID id, int key, Study study, Valuation valuation, long done) {

    public boolean complete() {
        return done == study().runs();
    }

    /**
     * Whatever a study says, its analyses need the traces of their own runs, and a formula that reads the baseline
     * needs the baseline's for as long as other runs can arrive.
     */
    boolean keepsCyclesOf(long run) {
        return study().keep() == Keep.CYCLES
                || run >= study().mainRuns()
                || (valuation.needsBaseline() && study().baselineOf(run) == run);
    }
}
