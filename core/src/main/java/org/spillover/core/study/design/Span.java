package org.spillover.core.study.design;

import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;

/** The bounds within which a search may move a parameter. It sees them as 0 to 1, so that no unit matters. */
public record Span(NamedInputs target, double from, double to) {

    public static Span read(NamedInputs target, Node.Mapping spec) {
        Problems problems = new Problems();
        double from = problems.attempt(() -> target.parse(spec.require("from"))).orElse(0.0);
        double to = problems.attempt(() -> target.parse(spec.require("to"))).orElse(0.0);
        problems.throwIfAny();
        if (from >= to || !Double.isFinite(to - from)) {
            throw spec.require("to").error("'to' must be above 'from', by a finite amount.");
        }
        return new Span(target, from, to);
    }

    public double at(double fraction) {
        // Rounding must not carry a value past a bound, which may be the parameter's own.
        return fraction >= 1 ? to : Math.max(from, Math.min(to, from + fraction * (to - from)));
    }

    public double fractionOf(double value) {
        return (value - from) / (to - from);
    }
}
