package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.PlainFormula;
import org.spillover.core.model.Report;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Counting;
import org.spillover.core.model.bind.Moments;
import org.spillover.core.model.bind.NamedCurves;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.bind.Vocabulary;
import org.spillover.core.model.check.Warnings;
import org.spillover.core.model.compile.CohortProgram;
import org.spillover.core.model.compile.EventProgram;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.StatedUncertainty;
import org.spillover.core.model.read.flows.FlowReader;
import org.spillover.core.model.read.flows.MatrixFlows;
import org.spillover.core.model.read.flows.StepReader;
import org.spillover.core.model.read.flows.TraitReader;
import org.spillover.core.model.read.measures.MeasureReader;
import org.spillover.core.model.read.parameters.ParameterReader;
import org.spillover.core.model.read.parameters.UnmetKeys;
import org.spillover.core.model.read.rewrite.DecisionTree;
import org.spillover.core.model.read.rewrite.Extensions;
import org.spillover.core.model.read.rewrite.Partition;
import org.spillover.core.model.read.rewrite.PeopleMeasure;
import org.spillover.core.model.read.rewrite.Start;

/** Reads a model's sections in the order in which they depend on each other. */
public final class ModelReader {
    /** All of a model's expressions together may hold this many times the cells allowed to any one. */
    private static final int EXPRESSION_ALLOWANCE = 10;

    private final Problems problems = new Problems();
    private final Problems warnings = new Problems();
    private final OpenedFiles files;

    private final boolean countsPeople;

    /** Gives an expression its meaning in the model, once that has been read. */
    private Optional<Function<Node, Term>> meaning = Optional.empty();

    private ModelReader(FileSource source, boolean countsPeople) {
        this.countsPeople = countsPeople;
        files = new OpenedFiles(source);
    }

    public static Model read(FileSource source) {
        return read(new ModelReader(source, false));
    }

    /** The same model, with the same files and digest, and one more measure: {@link PeopleMeasure}. */
    public static Model countingPeople(Model model) {
        return read(new ModelReader(model.files(), true));
    }

    /** One of the model's formulas that has no keys, whether or not the model uses it. */
    public static PlainFormula formula(Model model, Node name) {
        ModelReader reader = new ModelReader(model.files(), false);
        read(reader);
        return new PlainFormula(reader.meaning.orElseThrow().apply(name), name);
    }

    private static Model read(ModelReader reader) {
        Optional<Model> model = reader.problems.attempt(reader::model);
        reader.problems.throwIfAny();
        return model.orElseThrow();
    }

    /** A model's file as written, with all that it {@code extends} merged into it. */
    public static Node.Mapping merged(FileSource source) {
        ModelReader reader = new ModelReader(source, false);
        Node.Mapping file = reader.merged();
        reader.problems.throwIfAny();
        return file;
    }

    private Node.Mapping merged() {
        return Extensions.withBases(files.document(problems), files, problems);
    }

    private Model model() {
        Node.Mapping written = DecisionTree.spelledOut(Partition.spelledOut(merged()), problems);
        Node.Mapping file = (countsPeople ? PeopleMeasure.addedTo(written) : written)
                .allowOnly(
                        problems,
                        "title",
                        "description",
                        "source",
                        "currency",
                        "extends",
                        "drop",
                        "cycle",
                        "duration",
                        "time",
                        "start_year",
                        "run_in",
                        "counting",
                        "discount_at",
                        "earned_at",
                        "report",
                        "dimensions",
                        "strata",
                        "states",
                        "groups",
                        "parameters",
                        "correlations",
                        "formulas",
                        "traits",
                        "curves",
                        "partition",
                        "tree",
                        "start",
                        "setup",
                        "steps",
                        "measures");
        Model.About about = about(file);
        // A bad timeline is on record; any other lets the rest of the file be checked.
        Timeline timeline =
                problems.attempt(() -> TimelineReader.read(file, warnings)).orElse(Timeline.STAND_IN);
        Compartments compartments = CompartmentReader.read(file, problems, warnings);
        List<Node.Entry> setupSpecs = new ArrayList<>(file.entriesOf("setup"));
        setupSpecs.add(0, Start.step(file));
        List<Node.Entry> stepSpecs = file.require("steps").mapping().entries();

        Moments moments = new Moments(setupSpecs.size(), stepSpecs.size());
        boolean continuous = problems.attempt(() -> ContinuousTime.isAskedFor(file, timeline, problems))
                .orElse(false);
        Clocks clocks = new Clocks(new Terms(), timeline, moments, compartments, continuous);
        ParameterReader parameters = new ParameterReader(
                files,
                compartments,
                names(Stream.of("formulas", "traits")
                        .flatMap(key -> file.entriesOf(key).stream())
                        .toList()),
                problems,
                warnings);
        Vocabulary vocabulary = new Vocabulary(file, parameters.read(file.entriesOf("parameters")), problems);
        NamedCurves curves = new NamedCurves(file, files, clocks, warnings);
        Binder binder = new Binder(clocks, vocabulary, curves, warnings);
        meaning = Optional.of(node -> binder.number(node, Optional.empty(), moments.cycleStart()));
        Counting counting = new Counting(
                clocks, binder, names(stepSpecs), file.read("discount_at", Counting::discountAt, problems));
        MeasureReader measureReader = new MeasureReader(clocks, binder, vocabulary, counting, problems, warnings);
        List<Measure> measures = measureReader.read(file, about.currency());
        MatrixFlows matrices = new MatrixFlows(compartments, vocabulary, warnings);
        TraitReader traits = new TraitReader(file, clocks.terms(), binder, vocabulary, files, problems);
        StepReader steps = new StepReader(
                new FlowReader(clocks, binder, measureReader, traits, problems, warnings),
                matrices,
                problems,
                warnings);
        Dynamics dynamics = new Dynamics(
                steps(setupSpecs, steps, moments::beforeSetupStep),
                steps(stepSpecs, steps, moments::beforeStep),
                measureReader.accruals(),
                counting.withinCycle(),
                matrices.diagonals(),
                vocabulary.traits(),
                continuous);
        Limit.MODEL_CELLS.check(clocks.terms().cells() / EXPRESSION_ALLOWANCE, file.place());

        ReportReader reports = new ReportReader(compartments, counting.usesSimpson() ? timeline.paired() : timeline);
        Report report = problems.attempt(() -> report(file, reports, timeline, measures))
                .orElseGet(reports::plain);
        // A correlation of a parameter that could not be read would seem to name an unknown one.
        StatedUncertainty uncertainty = new StatedUncertainty(
                vocabulary.parameters(),
                vocabulary.hasUnreadableParameters() ? Optional.empty() : file.get("correlations"));
        if (problems.any()) {
            // A sound model's distributions wait for its study, which may replace them.
            uncertainty.check(problems);
            throw Problems.alreadyReported();
        }
        UnmetKeys.warn(clocks.terms().all(), Parameter.values(vocabulary.parameters()), timeline.cycles(), warnings);

        vocabulary.warnOfUnused(warnings);
        curves.warnOfUnused();
        Warnings.check(file, dynamics, clocks, vocabulary.parameters(), measures, warnings);
        Model model = new Model(
                about,
                files.bundle(),
                reports.timeline(),
                compartments,
                report,
                vocabulary.parameters(),
                uncertainty,
                measures,
                dynamics,
                warnings.list());
        Limit.MODEL_CELLS.check(CohortProgram.of(model).cells() / EXPRESSION_ALLOWANCE, file.place());
        if (continuous) {
            EventProgram.of(model);
        }
        return model;
    }

    private Model.About about(Node.Mapping file) {
        return new Model.About(
                file.read("title", Node::text, problems).orElse("Untitled model"),
                file.read("description", Node::text, problems).orElse("").strip(),
                file.read("source", Node::text, problems).orElse("").strip(),
                file.read("currency", Node::text, problems).orElse("$"));
    }

    private static List<String> names(List<Node.Entry> entries) {
        return entries.stream().map(Node.Entry::name).toList();
    }

    private List<Step> steps(List<Node.Entry> specs, StepReader reader, IntUnaryOperator momentOf) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < specs.size(); i++) {
            Node.Entry spec = specs.get(i);
            int moment = momentOf.applyAsInt(i);
            problems.check(() -> steps.add(reader.read(spec.name(), spec.value(), moment)));
        }
        return steps;
    }

    private Report report(Node.Mapping file, ReportReader reports, Timeline timeline, List<Measure> measures) {
        if (timeline.equals(Timeline.STAND_IN)) {
            file.get("report").ifPresent(node -> ReportReader.checkWithoutModel(node, problems));
            return reports.plain();
        }
        Report report = file.get("report")
                .map(node -> reports.read(node, reports.plain(), problems))
                .orElseGet(reports::plain);
        report.horizons()
                .forEach(horizon -> reports.timeline()
                        .checkHorizon(horizon, file.require("duration").place()));
        return ReportReader.financed(
                report, file.get("report"), reports.names(measures, List.of()), problems, warnings);
    }
}
