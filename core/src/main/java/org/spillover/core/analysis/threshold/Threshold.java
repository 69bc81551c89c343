package org.spillover.core.analysis.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.spillover.core.input.Numbers;
import org.spillover.core.run.RunSource;
import org.spillover.core.search.Rounds;
import org.spillover.core.study.ExtraRuns;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Span;
import org.spillover.core.trace.Trace;

/**
 * The value of one parameter, within a range, at which the outcome meets a target.
 *
 * @param varying the scenarios in which the parameter varies
 */
public record Threshold(Outcome outcome, Span span, Set<Integer> varying, double target) implements ExtraRuns {
    /** A value, or else the reason that the range holds none. The reason is empty when there is a value. */
    public record Solution(OptionalDouble value, String reason) {}

    @Override
    public String purpose() {
        return "threshold";
    }

    @Override
    public int variants() {
        return 1;
    }

    @Override
    public List<Integer> scenarios() {
        return outcome.scenariosNeeded();
    }

    @Override
    public String describe(int variant) {
        return "threshold search";
    }

    @Override
    public Optional<Rounds> rounds() {
        return Optional.of(new ThresholdRounds(this));
    }

    public String parameter() {
        return span.target().name();
    }

    /** The solution at a grid point, which holds for the study's own report settings; empty until it has run. */
    public Optional<Solution> solution(Study study, RunSource source, int point) {
        return Optional.ofNullable(source.read(new long[] {runAt(study, point)}, Trace::solved)
                        .get(0))
                .map(solved -> solution(Crossing.unpack(solved)));
    }

    long runAt(Study study, int point) {
        return study.runOf(new RunId(purpose(), point, 0, outcome.scenario()));
    }

    private Solution solution(Crossing crossing) {
        String at = " at " + parameter() + " = " + brief(crossing.value());
        return switch (crossing.finding()) {
            case FOUND -> new Solution(OptionalDouble.of(crossing.value()), "");
            case JUMPS -> none("The outcome jumps past " + brief(target) + at + " without meeting it.");
            case UNDEFINED -> none("The outcome is undefined" + at + ", where it would meet " + brief(target) + ".");
            case NO_CROSSING -> none(whyItDoesNotCross(crossing.atFrom(), crossing.atTo()));
        };
    }

    private String whyItDoesNotCross(double atFrom, double atTo) {
        String ends = " at " + parameter() + " = " + brief(span.from()) + " and ";
        return Double.compare(atFrom, atTo) == 0
                ? "The outcome is " + shown(atFrom) + " both" + ends + "at " + brief(span.to())
                        + ", so it seems not to depend on this parameter."
                : "The outcome does not cross " + brief(target) + " in this range: it is " + shown(atFrom) + ends
                        + shown(atTo) + " at " + brief(span.to()) + ".";
    }

    private String shown(double value) {
        return outcome.kind() == Outcome.Kind.ICER && value <= 0 ? "no ratio (one scenario dominates)" : brief(value);
    }

    private static Solution none(String reason) {
        return new Solution(OptionalDouble.empty(), reason);
    }

    private static String brief(double value) {
        return Double.isNaN(value)
                ? "undefined"
                : Numbers.format(new BigDecimal(value, new MathContext(6)).doubleValue());
    }
}
