package org.spillover.core.analysis.calibration.fit;

import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.read.OutcomeReader;

/** Reads one of a calibration's {@code targets}. */
public record TargetReader(OutcomeReader outcomes, boolean bayesian, Problems problems) {
    private static final long MOST_EVENTS = 1_000_000_000_000L;

    public static Node.Mapping keys(Node target, Problems problems) {
        return OutcomeReader.allowing(target, problems, "value", "delta", "sd", "events", "of", "exposure", "fit");
    }

    public Target read(Node.Entry entry) {
        Node.Mapping spec = keys(entry.value(), problems);
        boolean fitted = spec.get("fit").map(Node::bool).orElse(true);
        if (Stream.of("value", "delta", "events").filter(spec::has).count() != 1) {
            throw spec.error("Give the target '" + entry.name() + "' either a 'value' or a 'delta'"
                    + (bayesian ? ", or else 'events'." : "."));
        }
        Outcome outcome = outcomes.read(spec, spec.has("delta") ? Outcome.Kind.DELTA : Outcome.Kind.VALUE);
        return new Target(entry.name(), outcome, spec.has("events") ? counted(spec) : measured(spec, fitted), fitted);
    }

    private Observation measured(Node.Mapping spec, boolean fitted) {
        refuse(spec, "of", "It belongs with 'events'.");
        refuse(spec, "exposure", "It belongs with 'events'.");
        double value = spec.require(spec.has("value") ? "value" : "delta").number();
        if (spec.has("sd")) {
            return new Observation.Normal(value, positive(spec, "sd"));
        }
        if (bayesian && fitted) {
            throw spec.error("A Bayesian calibration needs to know how sure each figure is. Give this one an 'sd':"
                    + " its standard error, or the width of its 95% interval over 3.92.");
        }
        if (!bayesian && value == 0) {
            throw spec.error("A miss is measured against the target's size, and this one is 0. Give it an 'sd'.");
        }
        return new Observation.Normal(value, bayesian ? 0 : Math.abs(value));
    }

    private Observation counted(Node.Mapping spec) {
        if (!bayesian) {
            throw spec.require("events").error("A target with 'events' needs 'method: bayesian'.");
        }
        refuse(spec, "sd", "The spread of 'events' follows from their number.");
        long events = spec.require("events").wholeNumber(0, MOST_EVENTS);
        if (!spec.has("of")) {
            return new Observation.Poisson((double) events, spec.has("exposure") ? positive(spec, "exposure") : 1);
        }
        refuse(spec, "exposure", "Give 'of' for a share of people, or 'exposure' for a rate.");
        return new Observation.Binomial(
                (double) events, (double) spec.require("of").wholeNumber(Math.max(1, events), MOST_EVENTS));
    }

    private static double positive(Node.Mapping spec, String key) {
        double value = spec.require(key).number();
        if (value <= 0) {
            throw spec.require(key).error("'" + key + "' must be above 0.");
        }
        return value;
    }

    private static void refuse(Node.Mapping spec, String key, String why) {
        if (spec.has(key)) {
            throw spec.require(key).error("This target cannot have '" + key + "'. " + why);
        }
    }
}
