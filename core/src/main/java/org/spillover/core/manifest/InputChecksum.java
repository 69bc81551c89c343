package org.spillover.core.manifest;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.study.Numbering;
import org.spillover.core.study.Study;

/**
 * A run's inputs are not stored: the tables work them out again from the study's files. A version that drew other
 * numbers, or took a tornado's bars in another order, would set stored results beside the wrong inputs. This sum over
 * some of the runs shows that, and lets rounding pass. Its formula is part of the stored format.
 */
final class InputChecksum {
    /** A prime, so that the runs looked at seldom fall in the same scenario or at the same end of a bar. */
    private static final int RUNS_LOOKED_AT = 23;

    /** An input counts by its logarithm, and one far below this as 0. */
    private static final double SMALL = 1e-6;

    private static final double ROUNDING = 1e-6;

    private InputChecksum() {}

    static Map<String, Double> byPurpose(Study study) {
        Map<String, Double> sums = new LinkedHashMap<>();
        long first = 0;
        for (Numbering.Section section : study.numbering().sections()) {
            long runs = study.grid().points() * section.runsPerPoint();
            long count = Math.min(runs, RUNS_LOOKED_AT);
            double sum = 0;
            for (int at = 0; at < count; at++) {
                sum += ofRun(study, first + (at + 1) * runs / count - 1, at);
            }
            sums.put(section.purpose(), sum);
            first += runs;
        }
        return sums;
    }

    /** The purposes that have a sum in both, and not the same one. */
    static Set<String> differing(Map<String, Double> then, Map<String, Double> now) {
        return then.entrySet().stream()
                .filter(sum -> Math.abs(sum.getValue() - now.getOrDefault(sum.getKey(), sum.getValue())) > ROUNDING)
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Only what the study changes counts, and by name, so a later version may add inputs or reorder them. */
    private static double ofRun(Study study, long run, int position) {
        double[] values;
        try {
            values = study.inputs(run).values();
        } catch (RunFailedException neverStored) {
            return 0;
        }
        double sum = 0;
        for (Input input : study.model().inputs()) {
            if (values[input.index()] != input.value()) {
                double weight = 2 + StrictMath.sin((double) input.name().hashCode() * (position + 1));
                sum += weight * (size(values[input.index()]) - size(input.value()));
            }
        }
        return sum;
    }

    private static double size(double value) {
        return Math.copySign(StrictMath.log1p(Math.abs(value) / SMALL), value);
    }
}
