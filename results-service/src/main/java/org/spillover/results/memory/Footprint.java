package org.spillover.results.memory;

import java.util.Locale;
import org.spillover.core.study.Study;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.Valuation;
import org.spillover.support.problems.PermanentFault;

/** Roughly the most memory, in bytes, that work on a study needs at one time. */
public final class Footprint {
    /** What a table of the core allows itself for figures, however many runs it reads. */
    private static final long TABLE_ROOM = Runtime.getRuntime().maxMemory() / 16;

    /** For each number of a run that a table takes in: its yearly and cumulative figures, and their deltas. */
    private static final int FIGURES_FOR_EACH = 4;

    private static final long MOST_VALUES = 8_000_000;
    private static final long MOST_TOTALS = 2_000_000;

    private Footprint() {}

    /** The scenario service refuses such a study, but an earlier release may have accepted it. */
    public static void requireStorable(Study study, Valuation valuation) {
        if (values(study.layout()) > MOST_VALUES || valuation.size() > MOST_TOTALS) {
            throw new PermanentFault(String.format(
                    Locale.ROOT,
                    "A run has %,d numbers and %,d totals, and a server holds %,d and %,d. Use fewer levels in report.by,"
                            + " fewer measures or a longer cycle, or use `spillover run`.",
                    values(study.layout()),
                    valuation.size(),
                    MOST_VALUES,
                    MOST_TOTALS));
        }
    }

    /** One run in hand: its trace, its baseline's if a formula reads that, and totals on their way in or out. */
    public static long ofRun(Study study, Valuation valuation) {
        long traces = valuation.needsBaseline() ? 2 : 1;
        return (traces * values(study.layout()) + 3L * valuation.size()) * Double.BYTES;
    }

    /** Any table over so many runs. */
    public static long ofTable(Study study, Valuation valuation, long runs) {
        double each = Math.max(values(study.layout()), valuation.size());
        return 2 * ofRun(study, valuation)
                + (long) Math.min((double) TABLE_ROOM, runs * each * FIGURES_FOR_EACH * Double.BYTES);
    }

    private static long values(TraceLayout layout) {
        return (layout.cycles() + 1L) * layout.width();
    }
}
