package org.spillover.core.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.input.Problem;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.search.Rounds;
import org.spillover.core.search.Search;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.valuation.Valuation;

/**
 * A checked study: a numbered list of runs, each of whose inputs follow from its number alone. Immutable and
 * thread-safe.
 *
 * <p>Main run n is {@code ((point × max(1, draws) + draw) × blocks + block) × scenarios + scenario}.
 * The
 * {@link ExtraRuns} of analyses follow those, so whatever carries runs about needs to know nothing of analyses.
 */
public final class Study implements Valuation.Runs {

    /** What the file says about the study, as against its runs. */
    public record Heading(String name, String description, Keep keep, Bundle files, List<Problem> warnings) {}

    private final Heading heading;
    private final Design design;
    private final Sampling sampling;
    private final Optional<Outcome> outcome;
    private final List<StudyPart> parts;
    private final Optional<Individuals> individuals;
    private final Map<String, ExtraRuns> extraRuns = new LinkedHashMap<>();
    private final List<ExtraRuns> searching;
    private final Numbering numbering;

    private final InputValues inputs;

    public Study(Heading heading, Design design, Sampling sampling, Optional<Outcome> outcome, List<StudyPart> parts) {
        this.heading = heading;
        this.design = design;
        this.sampling = sampling;
        this.outcome = outcome;
        this.parts = List.copyOf(parts);
        this.individuals = part(Individuals.class);
        List<Numbering.Section> sections = new ArrayList<>();
        sections.add(new Numbering.Section(
                RunId.MAIN, Math.max(1, sampling.draws()), design.scenarios().all(), blocks()));
        for (StudyPart part : parts) {
            if (part instanceof ExtraRuns extra) {
                extraRuns.put(extra.purpose(), extra);
                sections.add(new Numbering.Section(extra.purpose(), extra.variants(), extra.scenarios()));
            }
        }
        this.searching = extraRuns.values().stream()
                .filter(extra -> extra.rounds().isPresent())
                .toList();
        this.numbering = new Numbering(design.grid().points(), List.copyOf(sections));

        this.inputs = new InputValues(design, sampling, numbering, extraRuns);
    }

    public String name() {
        return heading.name();
    }

    /** Empty if the file has none. */
    public String description() {
        return heading.description();
    }

    public Model model() {
        return design.model();
    }

    /** The study file and the tables that it names, without the model. */
    public Bundle files() {
        return heading.files();
    }

    /** The digest of {@link #files}. With the model's, it identifies the results. */
    public String digest() {
        return files().digest();
    }

    /** The study's own warnings; the model has its own. */
    public List<Problem> warnings() {
        return heading.warnings();
    }

    public Keep keep() {
        return heading.keep();
    }

    public Report report() {
        return design.report();
    }

    /** At the study's own report settings. */
    public Valuation valuation() {
        return valuation(report());
    }

    public Valuation valuation(Report report) {
        return Valuation.of(model(), layout(), report, this);
    }

    /** The same study, for reading traces that were stored with other columns. It is not for making runs. */
    public Study tracedAs(TraceLayout layout) {
        return new Study(
                heading, new Design(model(), report(), layout, design.scenarios(), grid()), sampling, outcome, parts);
    }

    public TraceLayout layout() {
        return design.layout();
    }

    public List<String> scenarios() {
        return design.scenarios().names();
    }

    public String baseline() {
        return scenarios().get(baselineIndex());
    }

    public int baselineIndex() {
        return design.scenarios().baseline();
    }

    /** A scenario's input values before any grid point or draw: the model's, then {@code set}, then its own. */
    public double[] scenarioValues(int scenario) {
        return inputs.ofScenario(scenario);
    }

    public Grid grid() {
        return design.grid();
    }

    /** 0 for a study without {@code uncertainty}. */
    public int draws() {
        return sampling.draws();
    }

    public long seed() {
        return sampling.seed();
    }

    public IntervalLevel interval() {
        return sampling.interval();
    }

    /** Whether each draw moves whole people at random. */
    public boolean chance() {
        return sampling.chance();
    }

    /** The inputs that take a drawn value in at least one scenario. */
    public List<Input> drawnInputs() {
        return sampling.drawnInputs();
    }

    /** One draw's values, in the order of {@link #drawnInputs}. */
    public double[] drawnValues(int draw) {
        double[] drawn = sampling.draw(draw);
        return drawnInputs().stream().mapToDouble(input -> drawn[input.index()]).toArray();
    }

    public Optional<Outcome> outcome() {
        return outcome;
    }

    /** What an analysis read from the study file, if the file has its key. */
    public <T extends StudyPart> Optional<T> part(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public Optional<Individuals> individuals() {
        return individuals;
    }

    /** How many main runs share the people of one scenario, grid point and draw; 1 for a cohort. */
    public int blocks() {
        return individuals.map(Individuals::blocks).orElse(1);
    }

    public Numbering numbering() {
        return numbering;
    }

    /** How many runs there are, of every purpose. */
    public long runs() {
        return numbering.runs();
    }

    /** How many of them are main runs. These come first. */
    public long mainRuns() {
        return (long) grid().points()
                * Math.max(1, draws())
                * blocks()
                * scenarios().size();
    }

    /** Throws {@link IndexOutOfBoundsException} if the study has no such run. */
    public RunId run(long run) {
        return numbering.idOf(run);
    }

    /** The number of a main run; for individuals, that of its first block. */
    public long runOf(int point, int draw, int scenario) {
        return runOf(new RunId(RunId.MAIN, point, draw, scenario));
    }

    public long runOf(RunId id) {
        return numbering.numberOf(id);
    }

    /** The run that this one is compared with: the baseline's, at the same grid point and draw. */
    @Override
    public long baselineOf(long run) {
        return runOf(run(run).inScenario(baselineIndex()));
    }

    @Override
    public String scenarioOf(long run) {
        return scenarios().get(run(run).scenario());
    }

    /** For messages: {@code scenario F0-F4, price_factor = 0.5, draw 17}. */
    public String describe(long run) {
        RunId id = run(run);
        StringJoiner parts =
                new StringJoiner(", ").add("scenario " + scenarios().get(id.scenario()));
        for (int axis = 0; axis < grid().axes().size(); axis++) {
            parts.add(grid().axes().get(axis).name() + " = " + grid().label(id.point(), axis));
        }
        if (!id.isMain()) {
            parts.add(extraRunsOf(id).describe(id.draw()));
        } else if (draws() > 0) {
            parts.add("draw " + id.draw());
        }
        return parts.toString();
    }

    /**
     * A run's inputs; for a threshold or a calibration, those that its search starts from.
     *
     * @throws org.spillover.core.engine.RunFailedException if a drawn value is outside its parameter's range
     */
    public RunInputs inputs(long run) {
        return inputs(new long[] {run}).get(0);
    }

    /** The input values that made a trace, with whatever its run solved for. */
    @Override
    public double[] inputsOf(Trace trace) {
        return solvedInputs(trace.run(), trace.solved()).values();
    }

    /** Quicker than one at a time. */
    public List<RunInputs> inputs(long[] runs) {
        return inputs.of(runs);
    }

    public RunInputs solvedInputs(long run, double[] solved) {
        RunInputs start = inputs(run);
        double[] values = start.values();
        RunId id = run(run);
        roundsOf(id).ifPresent(rounds -> rounds.applyTo(solved, id.scenario(), values));
        return new RunInputs(run, values, start.chanceSeed());
    }

    /** How many searches there are: one at each grid point for each analysis that searches. */
    public long searches() {
        return (long) searching.size() * grid().points();
    }

    /** Searches are numbered from 0, in the order of their runs. */
    public Search search(long number) {
        ExtraRuns extra = searching.get((int) (Objects.checkIndex(number, searches()) / grid().points()));
        int point = (int) (number % grid().points());
        long first = runOf(new RunId(
                extra.purpose(), point, extra.variants() - 1, extra.scenarios().get(0)));
        return new Search(
                number,
                first,
                extra.scenarios().size(),
                extra.rounds().orElseThrow(),
                inputs(first).values());
    }

    /** The search whose answer a run waits for, if any. */
    public OptionalLong searchOf(long run) {
        if (run < mainRuns()) {
            return OptionalLong.empty();
        }
        RunId id = run(run);
        return roundsOf(id).isPresent()
                ? OptionalLong.of((long) searching.indexOf(extraRunsOf(id)) * grid().points() + id.point())
                : OptionalLong.empty();
    }

    private Optional<Rounds> roundsOf(RunId id) {
        return id.isMain() || id.draw() != extraRunsOf(id).variants() - 1
                ? Optional.empty()
                : extraRunsOf(id).rounds();
    }

    private ExtraRuns extraRunsOf(RunId id) {
        return Objects.requireNonNull(extraRuns.get(id.purpose()));
    }
}
