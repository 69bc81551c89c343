package org.spillover.cli.modelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.terminal.Words;
import org.spillover.core.answers.Analyses;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.cohort.CohortSimulator;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.files.Yaml;
import org.spillover.core.model.Model;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelCheck;
import org.spillover.core.study.read.ModelResolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Check a model or a study, and say how many runs it makes.",
            "Every error is reported at once. A few runs are then tried, since a bad probability shows only in one."
        },
        footer = {"  spillover check model.yaml", "  spillover check study.yaml"})
public final class CheckCommand extends Subcommand {
    private static final int MOST_SCENARIOS_TRIED = 64;
    private static final String A_FEW_PEOPLE = """
            model: model.yaml
            individuals: {people: 1000}
            scenarios: {its own values: {}}
            """;

    @Parameters(paramLabel = "FILE", description = "A model file or its folder, or a study file.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Path file;

    @Override
    protected void run() throws IOException {
        Path path = Files.isDirectory(file) ? file.resolve("model.yaml") : file;
        FileSource source = FileSource.at(path);
        String findings = isModel(source)
                ? check(ModelCheck.read(surroundings().catalog().behind(source)))
                : check(Analyses.readStudy(
                        source, ModelResolver.local(surroundings().catalog(), path)));
        console().print(path + " is " + findings);
    }

    /** By its keys, so that a file that lacks or misspells some is still told what is wrong with it. */
    private static boolean isModel(FileSource source) {
        return Yaml.parse(source.mainFile(), source.main(), new Problems()) instanceof Node.Mapping keys
                && count(keys, "states", "steps", "extends", "cycle", "duration", "parameters", "measures", "title")
                        > count(keys, "model", "scenarios", "baseline", "set", "grid", "name");
    }

    private static long count(Node.Mapping mapping, String... keys) {
        return Stream.of(keys).filter(mapping::has).count();
    }

    private String check(Model model) {
        console().warn(model.warnings());
        tryOwnValues(model);
        return "a valid model: " + Words.count(model.states().size(), "state") + ", "
                + Words.count(model.parameters().size(), "parameter") + ", "
                + Words.count(model.timeline().cycles(), "cycle") + ". It ran with its own values.";
    }

    private static void tryOwnValues(Model model) {
        if (model.needsIndividuals()) {
            Bundle study = Bundle.of("a trial of the model", A_FEW_PEOPLE.getBytes(UTF_8), Map.of());
            StudyRunner.of(Analyses.readStudy(study, (reference, at) -> model)).run(0, 1);
        } else {
            new CohortSimulator(model, model.report().by())
                    .run(List.of(new RunInputs(0, model.defaults(), OptionalLong.empty())));
        }
    }

    private String check(Study study) {
        console().warn(study);
        int tried = tryRuns(study);
        return "a valid study of " + Words.count(study.runs(), "run") + ": " + size(study) + ". "
                + (tried == study.runs()
                        ? "Each was tried."
                        : tried + " of them " + (tried == 1 ? "was" : "were") + " tried, and passed.");
    }

    /** The scenarios at the grid's first and last points, where its extremes usually are. */
    private static int tryRuns(Study study) {
        StudyRunner runner = StudyRunner.of(study);
        int scenarios = Math.min(study.scenarios().size(), MOST_SCENARIOS_TRIED);
        runner.run(0, scenarios);
        if (study.grid().points() == 1) {
            return scenarios;
        }
        runner.run(study.runOf(study.grid().points() - 1, 0, 0), scenarios);
        return 2 * scenarios;
    }

    private static String size(Study study) {
        List<String> factors =
                new ArrayList<>(List.of(Words.count(study.scenarios().size(), "scenario")));
        if (study.grid().points() > 1) {
            factors.add(Words.count(study.grid().points(), "grid point"));
        }
        if (study.draws() > 0) {
            factors.add(Words.count(study.draws(), "draw"));
        }
        study.individuals()
                .ifPresent(people ->
                        factors.add(people.blocks() + (people.interacting() ? " populations" : " blocks of people")));
        long others = study.runs() - study.mainRuns();
        return String.join(" × ", factors) + (others > 0 ? ", and " + Words.number(others) + " for its analyses" : "");
    }
}
