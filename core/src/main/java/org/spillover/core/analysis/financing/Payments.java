package org.spillover.core.analysis.financing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.financing.Financing;
import org.spillover.core.financing.Rule;
import org.spillover.core.report.CaseWording;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** Who pays whom: the discounted cost that each rule moves, which is what it adds to the second payer's total. */
record Payments(Query query, MainRuns runs) {
    private static final int FEW_CASES = 6;

    Table table() {
        List<Integer> periods = query.periods();
        List<String> payers = query.payers();
        return query.header("scenario")
                .add("horizon", "rule", "of", "from", "to", "kind", "amount")
                .estimates("moved", "delta")
                .over(rows -> forEach(result -> {
                    for (int cell = 0; cell < periods.size() * rules().size(); cell++) {
                        Rule rule = rules().get(cell % rules().size());
                        if (concerns(rule, payers)) {
                            query.row(result)
                                    .add(query.report().horizons().get(periods.get(cell / rules().size())))
                                    .add(cell % rules().size() + 1, measures(rule), rule.from(), rule.to())
                                    .add(rule.kind().key(), rule.amount())
                                    .estimates(result.value(cell), result.delta(cell))
                                    .to(rows);
                        }
                    }
                }));
    }

    /** Each rule in words, with what it moves where the cases are few. */
    void summarise(TextPage page, boolean hasCycles) throws IOException {
        CaseWording wording = new CaseWording(query);
        List<Case> cases = new ArrayList<>();
        if (hasCycles && query.page().size() == 1 && query.scenarios().size() <= FEW_CASES) {
            forEach(cases::add);
        }
        page.paragraph("Financing, which the figures above include");
        for (int at = 0; at < rules().size(); at++) {
            Rule rule = rules().get(at);
            int cell = (query.periods().size() - 1) * rules().size() + at;
            List<String> moved = cases.stream()
                    .filter(result -> rule.holdsIn(scenario(result)))
                    .map(result -> wording.money(result.value(cell).mean()) + " in " + scenario(result))
                    .toList();
            page.line((at + 1) + ". " + inWords(rule, wording) + ".");
            if (!moved.isEmpty()) {
                page.line("   Cost moved to " + rule.to() + " over " + CaseWording.years(query.longestHorizon()) + ": "
                        + String.join("; ", moved) + ".");
            }
        }
    }

    private static String inWords(Rule rule, CaseWording wording) {
        String cost = rule.from() + "'s " + (rule.of().isEmpty() ? "costs" : String.join(" and ", rule.of()));
        String deal = switch (rule.kind()) {
            case SHARE -> rule.to() + " bears " + Figures.rounded(100 * rule.amount()) + "% of " + cost;
            case ABOVE -> rule.to() + " bears " + cost + " above " + wording.money(rule.amount()) + " a year";
            case FEE -> rule.to() + " bears " + cost + " for a fee of " + wording.money(rule.amount()) + " a year";
        };
        List<String> years = rule.years().stream().map(Rule.Years::toString).toList();
        return deal
                + (years.isEmpty() ? "" : ", in years " + String.join(", ", years))
                + (rule.scenarios().isEmpty() ? "" : ", in " + String.join(" and ", rule.scenarios()));
    }

    /** The cells are by horizon, then rule. */
    private void forEach(Consumer<Case> action) {
        Financing financing = query.report().financing();
        List<Valuation> stages = IntStream.rangeClosed(0, rules().size())
                .mapToObj(count -> query.study().valuation(query.report().financed(financing.upTo(count))))
                .toList();
        List<Integer> periods = query.periods();
        int[] rows = rules().stream().mapToInt(rule -> query.rowOf(rule.to())).toArray();
        int cells = periods.size() * rows.length;
        Valuation valuation = query.valuation();
        MainRuns.Extract moved = runs.valued(valuation, cells, (run, baseline) -> {
            double[] amounts = new double[cells];
            double[] before = stages.get(0).totals(run, baseline);
            for (int rule = 0; rule < rows.length; rule++) {
                double[] after = stages.get(rule + 1).totals(run, baseline);
                for (int at = 0; at < periods.size(); at++) {
                    int place = valuation.index(periods.get(at), rows[rule], valuation.totalCost());
                    amounts[at * rows.length + rule] = Rounding.beyond(after[place] - before[place], before[place]);
                }
                before = after;
            }
            return amounts;
        });
        Estimates.valuesAndDeltas(runs, moved, cells, cell -> cell).forEach(query, action);
    }

    private boolean concerns(Rule rule, List<String> payers) {
        Financing financing = query.report().financing();
        return payers.stream()
                .anyMatch(payer -> payer.equals(Valuation.ALL)
                        || financing.includes(payer, rule.from())
                        || financing.includes(payer, rule.to()));
    }

    private static String measures(Rule rule) {
        return rule.of().isEmpty() ? ReportedMeasure.TOTAL_COST : String.join(", ", rule.of());
    }

    private String scenario(Case result) {
        return query.study().scenarios().get(result.scenario());
    }

    private List<Rule> rules() {
        return query.report().financing().rules();
    }
}
