package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.table.Format;
import org.spillover.core.trace.Trace;
import org.spillover.events.Cycles;

/** A study of the clinic model, with the events that a worker would send and the tables that `run` would print. */
record Example(UUID id, Study study, List<Trace> traces) {
    static final String MODEL = Surroundings.resource("clinic/model.yaml");
    /** Each run has over half a million numbers. */
    static final String COUNTIES = """
            title: Counties
            cycle: 1 year
            duration: 60 years
            dimensions: {county: {from: 1, to: 3100}}
            strata: [county]
            states: {well: {}, sick: {}}
            parameters: {prevent: false}
            start: {well: county}
            steps:
              year: [{from: well, to: sick, probability: "if(prevent, 0.01, 0.02)"}]
            measures:
              care: {kind: cost, per_year: {sick: 4000}}
              visits: {kind: cost, per_year: {well: 100}}
              qalys: {kind: health, per_year: {well: 1, sick: 0.7}}
            """;

    static final String STUDY = """
            name: Prevention
            model: clinic
            scenarios:
              usual care: {}
              prevention: {prevent: true}
            """;

    /** Usual care against prevention, and whatever more a study file may say. */
    static Example of(String more) {
        return of(MODEL, more);
    }

    /** The same, with a measure that no run has without its baseline. */
    static Example readingBaseline(String more) {
        return of(MODEL + "  deaths_averted: {formula: baseline(deaths) - deaths}\n", more);
    }

    static Example of(String modelFile, String more) {
        Model model = ModelReader.read(bundle("model.yaml", modelFile));
        Study study = Analyses.readStudy(bundle("study.yaml", STUDY + more), (reference, at) -> model);
        return new Example(UUID.randomUUID(), study, StudyRunner.of(study).run(0, (int) study.runs()));
    }

    static Bundle bundle(String name, String text) {
        return Bundle.of(name, text.getBytes(UTF_8), Map.of());
    }

    int runs() {
        return traces.size();
    }

    Cycles whole(int firstRun, int runs) {
        return slice(firstRun, runs, 0, study.layout().cycles() + 1);
    }

    Cycles slice(int firstRun, int runs, int firstCycle, int endCycle) {
        List<Trace> some = traces.subList(firstRun, firstRun + runs);
        double[] values = some.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.copyCycles(firstCycle, endCycle)))
                .toArray();
        List<double[]> solved = endCycle > study.layout().cycles()
                ? some.stream().map(Trace::solved).toList()
                : List.of();
        return new Cycles(
                id,
                firstRun,
                runs,
                firstCycle,
                endCycle - firstCycle,
                study.layout().width(),
                values,
                solved);
    }

    /** @param query as in a URL, with nothing that needs escaping */
    String printed(String table, Format format, String query) throws IOException {
        Map<String, List<String>> parameters = new HashMap<>();
        for (String pair : query.split("&")) {
            if (!pair.isEmpty()) {
                parameters
                        .computeIfAbsent(pair.split("=")[0], name -> new ArrayList<>())
                        .add(pair.split("=")[1]);
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            Tables.of(study, runs)
                    .export(TableName.parse(table), Analyses.query(study, parameters), format)
                    .writeTo(out);
        }
        return out.toString(UTF_8);
    }

    String path(String rest) {
        return "/api/v1/results/" + id + rest;
    }
}
