package org.spillover.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Sampling;

/**
 * Gives runs their inputs, in layers: the model's values, the study's {@code set}, the scenario's own, the grid point, and
 * last a draw or an analysis's variant.
 */
final class InputValues {
    private final Design design;
    private final Sampling sampling;
    private final Numbering numbering;
    private final Map<String, ExtraRuns> extraRuns;
    private final double[] sharedValues;

    /** @param extraRuns by their purpose */
    InputValues(Design design, Sampling sampling, Numbering numbering, Map<String, ExtraRuns> extraRuns) {
        this.design = design;
        this.sampling = sampling;
        this.numbering = numbering;
        this.extraRuns = extraRuns;
        this.sharedValues = design.sharedValues();
    }

    double[] ofScenario(int scenario) {
        double[] values = sharedValues.clone();
        design.scenarios().own().get(scenario).applyTo(values);
        return values;
    }

    /** Consecutive runs of one draw share its sampling. */
    List<RunInputs> of(long[] runs) {
        RunId[] ids = new RunId[runs.length];
        int[] draws = new int[runs.length];
        int[] drawOf = new int[runs.length];
        int distinct = 0;
        for (int at = 0; at < runs.length; at++) {
            ids[at] = numbering.idOf(runs[at]);
            if (isDrawn(ids[at]) && (distinct == 0 || draws[distinct - 1] != ids[at].draw())) {
                draws[distinct++] = ids[at].draw();
            }
            drawOf[at] = distinct - 1;
        }
        double[][] drawn = sampling.draw(Arrays.copyOf(draws, distinct));
        List<RunInputs> inputs = new ArrayList<>(runs.length);
        for (int at = 0; at < runs.length; at++) {
            RunId id = ids[at];
            double[] values = valuesBeforeDrawing(id);
            OptionalLong chanceSeed = OptionalLong.empty();
            if (isDrawn(id)) {
                sampling.applyTo(runs[at], id.scenario(), drawn[drawOf[at]], values);
                chanceSeed = sampling.chanceSeed(id.draw());
            }
            inputs.add(new RunInputs(runs[at], values, chanceSeed));
        }
        return inputs;
    }

    private boolean isDrawn(RunId id) {
        return id.isMain() && sampling.draws() > 0;
    }

    private double[] valuesBeforeDrawing(RunId id) {
        double[] values = ofScenario(id.scenario());
        design.grid().applyTo(id.point(), id.scenario() == design.scenarios().baseline(), values);
        if (!id.isMain()) {
            Objects.requireNonNull(extraRuns.get(id.purpose())).applyTo(id.draw(), id.scenario(), values);
        }
        return values;
    }
}
