package org.spillover.core.analysis.calibration.posterior;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.model.parameter.Basis;
import org.spillover.core.search.Round;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Prior;

/**
 * A Bayesian calibration at some grid points. The tables that feed the live view show the sample so far; those that a
 * result could be taken from have no rows until it has ended.
 *
 * @param latest the latest round of the search at a grid point
 */
public record PosteriorTables(
        Query query, Points points, SequentialMonteCarlo sampler, IntFunction<Optional<Round>> latest) {
    private static final int MOST_PAIRS = 500;
    private static final int DENSITY_STEPS = 32;
    private static final double DENSITY_TAIL = 0.002;

    @FunctionalInterface
    private interface Lines {
        void add(Posterior posterior, int point, Table.Rows rows);
    }

    public Table parameters() {
        Header header = query.header("parameter")
                .add("mean", "sd", "low", "median", "high", "effective_size")
                .add("prior_mean", "prior_sd", "prior_low", "prior_high", "basis");
        IntervalLevel interval = query.interval();
        double tail = 1 / interval.drawsForEachInATail();
        return ended(header, (posterior, point, rows) -> {
            for (int at = 0; at < sampler.names().size(); at++) {
                Marginal marginal = posterior.of(at);
                Prior prior = posterior.evidence().prior(at);
                Prior.Moments moments = prior.moments();
                query.row(sampler.names().get(at), point)
                        .add(
                                marginal.mean(),
                                marginal.sd(),
                                marginal.low(interval),
                                marginal.quantile(0.5),
                                marginal.high(interval))
                        .add(Math.round(posterior.effectiveSize(at)), moments.mean(), moments.sd())
                        .add(prior.quantile(tail), prior.quantile(1 - tail), Basis.CALIBRATED.toString())
                        .to(rows);
            }
        });
    }

    public Table draws() {
        return ended(drawsHeader(), samples(Integer.MAX_VALUE));
    }

    public Table pairs() {
        return live(drawsHeader(), samples(MOST_PAIRS));
    }

    public Table notes() {
        return ended(
                query.header("about").add("kind", "note"),
                (posterior, point, rows) -> new Notes(posterior, query.interval())
                        .all()
                        .forEach(note -> query.row(note.about(), point)
                                .add(note.kind(), note.text())
                                .to(rows)));
    }

    public Table rounds() {
        Header header =
                query.header("round").add("temperature", "effective_size", "acceptance", "runs", "impossible", "done");
        return live(header, (posterior, point, rows) -> {
            List<History.Ended> stages = posterior.history().stages();
            for (int at = 0; at < stages.size(); at++) {
                History.Ended stage = stages.get(at);
                numbered(at, point)
                        .add(
                                stage.temperature(),
                                Math.round(stage.effectiveSize()),
                                at == 0 ? null : stage.acceptance())
                        .add(stage.runs(), stage.impossible(), posterior.done() && at == stages.size() - 1)
                        .to(rows);
            }
        });
    }

    public Table targets() {
        Header header = query.header("target")
                .add(
                        "role",
                        "likelihood",
                        "value",
                        "mean",
                        "low",
                        "high",
                        "predictive_low",
                        "predictive_high",
                        "inside")
                .add("prior_low", "prior_high", "unit");
        IntervalLevel interval = query.interval();
        return live(
                header,
                (posterior, point, rows) -> posterior.predictions().forEach(prediction -> {
                    Target target = prediction.target();
                    query.row(target.name(), point)
                            .add(target.role(), target.observation().likelihood(), target.value())
                            .add(
                                    prediction.figure().mean(),
                                    prediction.figure().low(interval),
                                    prediction.figure().high(interval))
                            .add(
                                    prediction.data().low(interval),
                                    prediction.data().high(interval),
                                    prediction.holds(interval).orElse(null))
                            .add(
                                    prediction.underPrior().low(interval),
                                    prediction.underPrior().high(interval),
                                    target.outcome().unit())
                            .to(rows);
                }));
    }

    /** At even steps across the prior and across the posterior, which may be far narrower. */
    public Table densities() {
        return live(query.header("parameter").add("value", "prior", "posterior"), (posterior, point, rows) -> {
            for (int at = 0; at < sampler.names().size(); at++) {
                Marginal marginal = posterior.of(at);
                Prior prior = posterior.evidence().prior(at);
                DoubleUnaryOperator density = marginal.density(prior);
                for (double value : DoubleStream.concat(across(prior::quantile), across(marginal::quantile))
                        .sorted()
                        .distinct()
                        .toArray()) {
                    query.row(sampler.names().get(at), point)
                            .add(value, StrictMath.exp(prior.logDensity(value)), density.applyAsDouble(value))
                            .to(rows);
                }
            }
        });
    }

    public void summarise(TextPage page, String where) throws IOException {
        page.table(
                "Posterior" + where + ", with " + query.interval() + " intervals. The figures above do not use it",
                inWords(parameters().without("prior_sd", "prior_low", "prior_high", "basis"))
                        .headed("parameter", "Parameter")
                        .headed("effective_size", "Effective size"));
        page.table(
                "Calibration targets" + where + ", and the bands in which the model expects such data",
                inWords(targets().without("likelihood", "low", "high", "prior_low", "prior_high", "unit"))
                        .headed("target", "Target")
                        .headed("role", "Role")
                        .headed("value", "Observed")
                        .headed("inside", "Inside"));
        for (int point : points.stream().toArray()) {
            String at = query.study().grid().points() == 1
                    ? ""
                    : "At " + String.join(", ", points.inWords(point, axis -> true)) + ": ";
            for (Notes.Note note : sampleAt(point)
                    .filter(Posterior::done)
                    .map(it -> new Notes(it, query.interval()).all())
                    .orElse(List.of())) {
                page.paragraph(at + note.text());
            }
        }
    }

    /** Four digits, since sampling leaves no more sure. */
    private static Table inWords(Table table) {
        DoubleFunction<String> figure = value -> Figures.significant(value, 4);
        return table.worded("mean", "Mean", figure)
                .worded("sd", "SD", figure)
                .worded("low", "Low", figure)
                .worded("median", "Median", figure)
                .worded("high", "High", figure)
                .worded("prior_mean", "Prior mean", figure)
                .worded("predictive_low", "Band from", figure)
                .worded("predictive_high", "Band to", figure);
    }

    private static DoubleStream across(DoubleUnaryOperator quantile) {
        double from = quantile.applyAsDouble(DENSITY_TAIL);
        double to = quantile.applyAsDouble(1 - DENSITY_TAIL);
        return IntStream.rangeClosed(0, DENSITY_STEPS).mapToDouble(step -> from + (to - from) * step / DENSITY_STEPS);
    }

    private Header drawsHeader() {
        return query.header("draw").named("parameter", sampler.names());
    }

    private Lines samples(int most) {
        return (posterior, point, rows) -> {
            for (int draw = 0; draw < Math.min(most, posterior.particles().size()); draw++) {
                double[] values = posterior
                        .evidence()
                        .valuesAt(posterior.particles().get(draw).position());
                numbered(draw, point)
                        .addAll(DoubleStream.of(values).boxed().toList())
                        .to(rows);
            }
        };
    }

    private TableRow numbered(int number, int point) {
        return new TableRow().add(number).addAll(query.page().cells(point));
    }

    private Table ended(Header header, Lines lines) {
        return live(header, (posterior, point, rows) -> {
            if (posterior.done()) {
                lines.add(posterior, point, rows);
            }
        });
    }

    private Table live(Header header, Lines lines) {
        return header.over(rows -> points.stream()
                .forEach(point -> sampleAt(point).ifPresent(posterior -> lines.add(posterior, point, rows))));
    }

    private Optional<Posterior> sampleAt(int point) {
        return latest.apply(point).flatMap(sampler::sampleIn);
    }
}
