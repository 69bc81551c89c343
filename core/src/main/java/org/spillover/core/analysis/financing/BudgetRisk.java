package org.spillover.core.analysis.financing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.financing.Ceilings.Ceiling;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.Years;
import org.spillover.core.report.CaseWording;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** The share of draws in which a payer's undiscounted cost passes an amount: in each year, and in any year so far. */
final class BudgetRisk {
    private static final int MOST_SENTENCES = 12;

    /** How many of a case's draws pass each ceiling, as [ceiling][year]. */
    private final class Tally {
        private final int point;
        private final int scenario;
        private final int[][] inYear = new int[ceilings.size()][years];
        private final int[][] soFar = new int[ceilings.size()][years];
        private int draws;

        Tally(int point, int scenario) {
            this.point = point;
            this.scenario = scenario;
        }

        void add(double[] run, double[] baseline) {
            draws++;
            for (int at = 0; at < ceilings.size(); at++) {
                Ceiling ceiling = ceilings.get(at);
                boolean passed = false;
                for (int year = 0; year < years; year++) {
                    double cost = run[at * years + year];
                    double limit = ceiling.amount() + (ceiling.extra() ? baseline[at * years + year] : 0);
                    boolean passes = Rounding.beyond(cost - limit, cost) > 0;
                    passed |= passes;
                    inYear[at][year] += passes ? 1 : 0;
                    soFar[at][year] += passed ? 1 : 0;
                }
            }
        }

        /** The baseline has no extra cost. */
        IntStream shown() {
            return IntStream.range(0, ceilings.size())
                    .filter(at -> !ceilings.get(at).extra()
                            || scenario != query.study().baselineIndex());
        }

        double share(int count) {
            return (double) count / draws;
        }
    }

    private final Query query;
    private final MainRuns runs;
    private final List<Ceiling> ceilings;
    private final int years;

    BudgetRisk(Query query, MainRuns runs) {
        this.query = query;
        this.runs = runs;
        this.ceilings = ceilings(query);
        this.years = query.years();
    }

    /** The query's amount for each payer kept, or else the study's own. */
    static List<Ceiling> ceilings(Query query) {
        List<Ceiling> asked = Stream.of(Ceilings.ABOVE, Ceilings.EXTRA_ABOVE)
                .flatMap(name -> query.arguments().one(name).stream()
                        .flatMap(amount -> query.payers().stream()
                                .map(payer -> new Ceiling(payer, name.equals(Ceilings.EXTRA_ABOVE), amount.number()))))
                .toList();
        return !asked.isEmpty()
                ? asked
                : query.study().part(Ceilings.class).stream()
                        .flatMap(own -> own.all().stream())
                        .filter(ceiling -> query.parties().contains(ceiling.payer()))
                        .toList();
    }

    Table table() {
        return query.header("scenario")
                .addAll(Years.COLUMNS)
                .add("payer", "kind", "amount", "probability", "probability_so_far")
                .over(rows -> forEach(query.page(), tally -> {
                    for (int year = 0; year < years; year++) {
                        addYear(tally, year, rows);
                    }
                }));
    }

    private void addYear(Tally tally, int year, Table.Rows rows) {
        tally.shown().forEach(at -> {
            Ceiling ceiling = ceilings.get(at);
            Years.addTo(query.row(query.study().scenarios().get(tally.scenario), tally.point), query, year)
                    .add(ceiling.payer(), ceiling.extra() ? Ceilings.EXTRA_ABOVE : Ceilings.ABOVE, ceiling.amount())
                    .add(tally.share(tally.inYear[at][year]), tally.share(tally.soFar[at][year]))
                    .to(rows);
        });
    }

    void summarise(TextPage page) throws IOException {
        List<String> sentences = new ArrayList<>();
        forEach(query.page().firstFew(), tally -> tally.shown().forEach(at -> sentences.add(sentence(tally, at))));
        page.paragraph("The chance of passing a budget" + query.page().remarkOnFirstFew());
        for (String sentence : sentences.subList(0, Math.min(MOST_SENTENCES, sentences.size()))) {
            page.line(sentence);
        }
        if (sentences.size() > MOST_SENTENCES) {
            page.line("The table 'budget-risk' has the rest.");
        }
    }

    private String sentence(Tally tally, int at) {
        CaseWording wording = new CaseWording(query);
        Ceiling ceiling = ceilings.get(at);
        int[] inYear = tally.inYear[at];
        int worst = IntStream.range(0, years)
                .reduce((a, b) -> inYear[b] > inYear[a] ? b : a)
                .orElseThrow();
        String start = query.study().scenarios().get(tally.scenario) + wording.point(tally.point) + ": the "
                + (ceiling.extra() ? "extra " : "") + "cost to " + CaseWording.payer(ceiling.payer()) + " passes "
                + wording.money(ceiling.amount()) + " a year in ";
        return inYear[worst] == 0
                ? start + "no draw."
                : start + percent(tally.share(tally.soFar[at][years - 1])) + " of draws, most often in year "
                        + (worst + 1) + " (" + percent(tally.share(inYear[worst])) + ").";
    }

    private static String percent(double share) {
        return Figures.amount(100 * share, "") + "%";
    }

    private void forEach(Points points, Consumer<Tally> action) {
        Valuation valuation = query.valuation();
        int[] places = ceilings.stream()
                .mapToInt(ceiling -> query.rowOf(ceiling.payer()))
                .flatMap(
                        row -> IntStream.range(0, years).map(year -> valuation.index(year, row, valuation.totalCost())))
                .toArray();
        MainRuns.Extract costs =
                runs.valued(valuation, places.length, (run, baseline) -> valuation.yearlyAt(places, run, baseline));
        for (int index = 0; index < points.size(); index++) {
            int point = points.get(index);
            List<Tally> tallies = query.scenarios().stream()
                    .map(scenario -> new Tally(point, scenario))
                    .toList();
            runs.compare(
                    points.slice(index, 1),
                    query.draws(),
                    query.scenarios(),
                    costs,
                    (only, draw, scenario, run, baseline) ->
                            tallies.get(scenario).add(run, baseline));
            tallies.stream().filter(tally -> tally.draws > 0).forEach(action);
        }
    }
}
