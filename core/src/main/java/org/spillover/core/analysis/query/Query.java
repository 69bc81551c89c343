package org.spillover.core.analysis.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Better;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Report;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Axis;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** How to value a study's runs, and which of them to show: a route's parameters, or a command's options. Immutable. */
public final class Query {
    /** The parameters of every table, but {@code grid.NAME} and {@code by.NAME}. */
    public static final List<String> PARAMETERS = List.of(
            "horizon discount cost_discount health_discount qaly_value financing payer_groups scenario payer measure offset limit max_draws effect better interval provenance"
                    .split(" "));

    /** Stands among the payers for everybody's costs and health together, unless a payer has this name. */
    public static final String SOCIETY = "society";

    private final Study study;
    private final Arguments arguments;
    private final List<Double> horizons;
    private final Valuation valuation;
    private final Points points;
    private final List<Integer> scenarios;
    private final List<Integer> measures;
    private final List<String> parties;
    private final int draws;
    private final Optional<Better> better;
    private final IntervalLevel interval;
    private final String table;

    private Query(Query other, String table) {
        this.study = other.study;
        this.arguments = other.arguments;
        this.horizons = other.horizons;
        this.valuation = other.valuation;
        this.points = other.points;
        this.scenarios = other.scenarios;
        this.measures = other.measures;
        this.parties = other.parties;
        this.draws = other.draws;
        this.interval = other.interval;
        this.better = other.better;
        this.table = table;
    }

    private Query(Study study, Arguments arguments) {
        this.study = study;
        this.table = "summary";
        this.arguments = arguments;
        this.horizons = Overrides.horizons(study, arguments);
        this.valuation = study.valuation(Overrides.report(study, horizons, arguments));
        this.points = Points.parse(study.grid(), arguments);
        this.scenarios = arguments.kept("scenario", "scenario", study.scenarios());
        this.measures = arguments.kept("measure", "measure", measureNames());
        List<String> everybody = Stream.concat(payerLevels().stream(), Stream.of(SOCIETY))
                .distinct()
                .toList();
        this.parties = arguments.kept("payer", "payer", everybody).stream()
                .map(everybody::get)
                .toList();
        int all = Math.max(1, study.draws());
        this.draws = (int)
                Math.min(all, arguments.whole("max_draws", 1, Integer.MAX_VALUE).orElse((long) all));
        this.better = arguments.one("better").map(Better::read);
        this.interval = arguments.one("interval").map(IntervalLevel::read).orElse(study.interval());
        breakdown().forEach(this::levelsKept);
    }

    /** Everything, at the study's own report settings. */
    public static Query of(Study study) {
        return new Query(study, new Arguments(Map.of()));
    }

    /**
     * Reads the parameters of {@code docs/reference/tables.md}. It passes over {@code format}, which is the caller's to read.
     *
     * @param names every parameter that some table reads
     * @throws BadInputException for a name or a value that the study does not know
     */
    public static Query parse(Study study, Map<String, List<String>> parameters, List<String> names) {
        List<String> known = new ArrayList<>(names);
        known.add("format");
        study.grid().names().forEach(name -> known.add("grid." + name));
        study.report().by().forEach(dimension -> known.add("by." + dimension.name()));
        Arguments arguments = new Arguments(parameters);
        arguments.names().stream().filter(Overrides.RULE.asMatchPredicate()).forEach(known::add);
        Problems problems = new Problems();
        for (String name : arguments.names()) {
            if (!known.contains(name)) {
                List<String> prefixed = Stream.of("grid." + name, "by." + name)
                        .filter(known::contains)
                        .toList();
                problems.add(
                        Place.of(name),
                        "Unknown query parameter '" + name + "'."
                                + (prefixed.isEmpty()
                                        ? Suggestion.nearest(name, known)
                                        : " Did you mean '" + prefixed.get(0) + "'?"));
            }
        }
        problems.throwIfAny();
        return new Query(study, arguments);
    }

    /** How many grid points the filters leave, before {@code offset} and {@code limit}. */
    public int points() {
        return points.matching();
    }

    /** The report that runs are valued at. It equals the study's unless an override differs from that. */
    public Report report() {
        return valuation.report();
    }

    public Study study() {
        return study;
    }

    public Arguments arguments() {
        return arguments;
    }

    public Valuation valuation() {
        return valuation;
    }

    public Points page() {
        return points;
    }

    /** How many draws are used: 1 for a study without any. */
    public int draws() {
        return draws;
    }

    /** How many main runs the filters and the page leave, with their baselines. */
    public long runs() {
        return (long) points.size() * draws * (scenarios.size() + (scenarios.contains(study.baselineIndex()) ? 0 : 1));
    }

    public IntervalLevel interval() {
        return interval;
    }

    public boolean hasDraws() {
        return study.draws() > 0;
    }

    public List<Integer> scenarios() {
        return scenarios;
    }

    /** The scenarios kept, less the baseline. */
    public List<Integer> compared() {
        return scenarios.stream().filter(s -> s != study.baselineIndex()).toList();
    }

    /** Whether it leaves alone the study's discount rates, value of a QALY and financing. */
    public boolean isAtOwnValuation() {
        Report own = study.report();
        return report().costs().equals(own.costs())
                && report().health().equals(own.health())
                && report().qalyValue().equals(own.qalyValue())
                && report().financing().equals(own.financing());
    }

    /** Where the horizons asked for stand among the valuation's. */
    public List<Integer> periods() {
        return horizons.stream().map(report().horizons()::indexOf).toList();
    }

    public int lastPeriod() {
        return report().horizons().indexOf(longestHorizon());
    }

    /** Of those asked for. */
    public double longestHorizon() {
        return horizons.get(horizons.size() - 1);
    }

    /** Where tables over time end: at the horizon if one was given, or else with the run. */
    public int lastCycle() {
        var timeline = study.model().timeline();
        return arguments.has("horizon") ? timeline.lastCycle(longestHorizon()) : timeline.cycles();
    }

    public int years() {
        var timeline = study.model().timeline();
        return timeline.lastYear(arguments.has("horizon") ? longestHorizon() : timeline.years());
    }

    public List<Integer> measures() {
        return measures;
    }

    /** Whether the model has any cost. If not, its total cost is 0 throughout. */
    public boolean hasCosts() {
        return study.model().measures().stream().anyMatch(measure -> measure.kind() == Measure.Kind.COST);
    }

    public List<String> measureNames() {
        return valuation.measures().stream().map(ReportedMeasure::name).toList();
    }

    /** The measure that costs are weighed against, if the model has any. */
    public Optional<Effect> effect() {
        return namedEffect().or(() -> Effect.usualIn(study.model())).map(this::asEffect);
    }

    /** A measure, and which way the query or else the model wants it to go. Beside {@code effect}, {@code better} is about that alone. */
    public Effect asEffect(int measure) {
        boolean meant = namedEffect().orElse(measure) == measure;
        return Effect.of(measure, study.model(), meant ? better : Optional.empty());
    }

    private Optional<Integer> namedEffect() {
        return arguments.choice("effect", "measure", measureNames());
    }

    /** Whether {@code qaly_value} was meant for the effect: the query gives it, or the effect is the one that the study weighs. */
    public boolean valuesTheEffect() {
        return arguments.has("qaly_value") || effect().map(Effect::measure).equals(Effect.usualIn(study.model()));
    }

    public boolean weighsQalys() {
        return effect().isPresent() && effect().map(Effect::measure).equals(measure(ReportedMeasure.QALYS));
    }

    /** What a reader could easily take wrongly from the answer. */
    public List<String> remarks() {
        return new Remarks(this).all();
    }

    /** Whose figures a summary leads with: those of the one payer named, or else of all. */
    public String headlinePayer() {
        return payers().size() == 1 ? payers().get(0) : Valuation.ALL;
    }

    /** Such as {@code , for medicaid}: says whose the headline figures are, once payers have been named. */
    public String whose() {
        if (!arguments.has("payer")) {
            return "";
        }
        return ", for " + (headlinePayer().equals(Valuation.ALL) ? "all payers" : headlinePayer());
    }

    public Optional<Integer> measure(String name) {
        return valuation.measure(name).stream().boxed().findFirst();
    }

    /** Every payer, then {@code all}. */
    public List<String> payerLevels() {
        return valuation.axes().get(0).levels();
    }

    /** The payers kept, and society if it is. */
    public List<String> parties() {
        return parties;
    }

    public List<String> payers() {
        List<String> payers = parties.stream().filter(payerLevels()::contains).toList();
        if (payers.isEmpty()) {
            throw Place.of("payer").error("Only net-benefit and break-even have rows for society. Use 'all'.");
        }
        return payers;
    }

    public Optional<String> onlyPayer() {
        return arguments.only("payer", payerLevels()).map(payerLevels()::get);
    }

    /** The axes after the payer. */
    public List<Axis> breakdown() {
        return valuation.axes().subList(1, valuation.axes().size());
    }

    public List<String> levelsKept(Axis axis) {
        return arguments.kept("by." + axis.name(), axis.name(), axis.levels()).stream()
                .map(axis.levels()::get)
                .toList();
    }

    /** The levels that the filters keep of each axis: the payer's, then those of the breakdown. */
    public List<Set<String>> levelsKept() {
        return Stream.concat(Stream.of(payers()), breakdown().stream().map(this::levelsKept))
                .map(Set::copyOf)
                .toList();
    }

    /** The valuation's rows that the filters keep. */
    public List<Integer> rows() {
        List<Set<String>> kept = levelsKept();
        return IntStream.range(0, valuation.rows().size())
                .filter(row -> IntStream.range(0, kept.size())
                        .allMatch(axis -> kept.get(axis)
                                .contains(valuation.rows().get(row).get(axis))))
                .boxed()
                .toList();
    }

    /** A payer's row, in a table with no columns for the breakdown: each of its axes is at one level, or summed. */
    public int rowOf(String payer) {
        return rowOf(payer, Map.of());
    }

    public int rowOf(String payer, Map<Axis, String> chosen) {
        List<String> levels = new ArrayList<>(List.of(payer));
        for (Axis axis : breakdown()) {
            levels.add(Optional.ofNullable(chosen.get(axis))
                    .or(() -> arguments.only("by." + axis.name(), axis.levels()).map(axis.levels()::get))
                    .orElse(Valuation.ALL));
        }
        return valuation.rows().indexOf(levels);
    }

    /** Where the measures begin, among a run's totals, for the longest horizon and the one payer named or else all. */
    public int perspective() {
        return valuation.index(lastPeriod(), rowOf(onlyPayer().orElse(Valuation.ALL)), 0);
    }

    /** Begins the columns of a table with a row or more for each scenario and grid point. */
    public Header header(String first) {
        return new Header(hasDraws()).add(first).named("grid", study.grid().names());
    }

    /** Begins a row under {@link #header}. */
    public TableRow row(String first, int point) {
        return new TableRow(hasDraws()).add(first).addAll(points.cells(point));
    }

    public TableRow row(Case of) {
        return row(study.scenarios().get(of.scenario()), of.point());
    }

    /** The same query, put to this table. */
    public Query about(String name) {
        return new Query(this, name);
    }

    /** Why the table that is asked for cannot be given. */
    public BadInputException refusal(String reason) {
        return Place.of(study.files().mainFile()).error("This study has no '" + table + "' table: " + reason + ".");
    }
}
