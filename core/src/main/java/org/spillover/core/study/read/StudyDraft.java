package org.spillover.core.study.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.study.design.Settings;

/**
 * A study as far as it has been read when the analyses read their keys.
 *
 * @param outcome empty if the file has none, or a bad one
 * @param files the tables that the study may name
 */
public record StudyDraft(
        Design design,
        Sampling sampling,
        Optional<Outcome> outcome,
        OpenedFiles files,
        Problems problems,
        Problems warnings) {
    /** The parameter that an analysis varies, which the grid must then leave alone. */
    public NamedInputs varied(Node name) {
        NamedInputs parameter = NamedInputs.of(design.model(), name, warnings);
        design.grid().refuse(parameter);
        return parameter;
    }

    /** Values for parameters, written as under {@code set}. */
    public Settings settings(Node written) {
        return new ScenarioReader(design.model(), files, problems, warnings).values(written);
    }

    /** The scenarios that the outcome reads. */
    public List<Integer> compared() {
        return outcome.map(Outcome::scenariosNeeded).orElse(List.of());
    }

    /** A parameter that tells the compared scenarios apart varies in the outcome's alone; any other, in them all. */
    public Set<Integer> scenariosVarying(NamedInputs parameter) {
        Scenarios scenarios = design.scenarios();
        boolean distinguishes = compared().stream()
                .anyMatch(scenario -> scenarios.own().get(scenario).indexes().intersects(parameter.indexes()));
        if (!distinguishes) {
            return Set.copyOf(compared());
        }
        int scenario = outcome.orElseThrow().scenario();
        warnings.add(
                parameter.place(),
                "A compared scenario sets '" + parameter.name() + "' itself, so it is varied in '"
                        + scenarios.names().get(scenario) + "' alone.");
        return Set.of(scenario);
    }
}
