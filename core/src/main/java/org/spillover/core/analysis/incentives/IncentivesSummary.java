package org.spillover.core.analysis.incentives;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.report.CaseWording;
import org.spillover.core.table.TextPage;

/** One scenario's game in sentences: where payers settle, what is best, and what would get them there. */
record IncentivesSummary(Incentives incentives, Query query, int scenario, Game game) {
    private static final int MOST_SETTINGS = 6;
    private static final int MOST_EQUILIBRIA = 5;

    void writeTo(TextPage page) throws IOException {
        int[] settings = game.points(query).stream()
                .filter(point -> game.settingOf(point) == point && game.isKnown(point))
                .toArray();
        for (int setting : IntStream.of(settings).limit(MOST_SETTINGS).toArray()) {
            String others = values(setting, axis -> !incentives.decides(axis));
            page.paragraph("Incentives"
                    + (query.study().scenarios().size() > 2
                            ? " in " + query.study().scenarios().get(scenario)
                            : "")
                    + (others.isEmpty() ? "" : ", with " + others));
            List<Integer> points = game.points(query).stream()
                    .filter(point -> game.settingOf(point) == setting)
                    .boxed()
                    .toList();
            writeEquilibria(points, page);
            if (game.hasSocialValue()) {
                writeBest(points, page);
            }
        }
        if (settings.length > MOST_SETTINGS) {
            page.line("The table 'incentives' has the other " + (settings.length - MOST_SETTINGS) + " settings.");
        }
    }

    private void writeEquilibria(List<Integer> points, TextPage page) throws IOException {
        List<Integer> equilibria = points.stream()
                .filter(game::isEquilibrium)
                .sorted(Comparator.comparingDouble(game::valueLost))
                .toList();
        if (equilibria.isEmpty()) {
            int nearest = cheapest(points);
            page.line("The payers settle nowhere: at every point, one would rather change. They come nearest at "
                    + choices(nearest) + ", where they could gain " + money(game.regrets(nearest)) + " by changing.");
        } else if (equilibria.size() == 1) {
            page.line("The payers settle at " + outcome(equilibria.get(0)));
        } else {
            page.line("The payers could settle at any of " + CaseWording.count(equilibria.size()) + " points"
                    + (equilibria.size() > MOST_EQUILIBRIA ? ", among them:" : ":"));
            for (int at = 0; at < equilibria.size(); at++) {
                if (at < MOST_EQUILIBRIA - 1 || at == equilibria.size() - 1) {
                    page.line("  " + outcome(equilibria.get(at)));
                }
            }
        }
    }

    private String outcome(int point) {
        if (!game.hasSocialValue()) {
            return choices(point) + ".";
        }
        return choices(point)
                + (game.valueLost(point) == 0
                        ? ", which loses nothing."
                        : ", which loses " + money(game.valueLost(point)) + " of net social value.");
    }

    private void writeBest(List<Integer> points, TextPage page) throws IOException {
        int best = cheapest(
                points.stream().filter(point -> game.valueLost(point) == 0).toList());
        page.line("Best for society is " + choices(best) + ", worth " + money(game.socialValue(best)) + " over "
                + CaseWording.years(query.longestHorizon()) + ".");
        if (!game.isEquilibrium(best)) {
            page.line("To choose it, "
                    + IntStream.range(0, incentives.players().size())
                            .mapToObj(player -> incentives.players().get(player).payer() + " would need "
                                    + (game.regret(player, best) == 0 ? "nothing" : money(game.regret(player, best))))
                            .collect(joining("; "))
                    + ".");
        }
    }

    private int cheapest(List<Integer> points) {
        return points.stream().min(Comparator.comparingDouble(game::regrets)).orElseThrow();
    }

    private String choices(int point) {
        return values(point, incentives::decides);
    }

    private String values(int point, IntPredicate axes) {
        return String.join(", ", query.page().inWords(point, axes));
    }

    private String money(double amount) {
        return new CaseWording(query).money(amount);
    }
}
