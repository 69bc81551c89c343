package org.spillover.core.analysis.calibration.posterior;

import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Span;
import org.spillover.core.table.Figures;
import org.spillover.core.uncertainty.Prior;

/** A parameter to be calibrated, and its prior. */
public record Unknown(NamedInputs parameter, Prior prior) {
    /** A prior that loses less than this to the parameter's own range is the prior that was meant. */
    private static final double NEGLIGIBLE = 0.001;

    /** @param values the study's own, around which a prior without a centre lies */
    public static Unknown read(
            NamedInputs parameter, Node written, double[] values, Problems problems, Problems warnings) {
        if (!parameter.continuous()) {
            throw parameter
                    .place()
                    .error("'" + parameter.name() + "' must be " + parameter.range()
                            + ", and a Bayesian calibration takes only continuous parameters. Put it in 'grid'.");
        }
        if (!(written instanceof Node.Mapping spec)) {
            throw written.error(
                    "Give '" + parameter.name() + "' as {from: LOW, to: HIGH} or {prior: \"DISTRIBUTION\"}.");
        }
        spec.allowOnly(problems, "from", "to", "prior");
        if (!spec.has("prior")) {
            Span span = Span.read(parameter, spec);
            return new Unknown(parameter, Prior.uniform(span.from(), span.to()));
        }
        Node stated = spec.require("prior");
        Prior prior = Prior.read(
                        stated,
                        parameter.name(),
                        values[parameter.inputs().get(0).index()])
                .within(
                        spec.get("from").map(parameter::parse).orElse(Double.NEGATIVE_INFINITY),
                        spec.get("to").map(parameter::parse).orElse(Double.POSITIVE_INFINITY),
                        stated);
        ValueRange range = parameter.range();
        double lost = prior.shareBelow(range.min()) + 1 - prior.shareBelow(range.max());
        if (lost > NEGLIGIBLE) {
            warnings.add(
                    stated.place(),
                    parameter.name() + " must be " + range + ", which cuts off " + Figures.rounded(100 * lost)
                            + "% of this prior. If that is meant, say so with 'from' and 'to'.");
        }
        return new Unknown(parameter, prior.within(range.min(), range.max(), stated));
    }

    String name() {
        return parameter.name();
    }
}
