package org.spillover.core.analysis.totals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.Years;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;
import org.spillover.core.model.Timeline;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.Valuation;

/** Undiscounted cost by payer and year: in all, and for each member-month or each unit of a measure. */
public final class BudgetImpact {
    private static final int FIGURES = 5;
    private static final int MONTHS = 12;

    private final Query query;
    private final MainRuns mainRuns;
    private final List<String> payers;
    private final List<Integer> payerRows;
    private final Optional<Integer> per;
    private final Optional<Double> members;
    private final int lines;

    public BudgetImpact(Query query, MainRuns mainRuns) {
        this.query = query;
        this.mainRuns = mainRuns;
        this.payers = query.payers();
        this.payerRows = payers.stream().map(query::rowOf).toList();
        this.per = query.arguments().choice("per", "measure", query.measureNames());
        this.members = query.arguments().positive("members");
        this.lines = query.years() * payers.size();
        if (members.isPresent() && per.isPresent()) {
            throw Place.of("members").error("Give 'members' or 'per', not both.");
        }
        if (members.isPresent() && payers.size() > 1) {
            throw Place.of("members").error("An enrolment is one payer's, so name that 'payer' too.");
        }
        if (members.isEmpty()
                && per.isEmpty()
                && query.rowOf(Valuation.ALL) != query.valuation().allRow()) {
            throw Place.of("per")
                    .error(
                            "Members are counted by payer alone. For one level of the breakdown, give 'per' or 'members'.");
        }
    }

    public Table table() {
        Header header =
                query.header("scenario").addAll(Years.COLUMNS).add("payer").estimates("cost", "delta");
        if (per.isPresent()) {
            header.estimates("units", "cost_per_unit", "delta_per_unit");
        } else {
            header.estimates("member_months", "pmpm", "pmpm_delta");
        }
        Estimates estimates = new Estimates(mainRuns, costsThenUnits(), FIGURES * lines, this::figure);
        return header.over(rows -> estimates.forEach(query, result -> {
            for (int line = 0; line < lines; line++) {
                Years.addTo(query.row(result), query, line / payers.size())
                        .add(payers.get(line % payers.size()))
                        .estimates(Arrays.copyOfRange(result.figures(), FIGURES * line, FIGURES * (line + 1)))
                        .to(rows);
            }
        }));
    }

    private double figure(int figure, double[] run, double[] baseline) {
        int line = figure / FIGURES;
        double units = run[lines + line];
        return switch (figure % FIGURES) {
            case 0 -> run[line];
            case 1 -> run[line] - baseline[line];
            case 2 -> units;
            case 3 -> run[line] / units;
            default -> (run[line] - baseline[line]) / units;
        };
    }

    private Extract costsThenUnits() {
        Valuation valuation = query.valuation();
        int[] places = Stream.concat(Stream.of(valuation.totalCost()), per.stream())
                .flatMapToInt(measure -> IntStream.range(0, lines)
                        .map(line ->
                                valuation.index(line / payers.size(), payerRows.get(line % payers.size()), measure)))
                .toArray();
        return mainRuns.valued(valuation, 2 * lines, (run, baseline) -> {
            double[] kept = Arrays.copyOf(valuation.yearlyAt(places, run, baseline), 2 * lines);
            if (per.isEmpty()) {
                System.arraycopy(memberMonths(run), 0, kept, lines, lines);
            }
            return kept;
        });
    }

    private double[] memberMonths(Trace run) {
        Timeline timeline = query.study().model().timeline();
        double[] months = new double[lines];
        List<Period> years = Period.years(timeline);
        for (int line = 0; line < lines; line++) {
            Period year = years.get(line / payers.size());
            String payer = payers.get(line % payers.size());
            for (int cycle = Math.max(1, year.firstCycle()); cycle <= year.lastCycle(); cycle++) {
                double people = members.isPresent()
                        ? members.get()
                        : (alive(run, cycle - 1, payer) + alive(run, cycle, payer)) / 2;
                months[line] += people * (year.shareOf(cycle) * timeline.length(cycle) * MONTHS);
            }
        }
        return months;
    }

    private double alive(Trace run, int cycle, String payer) {

        double alive = 0;
        for (State state : query.study().model().states()) {
            alive += state.absorbing() ? 0 : Traces.people(query, run, cycle, state.index(), payer);
        }
        return alive;
    }
}
