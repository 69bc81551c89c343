package org.spillover.core.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.totals.KeyFigures;
import org.spillover.core.analysis.totals.KeyFigures.Line;
import org.spillover.core.analysis.totals.NetBenefit;
import org.spillover.core.study.Keep;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.Valuation;

/** The summary of a few cases: a block for each, with payers down the side and horizons across. */
final class PayerBlocks {

    private record Party(int point, int scenario, String name) {}

    private final Query query;
    private final KeyFigures keyFigures;
    private final CaseWording wording;
    private final Map<Party, String> breakEven = new HashMap<>();

    PayerBlocks(Query query, MainRuns mainRuns, KeyFigures keyFigures) {
        this.query = query;
        this.keyFigures = keyFigures;
        this.wording = new CaseWording(query);
        // With draws, the years would cost as much time again as all the rest.
        if (wording.compares() && !query.hasDraws() && query.study().keep() == Keep.CYCLES) {
            NetBenefit benefit = new NetBenefit(query, mainRuns);
            List<String> parties = benefit.parties();
            benefit.forEach(result -> {
                for (int party = 0; party < parties.size(); party++) {
                    Party key = new Party(result.point(), result.scenario(), parties.get(party));
                    breakEven.put(
                            key,
                            benefit.isUntouched(result, party)
                                    ? "no change"
                                    : when(benefit.breakEvenYear(result, party)));
                }
            });
        }
    }

    private String when(OptionalInt year) {
        return year.isPresent() ? "year " + year.getAsInt() : "not by year " + query.years();
    }

    /** The baseline's block holds values, and any other's the change from them. The table's name is its heading. */
    Table of(Case result) {
        boolean changes = !wording.isBaseline(result);
        List<String> columns = new ArrayList<>(List.of(changes ? "Change over" : "Total over"));
        keyFigures.horizons().forEach(horizon -> columns.add(CaseWording.years(horizon)));
        if (!breakEven.isEmpty()) {
            columns.add("Breaks even");
        }
        Function<Integer, Function<Line, String>> figure =
                measure -> line -> changes ? wording.change(line, measure) : wording.value(line, measure);
        int cost = query.valuation().totalCost();
        String heading = wording.scenario(result)
                + (changes ? " against " + query.study().baseline() : "")
                + wording.point(result);
        return Table.of(heading, columns, rows -> {
            String whose = query.headlinePayer();
            for (String payer : wording.payersShown()) {
                String label = "Cost to " + CaseWording.payer(payer);
                row(result, label, payer, figure.apply(cost), payer).to(rows);
            }
            keyFigures.effect().ifPresent(effect -> {
                row(result, wording.label(effect) + query.whose(), whose, figure.apply(effect), "")
                        .to(rows);
                if (changes) {
                    row(result, "ICER" + query.whose(), whose, line -> wording.icer(line), "")
                            .to(rows);
                }
            });
            String society =
                    query.payerLevels().contains(Query.SOCIETY) || !whose.equals(Valuation.ALL) ? "" : Query.SOCIETY;
            keyFigures
                    .socialValue()
                    .ifPresent(value -> row(
                                    result, wording.label(value) + query.whose(), whose, figure.apply(value), society)
                            .to(rows));
        });
    }

    /** @param party whose break-even year ends the row; empty for none */
    private TableRow row(Case result, String label, String payer, Function<Line, String> figure, String party) {
        TableRow row = new TableRow().add(label);
        for (int horizon = 0; horizon < keyFigures.horizons().size(); horizon++) {
            row.add(figure.apply(keyFigures.line(result, horizon, payer)));
        }
        return breakEven.isEmpty()
                ? row
                : row.add(breakEven.getOrDefault(new Party(result.point(), result.scenario(), party), ""));
    }
}
