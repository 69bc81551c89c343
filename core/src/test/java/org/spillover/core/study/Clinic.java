package org.spillover.core.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.trace.Trace;

/** A model small enough to work out by hand: 1,000 people, of whom a fixed share die each year, fewer if treated. */
public final class Clinic {
    public static final String TEXT = """
            title: Clinic
            cycle: 1 year
            duration: 10 years
            report: {horizons: [2, 10], qaly_value: 1000}
            dimensions: {payer: [private, public], sex: [female, male]}
            strata: [payer, sex]
            states: {well: {}, dead: {absorbing: true}}
            parameters:
              treated: false
              regimen: {value: old, one_of: [old, new, none]}
              first_year: {value: 1, min: 1, max: 9, whole: true}
              price: {value: 100, min: 0}
              death_risk: {value: 0.1, min: 0, uncertainty: "beta(sd: 0.02)"}
              relative_risk: {value: 0.5, min: 0, uncertainty: "lognormal(cv: 10%)"}
              care: {by: payer, value: {private: 10, public: 20}, min: 0}
              mix: {by: payer, value: {private: 0.6, public: 0.4}, min: 0, max: 1, uncertainty: "dirichlet(n: 100)"}
            formulas:
              on_drug: treated and regimen != none and year >= first_year
            start: [{to: well, number: "1000 * mix * if(sex == female, 0.25, 0.75)"}]
            steps:
              year: [{from: well, to: dead, probability: "death_risk * if(on_drug, relative_risk, 1)", earns: {deaths: 1}}]
            measures:
              care_cost: {kind: cost, per_year: care}
              drug_cost: {kind: cost, per_year: price * on_drug}
              qalys: {kind: health, per_year: 1}
              deaths: {kind: count}
              living: {kind: stock, people: 1}
            """;
    public static final Model MODEL = model(TEXT);
    public static final String PAIR = "scenarios: {usual: {}, drug: {treated: true}}\n";

    private Clinic() {}

    public static Model model(String text) {
        return ModelReader.read(Bundle.of("model.yaml", text.getBytes(UTF_8), Map.of()));
    }

    /** The text starts on line 2. */
    public static Study study(String text) {
        return study(MODEL, text);
    }

    public static Study study(Model model, String text) {
        return Analyses.readStudy(files(text, Map.of()), (reference, at) -> model);
    }

    public static Study study(String text, String table) {
        return Analyses.readStudy(files(text, Map.of("table.csv", table.getBytes(UTF_8))), (reference, at) -> MODEL);
    }

    private static Bundle files(String text, Map<String, byte[]> tables) {
        return Bundle.of("study.yaml", ("model: clinic\n" + text).getBytes(UTF_8), tables);
    }

    public static List<String> errors(String text) {
        return catchThrowableOfType(BadInputException.class, () -> study(text)).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    public static double input(Study study, long run, String name) {
        return study.inputs(run)
                .values()[
                study.model().inputsNamed(name, Place.of("test")).get(0).index()];
    }

    public static List<Trace> traces(Study study) {
        return StudyRunner.of(study).run(0, (int) study.runs());
    }

    /** The years lived by each person at the start, when a share {@code risk} dies at the end of each. */
    public static double yearsLived(double risk, int years, double discount) {
        double ratio = (1 - risk) / (1 + discount);
        return (1 - Math.pow(ratio, years)) / (1 - ratio);
    }
}
