package org.spillover.core.analysis.best;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.report.CaseWording;
import org.spillover.core.study.design.Grid;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** The best policy in sentences, with the runners-up or each group's choice. */
final class BestSummary {
    private static final int FIRST_FEW = 5;
    private static final int MOST_GROUPS_LISTED = 60;

    private final BestTables tables;
    private final Best best;
    private final Query query;
    private final CaseWording wording;
    private final int objective;

    BestSummary(BestTables tables) {
        this.tables = tables;
        this.best = tables.best();
        this.query = tables.query();
        this.wording = new CaseWording(query);
        this.objective = query.measure(best.objective()).orElseThrow();
    }

    void writeTo(TextPage page) throws IOException {
        Choice choice = new Choice(best, query, tables.runs());
        List<Choice.Ranked> ranking = choice.ranking(0);
        if (choice.undefined() > 0) {
            page.paragraph("The choice of the best leaves out " + CaseWording.count(choice.undefined())
                    + " of the cases, where '" + best.objective() + "' is undefined in the case or in "
                    + query.study().baseline() + ".");
        }
        if (ranking.isEmpty()) {
            return;
        }
        if (!ranking.get(0).feasible()) {
            page.paragraph("No policy keeps within the limits, not even "
                    + query.study().baseline() + ".");
            return;
        }
        Mix chosen = ranking.get(0).mix();
        page.paragraph(verdict(chosen));
        for (Choice.Pressure pressure : choice.pressures(chosen)) {
            page.line(sentence(pressure, chosen, choice.allowance()));
        }
        if (best.forEach().isPresent()) {
            page.table(
                    "The policies chosen",
                    list(chosen.policies().stream().limit(MOST_GROUPS_LISTED).toList()));
            if (chosen.policies().size() > MOST_GROUPS_LISTED) {
                page.line("The table 'best' has the rest.");
            }
        } else {
            page.table(
                    "The best that fit",
                    list(ranking.stream()
                            .filter(Choice.Ranked::feasible)
                            .limit(FIRST_FEW)
                            .map(ranked -> ranked.mix().policies().get(0))
                            .toList()));
        }
    }

    private String verdict(Mix chosen) {
        String which = best.forEach().isPresent()
                ? "a policy for each "
                        + query.study().grid().names().get(best.forEach().getAsInt())
                : name(chosen.policies().get(0));
        return (best.budgets().isEmpty() ? "Best: " : "Best within the limits: ") + which + ". "
                + wording.changeIn(objective) + " over " + CaseWording.years(query.longestHorizon()) + ": "
                + wording.change(chosen.change(), objective) + "."
                + (chosen.gap() == 0
                        ? ""
                        : " The search ended before it was proven best; no mix is better by more than "
                                + wording.amount(chosen.gap(), objective) + ".");
    }

    private String sentence(Choice.Pressure pressure, Mix chosen, Allowance allowance) {
        Budget budget = pressure.budget();
        String limit = "The limit on " + CaseWording.payer(budget.payer()) + ", " + wording.money(budget.amount())
                + (budget.perYear()
                        ? " a year"
                        : " over " + CaseWording.years(budget.horizon().orElse(query.longestHorizon())));
        String spent =
                (budget.perYear() ? " Most is spent in year " + allowance.year(pressure.line()) + ": " : " Spent: ")
                        + wording.money(pressure.spent()) + ".";
        if (!pressure.binds()) {
            return limit + ", does not bind." + spent;
        }
        if (pressure.gainIfLifted() == 0) {
            return limit + ", binds together with another." + spent;
        }
        double unlimited = chosen.change() + best.better().sign() * pressure.gainIfLifted();
        return limit + ", binds." + spent + " With no such limit the change would be "
                + wording.change(unlimited, objective) + ".";
    }

    private String name(Policy policy) {
        return query.study().scenarios().get(policy.scenario())
                + wording.point(policy.point(), axis -> tables.isSet(policy, axis));
    }

    private Table list(List<Policy> policies) {
        Grid grid = query.study().grid();
        return new Header()
                .add("Scenario")
                .named("grid", grid.names())
                .named("measure", List.of(wording.changeIn(objective)))
                .over(rows -> policies.forEach(policy -> new TableRow()
                        .add(query.study().scenarios().get(policy.scenario()))
                        .addAll(IntStream.range(0, grid.axes().size())
                                .mapToObj(axis -> tables.isSet(policy, axis) ? grid.label(policy.point(), axis) : "")
                                .toList())
                        .add(wording.change(policy.change(), objective))
                        .to(rows)));
    }
}
