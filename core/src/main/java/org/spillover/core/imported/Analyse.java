package org.spillover.core.imported;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spillover.core.analysis.decision.Acceptability;
import org.spillover.core.analysis.decision.DrawCollector;
import org.spillover.core.analysis.decision.Expectations;
import org.spillover.core.analysis.decision.Frontier;
import org.spillover.core.analysis.information.Increments;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Overrides;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Estimate;
import org.spillover.core.analysis.statistics.Sample;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Better;
import org.spillover.core.table.Book;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.valuation.Rounding;

/** The frontier, acceptability and value of information of results made elsewhere: a cost and an effect for each strategy, and perhaps draw. */
public final class Analyse {
    private static final Pattern HARM = Pattern.compile("(?is)(?!.*(averted|avoided|prevented)).*(daly|death).*");
    private static final Pattern NAMED_FOR_EFFECTS =
            Pattern.compile("(?i)(.*[/\\\\#])?(?!.*cost)(eff|qaly|daly)[^/\\\\]*");

    private final String file;
    private final Map<String, String> provenance = new TreeMap<>();
    private final List<String> strategies;
    private final IntervalLevel interval;

    /** By draw and strategy. */
    private final double[][] costs;

    private final double[][] effects;

    /** Read only for the value of information, so that no other table is refused for a column that it does not need. */
    private final Supplier<SampleInputs> inputs;

    private final Optional<SampleFile> information;

    private Analyse(
            List<SampleFile> files,
            SampleOptions options,
            Outcomes costs,
            Outcomes effects,
            Supplier<SampleInputs> inputs) {
        this.inputs = inputs;
        this.information = options.information();
        List<SampleFile> all = Stream.of(files.stream(), options.inputs().stream(), information.stream())
                .flatMap(some -> some)
                .toList();
        this.file = files.get(0).name();
        this.strategies = costs.strategies();
        this.interval = options.interval();
        boolean averted = options.better().orElse(Better.HIGHER) == Better.LOWER;
        this.effects = Arrays.stream(effects.inOrderOf(costs))
                .map(Rounding::levelled)
                .map(draw ->
                        averted ? Arrays.stream(draw).map(own -> draw[0] - own).toArray() : draw)
                .toArray(double[][]::new);
        this.costs =
                Arrays.stream(costs.inOrderOf(costs)).map(Rounding::levelled).toArray(double[][]::new);
        provenance.put("file", all.stream().map(SampleFile::name).collect(joining(", ")));
        provenance.put(
                "file_digest",
                all.stream()
                        .map(one ->
                                Bundle.of(one.name(), one.content(), Map.of()).digest())
                        .collect(joining(", ")));
        if (averted) {
            provenance.put("effect", effects.heading() + " averted against " + strategies.get(0));
        }
        if (this.costs.length > 1) {
            provenance.put("interval", interval.toString());
        }
    }

    /**
     * Reads a sample, and refuses it with all its faults at once.
     *
     * @param files one with both costs and effects, or the costs and then the effects
     */
    public static Analyse of(List<SampleFile> files, SampleOptions options) {
        boolean apart = files.size() > 1;
        if (apart && NAMED_FOR_EFFECTS.matcher(files.get(0).name()).matches()) {
            throw Place.of(files.get(0).name()).error("Give the costs first, and then the effects.");
        }
        Role cost = Role.COST.headed(options.cost());
        Role effect = Role.EFFECT.headed(options.effect());
        List<SampleSheet> sheets = files.stream()
                .map(file -> SampleSheet.read(file.name(), file.content(), cost, effect))
                .toList();
        for (Node.Entry condition : options.where()) {
            if (sheets.stream().noneMatch(sheet -> sheet.has(condition.name()))) {
                throw condition.key().error("There is no column '" + condition.name() + "'.");
            }
        }
        Problems problems = new Problems();
        var costs = problems.attempt(() -> sheets.get(0).where(options.where()).outcomes(cost, apart));
        var effects = problems.attempt(
                () -> sheets.get(sheets.size() - 1).where(options.where()).outcomes(effect, apart));
        problems.throwIfAny();
        String heading = effects.orElseThrow().heading();
        if (options.better().isEmpty() && HARM.matcher(heading).matches()) {
            throw Place.of(files.get(files.size() - 1).name())
                    .error("The effect is headed '" + heading + "'. Say --better lower if less of it is better,"
                            + " or --better higher if it is an amount averted.");
        }
        return new Analyse(
                files,
                options,
                costs.orElseThrow(),
                effects.orElseThrow(),
                () -> options.inputs()
                        .map(file -> SampleSheet.read(file.name(), file.content(), cost, effect))
                        .or(() -> apart ? Optional.empty() : Optional.of(sheets.get(0)))
                        .orElseThrow(
                                () -> Place.of("--inputs")
                                        .error(
                                                "The value of information needs a file of the inputs, with a row for each draw."))
                        .where(options.where())
                        .inputs(costs.orElseThrow().draws(), options.inputs().isPresent()));
    }

    /** @param qalyValue the one value at which to judge acceptability; a whole curve if absent */
    public Table table(String name, OptionalDouble qalyValue) {
        qalyValue.ifPresent(Overrides::checkedQalyValue);
        return switch (name) {
            case "frontier" -> frontier().named(name);
            case "acceptability" -> acceptability(qalyValue).named(name);
            case "evppi" -> information().evppi(required(qalyValue, name)).named(name);
            case "evppi-curve" -> information().evppi(curveOr(qalyValue)).named(name);
            case "evsi" -> information().evsi(required(qalyValue, name)).named(name);
            default ->
                throw Place.of(file)
                        .error(
                                "Results made elsewhere give 'frontier', 'acceptability', 'evppi', 'evppi-curve' or 'evsi', not '"
                                        + name + "'.");
        };
    }

    public Export export(String name, OptionalDouble qalyValue, Format format) {
        Table table = table(name, qalyValue);
        Book book = new Book(new TreeMap<>(provenance), List.of(table));
        return Export.of(name, format, book, false);
    }

    private Table frontier() {
        Expectations means = fill(new Expectations(strategies), costs.length);
        Header header = new Header().add("strategy").addAll(Frontier.COLUMNS);
        Table frontier = header.over(rows -> means.addTo(rows, strategy -> new TableRow().add(strategy)));
        if (costs.length == 1) {
            return frontier;
        }
        return header.add("cost_low", "cost_high", "effect_low", "effect_high")
                .over(rows -> frontier.forEach(row -> {
                    int strategy = strategies.indexOf(String.valueOf(row.get(0)));
                    Estimate cost = estimate(costs, strategy);
                    Estimate effect = estimate(effects, strategy);
                    new TableRow()
                            .addAll(row)
                            .add(cost.low(), cost.high(), effect.low(), effect.high())
                            .to(rows);
                }));
    }

    private Estimate estimate(double[][] draws, int strategy) {
        Sample sample = new Sample(draws.length, interval);
        Arrays.stream(draws).forEach(draw -> sample.add(draw[strategy]));
        return sample.estimate();
    }

    private SampleInformation information() {
        requireChoiceInDraws("The value of information");
        int draws = Increments.usable(costs.length, strategies.size());
        return SampleInformation.of(fill(new Increments(strategies.size(), draws), draws), inputs.get(), information);
    }

    private static double required(OptionalDouble qalyValue, String table) {
        return qalyValue.orElseThrow(
                () -> Place.of("--qaly-value").error("'" + table + "' needs the value of a QALY."));
    }

    private static double[] curveOr(OptionalDouble qalyValue) {
        return qalyValue.isPresent()
                ? qalyValue.stream().toArray()
                : Acceptability.valuesUpTo(Acceptability.HIGHEST_VALUE, Acceptability.STEPS);
    }

    private void requireChoiceInDraws(String what) {
        if (costs.length < 2) {
            throw Place.of(file).error(what + " needs a sample: a column 'draw', with two draws or more.");
        }
        if (strategies.size() < 2) {
            throw Place.of(file).error(what + " compares strategies, and this file has only one.");
        }
    }

    private Table acceptability(OptionalDouble qalyValue) {
        requireChoiceInDraws("Acceptability");
        Acceptability curves = fill(new Acceptability(strategies, curveOr(qalyValue)), costs.length);
        Header header = new Header().add("qaly_value", "strategy").addAll(Acceptability.COLUMNS);
        return header.over(rows -> curves.addTo(rows, (value, strategy) -> new TableRow().add(value, strategy)));
    }

    private <T extends DrawCollector> T fill(T collector, int draws) {
        for (int draw = 0; draw < draws; draw++) {
            collector.add(draw, costs[draw], effects[draw]);
        }
        return collector;
    }
}
