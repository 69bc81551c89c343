package org.spillover.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.table.Table;

/**
 * The results of some models beside their published figures.
 *
 * <p>A figure that does not reproduce is a finding, not a fault. A fault is a {@linkplain #departures() departure}: a
 * result that is no longer the one recorded in the model's {@code published.yaml}.
 */
public final class Validation {
    private final List<Finding> findings;

    private Validation(ModelCatalog catalog, List<String> models, Function<String, Function<Figure, Result>> results) {
        List<Finding> found = new ArrayList<>();
        for (String model : models) {
            if (!catalog.names().contains(model)) {
                throw Place.of("validate").error(Suggestion.unknown("model", model, catalog.names()));
            }
            Function<Figure, Result> ours = results.apply(model);
            FigureReader.read(catalog.folder(model))
                    .forEach(figure -> found.add(new Finding(model, figure, ours.apply(figure))));
        }
        this.findings = List.copyOf(found);
    }

    /** From the recorded results, without running anything. */
    public static Validation recorded(ModelCatalog catalog, List<String> models) {
        return new Validation(catalog, models, model -> Figure::recorded);
    }

    /** Runs the example studies that the figures come from. */
    public static Validation run(ModelCatalog catalog, List<String> models, int threads) {
        return new Validation(catalog, models, model -> {
            ExampleStudies studies = new ExampleStudies(catalog, model, threads);
            return figure -> figure.derivation().from(studies);
        });
    }

    /** A line for each result that has left its recorded value, with the record's file and line. */
    public List<String> departures() {
        return findings.stream()
                .flatMap(finding -> finding.departure().stream())
                .toList();
    }

    public long count(Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).count();
    }

    /** In full precision, for programs. {@code published} and {@code ours} are text where they are not one number. */
    public Table table() {
        return Table.of(
                "validation",
                List.of(
                        "model",
                        "figure",
                        "unit",
                        "published",
                        "ours",
                        "difference",
                        "relative_difference",
                        "verdict",
                        "source",
                        "note"),
                rows -> findings.forEach(finding -> rows.add(
                        finding.model(),
                        finding.figure().name(),
                        finding.figure().unit(),
                        finding.publishedCell(),
                        finding.ours().cell(),
                        finding.difference(),
                        finding.relativeDifference(),
                        finding.verdict().toString(),
                        finding.figure().source(),
                        finding.figure().note())));
    }

    /** Rounded and narrow, for a person. Every cell is text. */
    public Table summary() {
        return Table.of(
                "validation",
                List.of("model", "figure", "published", "ours", "difference", "verdict"),
                rows -> findings.forEach(finding -> rows.add(
                        finding.model(),
                        finding.figure().name(),
                        finding.publishedText(),
                        finding.oursText(),
                        finding.differenceText(),
                        finding.verdict().toString())));
    }
}
