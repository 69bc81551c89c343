package org.spillover.core.validation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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

    /** For a person: how many figures agree, with the tests counted apart, since only they are evidence. */
    public String tally() {
        return Stream.of(
                        score(Role.TEST, "Tests"),
                        score(Role.SELECTED_ON, "Figures that a choice was selected on, where a match is no test"),
                        size(Verdict.CALIBRATION_TARGET, "Calibration targets"),
                        size(Verdict.COMPARISON, "Other sources' figures, for comparison"),
                        size(Verdict.NOT_PUBLISHED, "Results with no published figure"))
                .flatMap(Optional::stream)
                .collect(joining("\n"));
    }

    private Optional<String> score(Role role, String heading) {
        List<Finding> judged = findings.stream()
                .filter(finding -> finding.judged() && finding.figure().role() == role)
                .toList();
        long agreeing = judged.stream()
                .filter(finding -> finding.verdict() == Verdict.AGREES)
                .count();
        return judged.isEmpty()
                ? Optional.empty()
                : Optional.of(heading + ": " + agreeing + " of " + judged.size() + " within tolerance, "
                        + (judged.size() - agreeing) + " missed.");
    }

    private Optional<String> size(Verdict verdict, String heading) {
        return count(verdict) == 0 ? Optional.empty() : Optional.of(heading + ": " + count(verdict) + ".");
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
                        "note",
                        "role",
                        "tolerance",
                        "within",
                        "plus_or_minus"),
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
                        finding.figure().note(),
                        finding.roleCell(),
                        finding.toleranceText(),
                        finding.within(),
                        finding.plusOrMinus())));
    }

    /** Rounded and narrow, for a person. Every cell is text. */
    public Table summary() {
        return Table.of(
                "validation",
                List.of("model", "figure", "published", "ours", "difference", "tolerance", "role", "verdict"),
                rows -> findings.forEach(finding -> rows.add(
                        finding.model(),
                        finding.figure().name(),
                        finding.publishedText(),
                        finding.oursText(),
                        finding.differenceText(),
                        finding.toleranceText(),
                        finding.judged() ? finding.roleCell() : "",
                        finding.verdict().toString())));
    }
}
