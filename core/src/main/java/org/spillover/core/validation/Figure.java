package org.spillover.core.validation;

import java.util.Optional;
import org.spillover.core.input.Place;

/**
 * One entry of a model's {@code published.yaml}.
 *
 * @param within the relative difference that still agrees
 * @param plusOrMinus the absolute difference that still agrees
 * @param calibrated whether an input was fitted to this figure
 */
record Figure(
        String name,
        String unit,
        String source,
        String note,
        Optional<Published> published,
        double within,
        double plusOrMinus,
        boolean calibrated,
        Derivation derivation,
        Result recorded,
        Place place) {

    Verdict verdict(Result ours) {
        if (published.isEmpty()) {
            return Verdict.NOT_PUBLISHED;
        }
        if (calibrated) {
            return Verdict.CALIBRATION_TARGET;
        }
        return agrees(published.get(), ours) ? Verdict.AGREES : Verdict.DOES_NOT_REPRODUCE;
    }

    private boolean agrees(Published printed, Result ours) {
        if (printed instanceof Published.Word word) {
            return ours.equals(new Result.Word(word.text()));
        }
        return printed.difference(ours).stream().anyMatch(gap -> Math.abs(gap) <= plusOrMinus)
                || printed.relativeDifference(ours).stream().anyMatch(gap -> Math.abs(gap) <= within);
    }
}
