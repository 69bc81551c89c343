package org.spillover.core.analysis.information;

import java.util.List;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.study.Study;

/** A study's inputs at one grid point. Draws are a function of the seed, so they are made again and not stored. */
record StudyInputs(Study study, int point) implements DrawnInputs {
    @Override
    public List<String> names() {
        return study.drawnInputs().stream().map(Input::name).toList();
    }

    @Override
    public double[] of(int draw) {
        return study.drawnValues(draw);
    }

    @Override
    public double[] inScenario(int draw, int scenario) {
        return study.inputs(study.runOf(point, draw, scenario)).values();
    }

    @Override
    public long seed() {
        return study.seed();
    }
}
