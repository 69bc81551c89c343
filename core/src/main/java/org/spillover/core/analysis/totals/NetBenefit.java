package org.spillover.core.analysis.totals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.query.Years;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** What each payer, and society, has gained by the end of each year, and when that stops being a loss. */
public final class NetBenefit {

    /** Whose benefit, and where it is found: a cost counts against a payer, and net social value for society. */
    private record Party(String name, int row, int measure, int sign) {}

    private final Query query;
    private final MainRuns mainRuns;
    private final List<Integer> scenarios;
    private final List<Party> parties;
    private final int years;

    public NetBenefit(Query query, MainRuns mainRuns) {
        this.query = query;
        this.mainRuns = mainRuns;
        this.scenarios = query.compared();
        this.years = query.years();
        this.parties = query.parties().stream()
                .flatMap(name -> query.payerLevels().contains(name)
                        ? Stream.of(new Party(
                                name, query.rowOf(name), query.valuation().totalCost(), -1))
                        : query.measure(ReportedMeasure.NET_SOCIAL_VALUE).stream()
                                .map(measure -> new Party(name, query.rowOf(Valuation.ALL), measure, 1)))
                .toList();
        if (parties.isEmpty()) {
            throw query.refusal("society's benefit needs a measure 'qalys' and a qaly_value");
        }
    }

    public Table overTime() {
        return query.header("scenario")
                .addAll(Years.COLUMNS)
                .add("payer")
                .estimates("net_benefit")
                .over(rows -> forEach(result -> addYears(result, rows)));
    }

    private void addYears(Case result, Table.Rows rows) {
        for (int year = 0; year < years; year++) {
            for (int party = 0; party < parties.size(); party++) {
                Years.addTo(query.row(result), query, year)
                        .add(parties.get(party).name())
                        .estimates(result.figures()[party * years + year])
                        .to(rows);
            }
        }
    }

    public Table breakEven() {
        return query.header("scenario")
                .add("payer", "year")
                .addAll(query.hasDraws() ? List.of("probability") : List.of())
                .over(rows -> forEach(result -> addBreakEvens(result, rows)));
    }

    private void addBreakEvens(Case result, Table.Rows rows) {
        for (int party = 0; party < parties.size(); party++) {
            OptionalInt year = breakEvenYear(result, party);
            TableRow row = query.row(result).add(parties.get(party).name(), year.isPresent() ? year.getAsInt() : null);
            if (query.hasDraws()) {
                row.add(result.figures()[parties.size() * years + party].mean());
            }
            row.to(rows);
        }
    }

    public List<String> parties() {
        return parties.stream().map(Party::name).toList();
    }

    public OptionalInt breakEvenYear(Case result, int party) {
        int first = years;
        while (first > 0 && result.figures()[party * years + first - 1].mean() >= 0) {
            first--;
        }
        return first == years ? OptionalInt.empty() : OptionalInt.of(first + 1);
    }

    public boolean isUntouched(Case result, int party) {
        return Arrays.stream(result.figures(), party * years, (party + 1) * years)
                .allMatch(year -> year.mean() == 0);
    }

    /** The figures are each party's years, then for each party whether it ends at or above 0. */
    public void forEach(Consumer<Case> action) {
        int benefits = parties.size() * years;
        new Estimates(mainRuns, positions(), benefits + parties.size(), (figure, run, baseline) -> {
                    int at = figure < benefits ? figure : (figure - benefits + 1) * years - 1;
                    double benefit = Rounding.beyond(run[at] - baseline[at], baseline[at]);
                    return figure < benefits ? benefit : benefit >= 0 ? 1 : 0;
                })
                .forEach(query, query.page(), scenarios, action);
    }

    private Extract positions() {
        Valuation valuation = query.valuation();
        int[] places = parties.stream()
                .flatMapToInt(party ->
                        IntStream.range(0, years).map(year -> valuation.index(year, party.row(), party.measure())))
                .toArray();
        return mainRuns.valued(valuation, places.length, (run, baseline) -> {
            double[] positions = valuation.cumulativeAt(places, run, baseline);
            Arrays.setAll(positions, at -> parties.get(at / years).sign() * positions[at]);
            return positions;
        });
    }
}
