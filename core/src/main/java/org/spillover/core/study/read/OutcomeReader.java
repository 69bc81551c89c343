package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Better;
import org.spillover.core.model.Timeline;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Breakdown;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** Reads {@code outcome}, and the same keys in a calibration's target. */
public final class OutcomeReader {
    private static final List<String> KEYS =
            List.of("scenario", "against", "payer", "where", "measure", "cost", "effect", "better", "horizon", "year");

    private static final String ICER = "icer";

    private final Design design;
    private final Problems warnings;
    private final Breakdown rows;
    private final List<ReportedMeasure> measures;
    private final List<String> measureNames;

    public OutcomeReader(Design design, Problems warnings) {
        this.warnings = warnings;
        this.design = design;
        this.rows = design.rows();
        this.measures = ReportedMeasure.of(design.model(), design.report());
        this.measureNames = measures.stream().map(ReportedMeasure::name).toList();
    }

    public static Node.Mapping allowing(Node written, Problems problems, String... more) {
        List<String> keys = new ArrayList<>(KEYS);
        Collections.addAll(keys, more);
        return written.mapping().allowOnly(problems, keys.toArray(String[]::new));
    }

    static Node.Mapping keys(Node outcome, Problems problems) {
        return allowing(outcome, problems, "of");
    }

    Outcome outcome(Node written, Problems problems) {
        Node.Mapping spec = keys(written, problems);
        String of = spec.get("of").map(Node::text).orElse("delta");
        if (!of.equals("delta") && !of.equals("value")) {
            throw spec.require("of").error("An outcome is of the 'delta' or of the 'value', not of '" + of + "'.");
        }
        Outcome outcome = read(spec, of.equals("delta") ? Outcome.Kind.DELTA : Outcome.Kind.VALUE);
        if (outcome.kind() == Outcome.Kind.ICER && of.equals("value")) {
            warnings.add(
                    spec.require("of").place(), "An ICER always compares two scenarios, so 'of: value' has no effect.");
        }
        return outcome;
    }

    /** An ICER is one whatever {@code kind} is asked for. */
    public Outcome read(Node.Mapping spec, Outcome.Kind asked) {
        boolean icer =
                spec.get("measure").filter(name -> name.text().equals(ICER)).isPresent()
                        && !measureNames.contains(ICER);
        Outcome.Kind kind = icer ? Outcome.Kind.ICER : asked;
        Problems problems = new Problems();
        Optional<Outcome.Compared> compared = problems.attempt(() -> compared(spec, kind));
        Optional<Period> period = problems.attempt(() -> period(spec));
        List<String> levels = levels(spec, problems);
        int measure = problems.attempt(() ->
                        icer ? measure(spec, "cost", ReportedMeasure.TOTAL_COST) : measure(spec.require("measure")))
                .orElse(0);
        int effect = icer
                ? problems.attempt(() -> measure(spec, "effect", ReportedMeasure.QALYS))
                        .orElse(0)
                : measure;
        if (!icer && (spec.has("cost") || spec.has("effect") || spec.has("better"))) {
            problems.add(spec.place(), "'cost', 'effect' and 'better' belong with 'measure: icer'.");
        }
        Effect weighed = Effect.of(effect, design.model(), spec.read("better", Better::read, problems));
        problems.throwIfAny();
        if (icer) {
            weighed.doubt(measures.get(effect))
                    .ifPresent(
                            doubt -> warnings.add(spec.place(), doubt.replace("ask with better=lower", "add it here")));
        }
        Outcome.Cell cell = new Outcome.Cell(period.orElseThrow(), List.copyOf(levels), measure, weighed);
        String unit = measures.get(measure).unit()
                + (icer ? " per " + unitOfEffect(measures.get(effect)) + (weighed.isAverted() ? " averted" : "") : "");
        return new Outcome(kind, compared.orElseThrow(), cell, label(kind, compared.orElseThrow(), cell), unit);
    }

    private Outcome.Compared compared(Node.Mapping spec, Outcome.Kind kind) {
        Scenarios scenarios = design.scenarios();
        List<String> names = scenarios.names();
        int against =
                spec.get("against").map(name -> Scenarios.indexOf(name, names)).orElse(scenarios.baseline());
        if (kind == Outcome.Kind.VALUE && spec.has("against")) {
            throw spec.require("against").error("'against' is for a delta or an ICER, not for a value.");
        }
        if (kind != Outcome.Kind.VALUE && names.size() == 1) {
            throw spec.error(
                    "A delta or an ICER compares two scenarios, and this study has one. Add another, or study the value.");
        }
        int scenario;
        if (spec.has("scenario") || names.size() > 2) {
            scenario = Scenarios.indexOf(spec.require("scenario"), names);
        } else if (kind == Outcome.Kind.VALUE) {
            scenario = names.size() == 1 ? 0 : Scenarios.indexOf(spec.require("scenario"), names);
        } else {
            scenario = 1 - against;
        }
        if (kind != Outcome.Kind.VALUE && scenario == against) {
            throw spec.require("scenario")
                    .error(
                            "'" + names.get(scenario)
                                    + "' is the comparator, so its delta is always 0. Name another scenario, or study the value.");
        }
        return new Outcome.Compared(scenario, against, scenarios.baseline());
    }

    private Period period(Node.Mapping spec) {
        Timeline timeline = design.model().timeline();
        if (spec.has("year")) {
            if (spec.has("horizon")) {
                throw spec.require("year")
                        .error("Give a 'horizon' for a total, or a 'year' for that year alone, but not both.");
            }
            List<Period> years = Period.years(timeline);
            return years.get((int) spec.require("year").wholeNumber(1, years.size()) - 1);
        }
        spec.get("horizon").ifPresent(horizon -> timeline.checkHorizon(horizon.number(), horizon.place()));
        return Period.upTo(
                spec.get("horizon")
                        .map(Node::number)
                        .orElse(Collections.max(design.report().horizons())),
                timeline);
    }

    private List<String> levels(Node.Mapping spec, Problems problems) {
        List<Axis> axes = rows.axes();
        List<String> levels = new ArrayList<>(Collections.nCopies(axes.size(), Valuation.ALL));
        List<String> breakdown = axes.stream().skip(1).map(Axis::name).toList();
        spec.get("payer").ifPresent(payer -> problems.check(() -> levels.set(0, level(payer, axes.get(0)))));
        for (Node.Entry entry : problems.attempt(() -> spec.entriesOf("where")).orElse(List.of())) {
            int axis = breakdown.indexOf(entry.name()) + 1;
            if (axis == 0) {
                problems.add(
                        entry.key().place(),
                        "The report is not broken down by '" + entry.name() + "'. Add it to the report's 'by'."
                                + Suggestion.nearest(entry.name(), breakdown));
            } else {
                problems.check(() -> levels.set(axis, level(entry.value(), axes.get(axis))));
            }
        }
        return levels;
    }

    private static String level(Node written, Axis axis) {
        if (!axis.levels().contains(written.text())) {
            throw written.error(Suggestion.unknown(axis.name(), written.text(), axis.levels()));
        }
        return written.text();
    }

    private int measure(Node.Mapping spec, String key, String usual) {
        if (!spec.has(key) && !measureNames.contains(usual)) {
            throw spec.error("The model has no measure '" + usual + "', so name the ICER's '" + key + "'.");
        }
        return spec.get(key).map(this::measure).orElse(measureNames.indexOf(usual));
    }

    private int measure(Node name) {
        int index = measureNames.indexOf(name.text());
        if (index >= 0) {
            return index;
        }
        if (name.text().equals(ReportedMeasure.NET_SOCIAL_VALUE)) {
            throw name.error(
                    "net_social_value needs a health measure named 'qalys', and a 'qaly_value' in the report.");
        }
        List<String> known = new ArrayList<>(measureNames);
        known.add(ICER);
        throw name.error(Suggestion.unknown("measure", name.text(), known));
    }

    private static String unitOfEffect(ReportedMeasure effect) {
        return effect.name().equals(ReportedMeasure.QALYS) ? "QALY" : "unit of " + effect.name();
    }

    private String label(Outcome.Kind kind, Outcome.Compared compared, Outcome.Cell cell) {
        List<String> names = design.scenarios().names();
        String measure = measureNames.get(cell.measure());
        String pair = names.get(compared.scenario()) + " against " + names.get(compared.against());
        StringJoiner label = new StringJoiner(", ")
                .add(
                        switch (kind) {
                            case VALUE -> measure + ", " + names.get(compared.scenario());
                            case DELTA -> "Change in " + measure + ", " + pair;
                            case ICER -> "ICER, " + pair;
                        });
        List<String> levels = cell.levels();
        for (int axis = 0; axis < levels.size(); axis++) {
            if (!levels.get(axis).equals(Valuation.ALL)) {
                label.add(rows.axes().get(axis).name() + " " + levels.get(axis));
            }
        }
        String years = Numbers.format(cell.period().year());
        return label.add(
                        cell.period().discounted() ? years + (years.equals("1") ? " year" : " years") : "year " + years)
                .toString();
    }
}
