package org.spillover.core.validation;

import java.util.Optional;
import org.spillover.core.input.Place;

/**
 * One entry of a model's {@code published.yaml}.
 *
 * @param within the relative difference that still agrees
 * @param plusOrMinus the absolute difference that still agrees
 */
record Figure(
        String name,
        String unit,
        String source,
        String note,
        Optional<Published> published,
        double within,
        double plusOrMinus,
        Role role,
        Derivation derivation,
        Result recorded,
        Place place) {

    Verdict verdict(Result ours) {
        if (published.isEmpty()) {
            return Verdict.NOT_PUBLISHED;
        }
        return switch (role) {
            case CALIBRATION_TARGET -> Verdict.CALIBRATION_TARGET;
            case COMPARISON -> Verdict.COMPARISON;
            case TEST, SELECTED_ON -> agrees(published.get(), ours) ? Verdict.AGREES : Verdict.DOES_NOT_REPRODUCE;
        };
    }

    private boolean agrees(Published printed, Result ours) {
        if (printed instanceof Published.Word word) {
            return ours.equals(new Result.Word(word.text()));
        }
        return printed.difference(ours).stream().anyMatch(gap -> Math.abs(gap) <= plusOrMinus)
                || printed.relativeDifference(ours).stream().anyMatch(gap -> Math.abs(gap) <= within);
    }
}
