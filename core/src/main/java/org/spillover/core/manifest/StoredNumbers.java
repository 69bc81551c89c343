package org.spillover.core.manifest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Translates between a study's numbers as they are stored and as this version lays them out, matching them by what
 * they mean. Where the two agree, as they mostly do, arrays pass through untouched.
 */
public final class StoredNumbers {
    private static final int ABSENT = -1;

    private final Manifest stored;
    private final Manifest today;
    private final Study study;

    /** For each position of the one layout, that of the other; null if they are alike. */
    private final int @Nullable [] totalsFromStored;

    private final int @Nullable [] totalsFromToday;
    private final int @Nullable [] columnsFromStored;
    private final boolean sameRuns;
    private final boolean cyclesFit;

    /** The purposes whose runs this version would give other inputs than they were made with. */
    private final Set<String> otherInputs;

    /** @param read by this version from the files that {@code stored} was made from */
    public StoredNumbers(Manifest stored, Study read) {
        this.stored = stored;
        this.study = datedAsStored(read, stored);
        this.today = Manifest.of(study);
        TotalsPositions then = stored.totals();
        TotalsPositions now = today.totals();
        this.totalsFromStored = then.equals(now) ? null : sources(now.size(), now::at, then.size(), then::at);
        this.totalsFromToday = then.equals(now) ? null : sources(then.size(), then::at, now.size(), now::at);
        TraceColumns before = stored.trace();
        TraceColumns after = today.trace();
        this.columnsFromStored =
                before.equals(after) ? null : sources(after.width(), after::meaning, before.width(), before::meaning);
        this.sameRuns = stored.scenarios().equals(today.scenarios())
                && stored.baseline() == today.baseline()
                && stored.grid().equals(today.grid());
        this.otherInputs = InputChecksum.differing(stored.inputs(), today.inputs());
        // A stored column with no place today would be left out of the sums in silence.
        this.cyclesFit = before.cycles() == after.cycles()
                && (columnsFromStored == null
                        || Arrays.stream(columnsFromStored)
                                        .filter(at -> at != ABSENT)
                                        .count()
                                == before.width());
    }

    public Manifest manifest() {
        return stored;
    }

    /** The study to value the stored traces with. */
    public Study study() {
        return study;
    }

    /** Release 0.1 dated some amounts at another point of the cycle, and its traces are still discounted from there. */
    private static Study datedAsStored(Study study, Manifest stored) {
        if (stored.trace().equals(TraceColumns.of(study.layout()))) {
            return study;
        }
        TraceLayout released =
                TraceLayout.ofRelease01(study.model(), study.report().by());
        return stored.trace().equals(TraceColumns.of(released)) ? study.tracedAs(released) : study;
    }

    /** The number under which one of the study's runs is stored. */
    public long storedRun(long run) {
        require(sameRuns, "scenarios or grid points");
        if (otherInputs.isEmpty() && stored.sections().equals(today.sections())) {
            return run;
        }
        RunId id = study.run(run);
        require(
                today.sections().stream()
                        .filter(section -> section.purpose().equals(id.purpose()))
                        .allMatch(stored.sections()::contains),
                id.purpose() + " runs");
        require(!otherInputs.contains(id.purpose()), "inputs in its " + id.purpose() + " runs");
        return stored.numbering().numberOf(id);
    }

    /** Stored totals in the order of the study's own valuation. A figure that was not stored is undefined. */
    public double[] totals(double[] asStored) {
        return rearranged(asStored, totalsFromStored);
    }

    /** The other way, for a run that ends after an upgrade. */
    public double[] totalsToStore(double[] valued) {
        return rearranged(valued, totalsFromToday);
    }

    /** Takes over the arrays. A measure that was not stored is undefined. */
    public Trace trace(long run, double[] asStored, double[] solved) {
        require(cyclesFit, "cycles or columns");
        int[] columns = columnsFromStored;
        if (columns == null) {
            return Trace.ofUnsafe(study.layout(), run, asStored, solved);
        }
        int width = stored.trace().width();
        double[] values = new double[Math.toIntExact(today.trace().size())];
        Arrays.setAll(values, at -> {
            int column = columns[at % columns.length];
            return column == ABSENT ? Double.NaN : asStored[at / columns.length * width + column];
        });
        return Trace.ofUnsafe(study.layout(), run, values, solved);
    }

    private void require(boolean alike, String what) {
        if (!alike) {
            throw Place.of(study.files().mainFile())
                    .error("This version of Spillover gives the study other " + what
                            + " than it was stored with. Its stored totals can still be read; for more, run it again.");
        }
    }

    private static int[] sources(
            long count, IntFunction<Object> meaning, long sourceCount, IntFunction<Object> sourceMeaning) {
        Map<Object, Integer> found = new HashMap<>();
        IntStream.range(0, (int) sourceCount).forEach(at -> found.put(sourceMeaning.apply(at), at));
        return IntStream.range(0, (int) count)
                .map(at -> found.getOrDefault(meaning.apply(at), ABSENT))
                .toArray();
    }

    private static double[] rearranged(double[] values, int @Nullable [] sources) {
        return sources == null
                ? values
                : Arrays.stream(sources)
                        .mapToDouble(at -> at == ABSENT ? Double.NaN : values[at])
                        .toArray();
    }
}
