package org.spillover.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.financing.Financing;
import org.spillover.core.financing.Rule;
import org.spillover.core.financing.YearAccounts;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Timeline;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Works out again the costs that financing rules touch, year by year, and sums the groups of payers. It leaves the rows
 * for all payers alone, so no rule changes a bit of them.
 */
final class FinancedSums {

    /**
     * One series of a covered measure, at one level of the breakdown.
     *
     * @param series its place in the trace; -1 for a measure that nobody earns, which may still carry a fee
     * @param cells where it counts among one payer's figures
     */
    private record Line(Measure measure, int series, int level, double[] factors, int[] cells) {}

    /** A rule, with its payers' places among the {@link #parties}. */
    private record Move(Rule rule, int from, int to, int[][] covered) {}

    /** @param lengths in years, of the part of each of its cycles that lies in it */
    private record Year(Period period, double[] lengths, List<Move> moves) {}

    private final Financing financing;
    private final List<String> payers;
    private final int ownPayers;
    private final int levels;
    private final int payerSize;
    private final int blockSize;

    /** The payers that some rule names. */
    private final int[] parties;

    private final List<Line> lines = new ArrayList<>();
    private final List<Year> years;

    /** @param factors a series' discount factor in each cycle */
    FinancedSums(
            Financing financing,
            Model model,
            TraceLayout layout,
            Breakdown rows,
            int measures,
            Function<Series, double[]> factors) {
        this.financing = financing;
        this.payers = rows.axes().get(0).levels();
        this.ownPayers = layout.payers().size();
        this.levels = layout.slots() / ownPayers;
        this.blockSize = rows.labels().size() * measures;
        this.payerSize = blockSize / payers.size();
        List<String> named = financing.rules().stream()
                .flatMap(rule -> Stream.of(rule.from(), rule.to()))
                .distinct()
                .toList();
        this.parties = named.stream().mapToInt(payers::indexOf).toArray();
        List<int[]> bunches = new ArrayList<>();
        for (Measure measure : model.measures()) {
            if (measure.kind() == Measure.Kind.COST
                    && financing.rules().stream().anyMatch(rule -> rule.covers(measure.name()))) {
                bunches.addAll(addLines(measure, layout, rows, measures, factors));
            }
        }
        List<Move> moves = financing.rules().stream()
                .map(rule -> new Move(
                        rule,
                        named.indexOf(rule.from()),
                        named.indexOf(rule.to()),
                        bunches.stream()
                                .filter(bunch -> rule.covers(
                                        lines.get(bunch[0]).measure().name()))
                                .toArray(int[][]::new)))
                .toList();
        this.years = moves.isEmpty()
                ? List.of()
                : Period.years(model.timeline()).stream()
                        .map(year -> year(year, model.timeline(), moves))
                        .toList();
    }

    /** @return the new lines of each level */
    private List<int[]> addLines(
            Measure measure, TraceLayout layout, Breakdown rows, int measures, Function<Series, double[]> factors) {
        List<Series> earned = layout.series().stream()
                .filter(series -> series.measure().equals(measure))
                .toList();
        List<Series> own = earned.isEmpty() ? List.of(new Series(measure, 0)) : earned;
        List<double[]> discounts = own.stream().map(factors).toList();
        List<int[]> bunches = new ArrayList<>();
        for (int level = 0; level < levels; level++) {
            int[] cells = IntStream.of(rows.fedBy(level))
                    .map(row -> row * measures + measure.index())
                    .filter(cell -> cell < payerSize)
                    .toArray();
            bunches.add(IntStream.range(lines.size(), lines.size() + own.size()).toArray());
            for (int at = 0; at < own.size(); at++) {
                lines.add(new Line(measure, layout.series().indexOf(own.get(at)), level, discounts.get(at), cells));
            }
        }
        return bunches;
    }

    private static Year year(Period period, Timeline timeline, List<Move> moves) {
        return new Year(
                period,
                IntStream.rangeClosed(period.firstCycle(), period.lastCycle())
                        .mapToDouble(cycle -> cycle == 0 ? 0 : period.shareOf(cycle) * timeline.length(cycle))
                        .toArray(),
                moves.stream()
                        .filter(move -> move.rule().holdsInYear((int) period.year()))
                        .toList());
    }

    /** @param values the unfinanced sums, as [period][row][measure] */
    void applyTo(double[] values, List<Period> periods, Trace trace, Valuation.Runs runs) {
        if (!lines.isEmpty()) {
            clear(values);
            String scenario = runs.scenarioOf(trace.run());
            for (Year year : years) {
                if (periods.stream().anyMatch(period -> overlaps(period, year.period()))) {
                    add(accounts(year, trace, scenario), year.period(), periods, values);
                }
            }
        }
        for (Financing.Group group : financing.groups()) {
            int own = payers.indexOf(group.name()) * payerSize;
            for (String member : group.payers()) {
                int first = payers.indexOf(member) * payerSize;
                for (int block = 0; block < values.length; block += blockSize) {
                    for (int cell = block; cell < block + payerSize; cell++) {
                        values[cell + own] += values[cell + first];
                    }
                }
            }
        }
    }

    private void clear(double[] values) {
        for (int block = 0; block < values.length; block += blockSize) {
            for (int payer : parties) {
                for (Line line : lines) {
                    for (int cell : line.cells()) {
                        values[block + payer * payerSize + cell] = 0;
                    }
                }
            }
        }
    }

    private YearAccounts accounts(Year year, Trace trace, String scenario) {
        YearAccounts accounts = new YearAccounts(parties.length, lines.size(), year.lengths());
        Period period = year.period();
        for (int party = 0; party < parties.length; party++) {
            for (int at = 0; at < lines.size() && parties[party] < ownPayers; at++) {
                Line line = lines.get(at);
                double[] parts = accounts.line(party, at);
                for (int part = 0; part < parts.length && line.series() >= 0; part++) {
                    int cycle = period.firstCycle() + part;
                    parts[part] = period.shareOf(cycle)
                            * trace.amount(cycle, line.series(), parties[party] * levels + line.level());
                }
            }
        }
        for (Move move : year.moves()) {
            if (move.rule().holdsIn(scenario)) {
                accounts.apply(move.rule(), move.from(), move.to(), move.covered());
            }
        }
        return accounts;
    }

    private void add(YearAccounts accounts, Period year, List<Period> periods, double[] values) {
        for (int at = 0; at < periods.size(); at++) {
            Period period = periods.get(at);
            if (!overlaps(period, year)) {
                continue;
            }
            Period both = new Period(
                    Math.max(period.from(), year.from()),
                    Math.min(period.to(), year.to()),
                    year.year(),
                    period.discounted());
            for (int party = 0; party < parties.length; party++) {
                for (int line = 0; line < lines.size(); line++) {
                    double sum = sum(accounts.line(party, line), lines.get(line).factors(), year, both);
                    for (int cell : lines.get(line).cells()) {
                        values[at * blockSize + parties[party] * payerSize + cell] += sum;
                    }
                }
            }
        }
    }

    /** What falls in a period that lies within the year. */
    private static double sum(double[] parts, double[] factors, Period year, Period within) {
        double sum = 0;
        int first = year.firstCycle();
        for (int cycle = within.firstCycle(), last = within.lastCycle(); cycle <= last; cycle++) {
            double share = within.shareOf(cycle) / year.shareOf(cycle);
            sum += share * (within.discounted() ? factors[cycle] : 1) * parts[cycle - first];
        }
        return sum;
    }

    private static boolean overlaps(Period one, Period other) {
        return one.from() < other.to() && other.from() < one.to();
    }
}
