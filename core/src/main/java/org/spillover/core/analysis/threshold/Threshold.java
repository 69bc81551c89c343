package org.spillover.core.analysis.threshold;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.RunId;
import org.spillover.core.study.RunId.Purpose;
import org.spillover.core.study.Search;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;

/** The value of one parameter, within a range, at which the outcome meets a target. */
public final class Threshold {

    /** A value, or else the reason that the range holds none. The reason is empty when there is a value. */
    public record Solution(OptionalDouble value, String reason) {}

    private final ThresholdSearch search;

    public Threshold(ThresholdSearch search) {
        this.search = search;
    }

    public Outcome outcome() {
        return search.outcome();
    }

    public String parameter() {
        return search.span().target().name();
    }

    public double from() {
        return search.span().from();
    }

    public double to() {
        return search.span().to();
    }

    public double target() {
        return search.target();
    }

    /** The solution at a grid point, which holds for the study's own report settings; empty until it has run. */
    public Optional<Solution> solution(Study study, RunSource source, int point) {
        long run = study.runOf(new RunId(Purpose.THRESHOLD, point, 0, outcome().scenario()));
        return Optional.ofNullable(source.read(new long[] {run}, Trace::solved).get(0))
                .map(search::solution);
    }

    public Search search() {
        return search;
    }
}
