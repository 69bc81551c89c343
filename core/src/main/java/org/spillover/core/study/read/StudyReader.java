package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.check.Warnings;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.model.read.ReportReader;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Numbering;
import org.spillover.core.study.Numbering.Section;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.ReportedMeasure;

/** Reads a study file. A bad part gives way to a harmless one, so that the rest is still checked. */
public final class StudyReader {
    private static final int LONGEST_NAME = 200;
    private static final List<String> KEYS = List.of(
            "name description model set baseline scenarios grid levers uncertainty report outcome per_person keep"
                    .split(" "));

    private final Problems problems = new Problems();
    private final Problems warnings = new Problems();
    private final OpenedFiles files;
    private final Node.Mapping file;

    private final List<PartReader> partReaders;

    private StudyReader(FileSource source, List<PartReader> partReaders) {
        this.partReaders = partReaders;
        this.files = new OpenedFiles(source);
        this.file = files.document(problems);
    }

    /** @param partReaders in the order in which their runs are numbered */
    public static Study read(FileSource source, ModelResolver models, List<PartReader> partReaders) {
        return new StudyReader(source, partReaders).study(models);
    }

    private Study study(ModelResolver models) {
        if (!file.has("model") && file.has("states")) {
            throw file.error("This is a model, not a study. A study names its model: 'model: "
                    + file.place().file() + "'.");
        }
        file.allowOnly(
                problems,
                Stream.concat(KEYS.stream(), partReaders.stream().map(PartReader::key))
                        .toArray(String[]::new));
        Optional<String> name = part("name", StudyReader::name);
        String description = part("description", node -> node.text().strip()).orElse("");
        Keep keep = part("keep", StudyReader::keep).orElse(Keep.CYCLES);
        Optional<Model> model = problems.attempt(() -> {
            Node reference = file.require("model");
            Model named = models.resolve(reference.text().strip(), reference.place());
            return part("per_person", Node::bool).orElse(false) ? ModelReader.countingPeople(named) : named;
        });
        requireOutcome();
        Design design = model.flatMap(this::design).orElseThrow(this::faultsWithoutDesign);
        Effect.usualIn(design.model())
                .flatMap(measure -> Effect.of(measure, design.model(), Optional.empty())
                        .doubt(ReportedMeasure.of(design.model(), design.report())
                                .get(measure)))
                .ifPresent(doubt -> warnings.add(file.require("model").place(), doubt));
        Sampling sampling = new SamplingReader(design, files, problems, warnings).read(file.get("uncertainty"));
        Optional<Outcome> outcome =
                part("outcome", node -> new OutcomeReader(design, warnings).outcome(node, problems));
        StudyDraft draft = new StudyDraft(design, sampling, outcome, files, problems, warnings);
        List<StudyPart> parts = new ArrayList<>();
        for (PartReader reader : partReaders) {
            check(reader.key(), (node, unused) -> reader.read(node, draft).ifPresent(parts::add));
        }
        Warnings.at(design.model(), design.extremes())
                .forEach(found -> warnings.add(found.place(), "With this study's values: " + found.cause()));
        Study.Heading heading = new Study.Heading(
                name.orElse(design.model().title()), description, keep, files.bundle(), warnings.list());
        Study study = new Study(heading, design, sampling, outcome, parts);
        checkSize(study.numbering());
        checkEngine(study);
        problems.throwIfAny();
        return study;
    }

    /** Empty without the scenarios' names, since every mention of one would then be a false error. */
    private Optional<Design> design(Model model) {
        Report report =
                part("report", node -> ReportReader.read(node, model, problems)).orElse(model.report());
        GridReader grids = new GridReader(model, problems, warnings);
        Grid grid = problems.attempt(() -> grids.read(file)).orElse(Grid.NONE);
        return new ScenarioReader(model, files, problems, warnings)
                .read(file)
                .map(scenarios -> grids.reconcile(grid, scenarios))
                .map(scenarios -> new Design(
                        model,
                        ReportReader.financed(
                                report,
                                file.get("report"),
                                ReportReader.names(model, scenarios.names()),
                                problems,
                                warnings),
                        TraceLayout.of(model, report.by()),
                        scenarios,
                        grid));
    }

    /** The model or the scenarios could not be read. Adds what is wrong whatever they turn out to be. */
    private BadInputException faultsWithoutDesign() {
        problems.check(() -> ScenarioReader.checkWithoutModel(file));
        check("report", ReportReader::checkWithoutModel);
        check("uncertainty", SamplingReader::request);
        check("outcome", OutcomeReader::keys);
        partReaders.forEach(reader -> check(reader.key(), reader::checkWithoutModel));
        return new BadInputException(problems.list());
    }

    private void requireOutcome() {
        for (Node.Entry entry : file.entries()) {
            if (!file.has("outcome")
                    && partReaders.stream()
                            .anyMatch(reader ->
                                    reader.needsOutcome() && reader.key().equals(entry.name()))) {
                problems.add(
                        entry.key().place(),
                        "A " + entry.name()
                                + " needs an 'outcome' to study, such as {scenario: NAME, measure: total_cost}.");
            }
        }
    }

    private void checkEngine(Study study) {
        if (!file.has("individuals")) {
            if (study.model().needsIndividuals()) {
                problems.add(
                        file.require("model").place(),
                        "This model has traits, continuous time, or time in state without a 'tunnel', which a cohort"
                                + " cannot follow. Add 'individuals: {people: 100000}' to the study.");
            }
            return;
        }
        if (study.keep() == Keep.TOTALS) {
            problems.add(
                    file.require("keep").place(),
                    "Individuals are pooled cycle by cycle before they are valued, so they need 'keep: cycles'.");
        }
        if (study.chance()) {
            problems.add(file.require("uncertainty").place(), "Individuals move by chance already. Remove 'chance'.");
        }
    }

    private void checkSize(Numbering numbering) {
        double runs = numbering.points()
                * numbering.sections().stream()
                        .mapToDouble(Section::runsPerPoint)
                        .sum();
        Node largest = file.get("grid")
                .or(() -> file.get("levers"))
                .or(() -> file.get("uncertainty"))
                .or(() -> file.get("scenarios"))
                .orElse(file);
        problems.check(() -> Limit.RUNS.check(runs, largest.place()));
    }

    private <T> Optional<T> part(String key, Function<Node, T> read) {
        return file.read(key, read, problems);
    }

    private void check(String key, BiConsumer<Node, Problems> check) {
        file.get(key).ifPresent(node -> problems.check(() -> check.accept(node, problems)));
    }

    private static String name(Node written) {
        String name = written.text().strip();
        if (name.length() > LONGEST_NAME) {
            throw written.error("A name has at most " + LONGEST_NAME + " characters. Put the rest in 'description'.");
        }
        return name;
    }

    private static Keep keep(Node written) {
        return switch (written.text()) {
            case "cycles" -> Keep.CYCLES;
            case "totals" -> Keep.TOTALS;
            default ->
                throw written.error(Suggestion.unknown("choice for keep", written.text(), List.of("cycles", "totals")));
        };
    }
}
