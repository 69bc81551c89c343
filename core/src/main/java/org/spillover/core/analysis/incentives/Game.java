package org.spillover.core.analysis.incentives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.PeriodFigures;
import org.spillover.core.analysis.estimate.PeriodFigures.Figure;
import org.spillover.core.analysis.incentives.Incentives.Player;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.study.design.Grid;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/**
 * One scenario's payoffs at every point. Axes that nobody decides are the setting: payers choose, and society's best is
 * found, within each of their combinations.
 */
final class Game {
    private final Incentives incentives;
    private final Grid grid;
    private final Interest[] players;
    private final Interest society;

    /** What one party gains at each point, and the most that it could by moving some axes. */
    private final class Interest {
        private final IntPredicate moves;
        private final double[] gains = filled(Double.NaN);
        private final double[] highest = filled(Double.NEGATIVE_INFINITY);
        private double largestTotal;

        Interest(IntPredicate moves) {
            this.moves = moves;
        }

        /** @param cost where its cost stands among the figures, before its QALYs */
        void add(Case result, int cost, double qalyValue) {
            int point = result.point();
            double gain = qalyValue * result.delta(cost + 1).mean()
                    - result.delta(cost).mean();
            double total = qalyValue * result.size(cost + 1) + result.size(cost);
            largestTotal = Math.max(largestTotal, total);
            gains[point] = Rounding.beyond(gain, total);
            int first = grid.firstAlong(point, moves);
            highest[first] = Math.max(highest[first], gains[point]);
        }

        double shortfall(int point) {
            return Rounding.beyond(highest[grid.firstAlong(point, moves)] - gains[point], largestTotal);
        }
    }

    /** How many of each setting's points have finished, at the setting's first point. */
    private final int[] finished;

    private final int pointsInASetting;
    private final boolean hasSocialValue;

    /** Reads every value of the decided levers, and the settings that the query keeps. */
    Game(Incentives incentives, Query query, MainRuns runs, int scenario) {
        this.incentives = incentives;
        this.grid = query.study().grid();
        this.players = incentives.players().stream()
                .map(player -> new Interest(player.axes()::contains))
                .toArray(Interest[]::new);
        this.society = new Interest(incentives::decides);
        this.finished = new int[grid.points()];
        this.pointsInASetting = IntStream.range(0, grid.axes().size())
                .filter(incentives::decides)
                .map(axis -> grid.axes().get(axis).size())
                .reduce(1, Math::multiplyExact);
        this.hasSocialValue = query.measure(ReportedMeasure.NET_SOCIAL_VALUE).isPresent();
        double socialQalyValue = hasSocialValue ? query.report().qalyValue().orElseThrow() : Double.NaN;
        figures(incentives, query).forEach(runs, points(query), List.of(scenario), result -> {
            for (int at = 0; at < players.length; at++) {
                players[at].add(result, 2 * at, incentives.players().get(at).qalyValue());
            }
            society.add(result, 2 * players.length, socialQalyValue);
            finished[settingOf(result.point())]++;
        });
    }

    /** In doubles for each point. */
    static int footprint(int players) {
        return 2 * (players + 1) + 1;
    }

    /** Cost and QALYs, for each player and then for everybody. */
    static PeriodFigures figures(Incentives incentives, Query query) {
        int cost = query.valuation().totalCost();
        // A model without QALYs puts no value on them, so any measure may stand in.
        int qalys = query.measure(ReportedMeasure.QALYS).orElse(cost);
        List<Player> parties = new ArrayList<>(incentives.players());
        parties.add(new Player(Valuation.ALL, List.of(), OptionalDouble.empty(), 0));
        List<Figure> figures = new ArrayList<>();
        for (Player party : parties) {
            Period period = Period.upTo(
                    party.horizon().orElse(query.longestHorizon()),
                    query.study().model().timeline());
            figures.add(new Figure(period, query.rowOf(party.payer()), cost));
            figures.add(new Figure(period, query.rowOf(party.payer()), qalys));
        }
        return new PeriodFigures(query, figures);
    }

    /** Every point of the settings that the query keeps. */
    Points points(Query query) {
        return Points.of(
                grid,
                IntStream.range(0, grid.axes().size())
                        .mapToObj(axis -> incentives.decides(axis)
                                ? new Points.Kept(grid.axes().get(axis).size(), position -> position)
                                : query.page().axis(axis))
                        .toList());
    }

    /** Whether every point of its setting has finished, without which nothing can be said of this one. */
    boolean isKnown(int point) {
        return finished[settingOf(point)] == pointsInASetting;
    }

    /** The first point at which the axes that nobody decides are as they are at this one. */
    int settingOf(int point) {
        return grid.firstAlong(point, incentives::decides);
    }

    double payoff(int player, int point) {
        return players[player].gains[point];
    }

    double regret(int player, int point) {
        return players[player].shortfall(point);
    }

    /** What it takes to keep every payer at a point. */
    double regrets(int point) {
        return IntStream.range(0, players.length)
                .mapToDouble(player -> regret(player, point))
                .sum();
    }

    boolean isEquilibrium(int point) {
        return regrets(point) == 0;
    }

    boolean hasSocialValue() {
        return hasSocialValue;
    }

    /** NaN unless it {@link #hasSocialValue}, as is {@link #valueLost}. */
    double socialValue(int point) {
        return society.gains[point];
    }

    double valueLost(int point) {
        return society.shortfall(point);
    }

    private double[] filled(double value) {
        double[] values = new double[grid.points()];
        Arrays.fill(values, value);
        return values;
    }
}
