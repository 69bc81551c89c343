package org.spillover.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.spillover.core.analysis.calibration.Calibration;
import org.spillover.core.analysis.threshold.Threshold;
import org.spillover.core.analysis.tornado.Tornado;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.input.Bundle;
import org.spillover.core.input.Problem;
import org.spillover.core.model.Input;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.study.RunId.Purpose;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.Valuation;

/**
 * A checked study: a numbered list of runs, each of whose inputs follow from its number alone. Immutable and
 * thread-safe.
 *
 * <p>Main run n is {@code (point × max(1, draws) + draw) × scenarios + scenario}. The runs of a tornado, a threshold
 * and a calibration follow those, so whatever carries runs about needs to know nothing of analyses.
 */
public final class Study implements Valuation.Runs {

    /** What the file says about the study, as against its runs. */
    public record Heading(String name, String description, Keep keep, Bundle files, List<Problem> warnings) {}

    private final Heading heading;
    private final Design design;
    private final Sampling sampling;
    private final OwnRuns analyses;
    private final Numbering numbering;
    private final String digest;
    private final double[] sharedValues;

    public Study(Heading heading, Design design, Sampling sampling, OwnRuns analyses, Numbering numbering) {
        this.heading = heading;
        this.design = design;
        this.sampling = sampling;
        this.analyses = analyses;
        this.numbering = numbering;
        this.digest = heading.files().digest();
        this.sharedValues = design.sharedValues();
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
        return digest;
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
        double[] values = sharedValues.clone();
        design.scenarios().own().get(scenario).applyTo(values);
        return values;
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
        return analyses.outcome();
    }

    public Optional<Tornado> tornado() {
        return analyses.tornado();
    }

    public Optional<Threshold> threshold() {
        return analyses.threshold();
    }

    public Optional<Calibration> calibration() {
        return analyses.calibration();
    }

    /** How many runs there are, of every purpose. */
    public long runs() {
        return numbering.runs();
    }

    /** How many of them are main runs. These come first. */
    public long mainRuns() {
        return (long) grid().points() * Math.max(1, draws()) * scenarios().size();
    }

    /** Throws {@link IndexOutOfBoundsException} if the study has no such run. */
    public RunId run(long run) {
        return numbering.idOf(run);
    }

    /** The number of a main run. */
    public long runOf(int point, int draw, int scenario) {
        return runOf(new RunId(Purpose.MAIN, point, draw, scenario));
    }

    public long runOf(RunId id) {
        return numbering.numberOf(id);
    }

    /** The run that this one is compared with: the baseline's, at the same grid point and draw. */
    @Override
    public long baselineOf(long run) {
        return runOf(run(run).inScenario(baselineIndex()));
    }

    /** Whether two runs wait on the same search for inputs, which is made twice if they go to different runners. */
    public boolean solvedTogether(long run, long other) {
        RunId id = run(run);
        return analyses.searchOf(id).isPresent() && id.equals(run(other).inScenario(id.scenario()));
    }

    /** For messages: {@code scenario F0-F4, price_factor = 0.5, draw 17}. */
    public String describe(long run) {
        RunId id = run(run);
        StringJoiner parts =
                new StringJoiner(", ").add("scenario " + scenarios().get(id.scenario()));
        for (int axis = 0; axis < grid().axes().size(); axis++) {
            parts.add(grid().axes().get(axis).name() + " = " + grid().label(id.point(), axis));
        }
        switch (id.purpose()) {
            case MAIN -> {
                if (draws() > 0) {
                    parts.add("draw " + id.draw());
                }
            }
            case TORNADO -> parts.add(tornado().orElseThrow().describe(id.draw()));
            case THRESHOLD -> parts.add("threshold search");
            case CALIBRATION -> parts.add("calibration");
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

    /** Consecutive scenarios of one draw share its sampling. */
    public List<RunInputs> inputs(long[] runs) {
        List<RunInputs> inputs = new ArrayList<>(runs.length);
        double[] drawn = {};
        int lastDraw = -1;
        for (long run : runs) {
            RunId id = run(run);
            double[] values = scenarioValues(id.scenario());
            grid().applyTo(id.point(), values);
            OptionalLong chanceSeed = OptionalLong.empty();
            if (id.purpose() == Purpose.TORNADO) {
                tornado().orElseThrow().applyTo(id.draw(), id.scenario(), values);
            } else if (id.purpose() == Purpose.MAIN && draws() > 0) {
                if (id.draw() != lastDraw) {
                    lastDraw = id.draw();
                    drawn = sampling.draw(lastDraw);
                }
                sampling.applyTo(run, id.scenario(), drawn, values);
                chanceSeed = sampling.chanceSeed(id.draw());
            }
            inputs.add(new RunInputs(run, values, chanceSeed));
        }
        return inputs;
    }

    public RunInputs solvedInputs(long run, double[] solved) {
        RunInputs inputs = inputs(run);
        double[] values = inputs.values();
        RunId id = run(run);
        analyses.searchOf(id).ifPresent(search -> search.applyTo(solved, id.scenario(), values));
        return new RunInputs(run, values, inputs.chanceSeed());
    }

    public Optional<Search> searchOf(long run) {
        return run < mainRuns() ? Optional.empty() : analyses.searchOf(run(run));
    }

    public long[] runsAt(Purpose purpose, int point) {
        return numbering.runsAt(purpose, point);
    }
}
