package org.spillover.results.memory;

import java.util.Locale;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.model.Measure;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.Valuation;
import org.spillover.support.problems.PermanentFault;
import org.spillover.support.problems.Refusal;

/** Roughly the most memory, in bytes, that work on a study needs at one time. */
public final class Footprint {
    /** For tables and large runs. The other half is for the framework, the caches and the batches on their way in. */
    public static final long WORKSPACE = Runtime.getRuntime().maxMemory() / 2;

    /** What a table of the core allows itself for figures, however many runs it reads. */
    private static final long TABLE_ROOM = Runtime.getRuntime().maxMemory() / 16;

    /** For each number of a run that a table takes in: a value, a delta and their sums, each an object. */
    private static final int BYTES_FOR_FIGURES = 4 * 56;

    /** A tornado or a search compares a run with another scenario's, and each with its baseline's. */
    private static final int TRACES_COMPARED = 4;

    private Footprint() {}

    /** The scenario service refuses a study that is too large, but an earlier release may have accepted it. */
    public static void requireStorable(Study study, Valuation valuation) {
        long bytes = ofRun(study, valuation);
        if (bytes > WORKSPACE * 3 / 4) {
            throw new PermanentFault(tooMuch("One run", bytes));
        }
    }

    public static void requireRoomForTraces(Manifest manifest, int count) {
        long bytes = count * manifest.trace().size() * Double.BYTES;
        if (bytes > WORKSPACE) {
            throw Refusal.conflict(tooMuch("This table", bytes));
        }
    }

    /** One run in hand: its trace, its baseline's if a formula reads that, and totals on their way in or out. */
    public static long ofRun(Study study, Valuation valuation) {
        boolean holdsEveryYear =
                study.model().measures().stream().anyMatch(measure -> measure.kind() == Measure.Kind.FORMULA_BY_YEAR);
        long years = holdsEveryYear ? (long) valuation.years() * valuation.index(1, 0, 0) : 0;
        long traces = valuation.needsBaseline() ? 2 : 1;
        return (traces * (values(study) + years) + 3L * valuation.size()) * Double.BYTES;
    }

    /** Any table over so many runs. */
    public static long ofTable(Study study, Valuation valuation, long runs) {
        long inHand = study.runs() > study.mainRuns() ? TRACES_COMPARED : 2;
        double figures =
                (double) Math.max(values(study), valuation.size()) * Math.max(runs * Double.BYTES, BYTES_FOR_FIGURES);
        long pooled = PooledRuns.valuesHeld(study.blocks(), values(study)) * Double.BYTES;
        return pooled + inHand * ofRun(study, valuation) + Math.min(TABLE_ROOM, (long) figures);
    }

    public static long ofStoredTotals(Manifest manifest) {
        return TABLE_ROOM + 5 * manifest.totals().size() * Double.BYTES;
    }

    private static long values(Study study) {
        return (study.layout().cycles() + 1L) * study.layout().width();
    }

    private static String tooMuch(String what, long bytes) {
        return String.format(
                Locale.ROOT,
                "%s needs %,d MB, which is more than this server can spare. Use fewer levels in report.by, fewer measures"
                        + " or a longer cycle, or use `spillover run`.",
                what,
                bytes / 1_000_000);
    }
}
