package org.spillover.core.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.spillover.core.engine.cohort.CohortSimulator;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.Trace;

/** One run of a model written in a test, with its figures by name. */
public record Run(Model model, Trace trace) {

    /** Supplies a yearly cycle, three years and a measure, unless the text has its own. */
    public static Model model(String yaml) {
        StringBuilder text = new StringBuilder(yaml).append('\n');
        Map.of("cycle", "1 year", "duration", "3 years", "measures", "{life_years: {kind: health, per_year: 1}}")
                .forEach((key, value) ->
                        text.append(("\n" + yaml).contains("\n" + key + ":") ? "" : key + ": " + value + "\n"));
        return ModelReader.read(Bundle.of("model.yaml", text.toString().getBytes(UTF_8), Map.of()));
    }

    public static Run of(String yaml) {
        return of(model(yaml), Map.of());
    }

    public static Run of(Model model, Map<String, Double> set) {
        return new Run(model, simulator(model).run(List.of(inputs(model, set))).get(0));
    }

    public static Simulator simulator(Model model) {
        return new CohortSimulator(model, model.report().by());
    }

    public static RunInputs inputs(Model model, Map<String, Double> set) {
        double[] values = model.defaults();
        set.forEach((name, value) ->
                model.inputsNamed(name, Place.of("test")).forEach(input -> values[input.index()] = value));
        return new RunInputs(0, values, OptionalLong.empty());
    }

    public static double[] numbers(Trace trace) {
        return trace.copyCycles(0, trace.layout().cycles() + 1);
    }

    public double people(int cycle, String state) {
        return trace.layout().payers().stream()
                .mapToDouble(payer -> people(cycle, state, payer))
                .sum();
    }

    public double people(int cycle, String state, String payer) {
        return trace.people(
                cycle,
                trace.layout().states().indexOf(state),
                trace.layout().payers().indexOf(payer));
    }

    public double everybody(int cycle) {
        return trace.layout().states().stream()
                .mapToDouble(state -> people(cycle, state))
                .sum();
    }

    public double earned(int cycle, String measure) {
        return IntStream.range(0, trace.layout().slots())
                .mapToDouble(slot -> earned(cycle, measure, slot))
                .sum();
    }

    public double earned(int cycle, String measure, int slot) {
        return seriesOf(measure)
                .mapToDouble(series -> trace.amount(cycle, series, slot))
                .sum();
    }

    /** Over the whole run, at the model's rate for costs. */
    public double discounted(String measure) {
        return seriesOf(measure)
                .mapToDouble(series -> IntStream.rangeClosed(0, trace.layout().cycles())
                        .mapToDouble(cycle -> model.report()
                                        .costs()
                                        .factor(model.timeline()
                                                .date(
                                                        cycle,
                                                        trace.layout()
                                                                .series()
                                                                .get(series)
                                                                .offset()))
                                * IntStream.range(0, trace.layout().slots())
                                        .mapToDouble(slot -> trace.amount(cycle, series, slot))
                                        .sum())
                        .sum())
                .sum();
    }

    private IntStream seriesOf(String measure) {
        List<Series> series = trace.layout().series();
        return IntStream.range(0, series.size())
                .filter(i -> series.get(i).measure().name().equals(measure));
    }
}
