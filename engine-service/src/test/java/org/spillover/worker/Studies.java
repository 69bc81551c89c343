package org.spillover.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;

/** Studies of a two-state model over a square of cells whose side a test chooses. An `onset` above 1 makes a run fail. */
final class Studies {
    private Studies() {}

    static Study of(int cycles, int side, String design) {
        Model model = ModelReader.read(bundle("""
                cycle: 1 day
                duration: %d cycles
                dimensions: {cell: {from: 1, to: %d}, layer: {from: 1, to: %d}}
                strata: [cell, layer]
                states: {well: {}, sick: {}}
                parameters: {onset: 0.001}
                start: {well: 1000 * cell * layer}
                steps:
                  day:
                    - {from: well, to: sick, probability: onset}
                    - {from: sick, to: well, probability: 0.002}
                measures:
                  care_cost: {kind: cost, per_year: {sick: 100}}
                """.formatted(cycles, side, side)));
        return Analyses.readStudy(
                bundle("name: Test\nmodel: test\nscenarios: {only: {}}\n" + design), (name, at) -> model);
    }

    static Study ofRuns(int runs, int cycles) {
        return of(cycles, 2, "grid: {onset: {from: 0.001, to: 0.5, steps: " + runs + "}}");
    }

    private static Bundle bundle(String yaml) {
        return Bundle.of("test.yaml", yaml.getBytes(UTF_8), Map.of());
    }
}
