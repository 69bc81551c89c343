package org.spillover.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spillover.core.table.Figures;

/** A figure with our result for it. */
record Finding(String model, Figure figure, Result ours) {

    Verdict verdict() {
        return figure.verdict(ours);
    }

    /** Whether ours is held to the published figure, so that it either agrees or does not. */
    boolean judged() {
        return verdict() == Verdict.AGREES || verdict() == Verdict.DOES_NOT_REPRODUCE;
    }

    @Nullable
    String roleCell() {
        return figure.published().isPresent() ? figure.role().toString() : null;
    }

    @Nullable
    Double within() {
        return judged() && figure.within() > 0 ? figure.within() : null;
    }

    @Nullable
    Double plusOrMinus() {
        return judged() && figure.plusOrMinus() > 0 ? figure.plusOrMinus() : null;
    }

    String toleranceText() {
        if (!judged()) {
            return "";
        }
        List<String> allowed = new ArrayList<>();
        if (figure.within() > 0) {
            allowed.add(Figures.rounded(100 * figure.within()) + "%");
        }
        if (figure.plusOrMinus() > 0) {
            allowed.add(
                    figure.unit().equals("share")
                            ? Figures.rounded(100 * figure.plusOrMinus()) + " points"
                            : spoken(figure.plusOrMinus()));
        }
        return allowed.isEmpty() ? "none" : String.join(" or ", allowed);
    }

    Optional<String> departure() {
        if (ours.matches(figure.recorded())) {
            return Optional.empty();
        }
        return Optional.of(figure.place() + ": '" + figure.name() + "' is now " + exact(ours) + ", but "
                + exact(figure.recorded()) + " is recorded.");
    }

    /** One number as a number, and anything else as text. */
    @Nullable
    Object publishedCell() {
        return figure.published()
                .<Object>map(printed -> printed instanceof Published.Range range && range.from() == range.to()
                        ? range.from()
                        : printed.describe(Figures::exact))
                .orElse(null);
    }

    @Nullable
    Double difference() {
        return figure.published()
                .flatMap(printed -> boxed(printed.difference(ours)))
                .orElse(null);
    }

    @Nullable
    Double relativeDifference() {
        return figure.published()
                .flatMap(printed -> boxed(printed.relativeDifference(ours)))
                .orElse(null);
    }

    String publishedText() {
        return figure.published().map(printed -> printed.describe(this::spoken)).orElse("");
    }

    String oursText() {
        return ours instanceof Result.Amount amount ? spoken(amount.value()) : exact(ours);
    }

    /** In points for a share, in years for a year, and otherwise in percent. */
    String differenceText() {
        Double absolute = difference();
        Double relative = relativeDifference();
        if (absolute == null) {
            return "";
        }
        return switch (figure.unit()) {
            case "share" -> tenths(100 * absolute) + " points";
            case "year" -> Figures.change(absolute, "");
            default -> relative == null ? Figures.change(absolute, "") : tenths(100 * relative) + "%";
        };
    }

    private String spoken(double value) {
        boolean money =
                figure.unit().length() == 1 && Character.getType(figure.unit().charAt(0)) == Character.CURRENCY_SYMBOL;
        return switch (figure.unit()) {
            case "share" -> String.format(Locale.ROOT, "%.1f%%", 100 * value);
            case "year" -> Figures.exact(value);
            default -> Figures.amount(value, money ? figure.unit() : "");
        };
    }

    private static String tenths(double value) {
        return Math.abs(value) < 0.05 ? "0.0" : String.format(Locale.ROOT, "%+.1f", value);
    }

    private static String exact(Result result) {
        return result instanceof Result.Amount amount && Double.isFinite(amount.value())
                ? Figures.exact(amount.value())
                : result.cell().toString();
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findAny();
    }
}
