package org.spillover.core.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Provenance;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.totals.KeyFigures;
import org.spillover.core.analysis.totals.KeyFigures.Line;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Report;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Outcome;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Valuation;

/** A study's answer as text for a person, laid out to suit its size. */
public final class Summary {
    /** As many as can be compared by eye, in blocks or side by side. */
    private static final int FEW_CASES = 6;

    private static final int FURTHER_COLUMNS = 4;

    /** They are all held at once. */
    private static final int MOST_FIGURES_IN_A_BREAKDOWN = 1_000_000;

    private final Query query;
    private final MainRuns mainRuns;
    private final CaseWording wording;
    private final boolean few;
    private final List<Integer> further;
    private final KeyFigures keyFigures;

    public Summary(Query query, MainRuns mainRuns) {
        this.query = query;
        this.wording = new CaseWording(query);
        this.few = (long) query.page().size() * query.scenarios().size() <= FEW_CASES;
        // Only a few cases without draws are read twice, for their break-even years.
        this.mainRuns = mainRuns.remembering(few && !query.hasDraws() ? query.runs() : Long.MAX_VALUE);
        List<Integer> others = query.measures().stream()
                .filter(measure -> measure < query.valuation().totalCost()
                        && !query.effect().map(Effect::measure).equals(Optional.of(measure)))
                .toList();
        this.further = few || query.arguments().has("measure") ? others : chief(others);
        this.keyFigures = new KeyFigures(query, this.mainRuns, further, showsBreakdown() ? breakdownRows() : List.of());
    }

    private boolean showsBreakdown() {
        long levels = query.breakdown().stream()
                .mapToLong(axis -> query.levelsKept(axis).size())
                .sum();
        double figures = (double) levels
                * query.payerLevels().size()
                * query.periods().size()
                * query.measures().size();
        return few && figures * query.page().size() * query.scenarios().size() <= MOST_FIGURES_IN_A_BREAKDOWN;
    }

    private List<Integer> breakdownRows() {
        List<Integer> rows = new ArrayList<>();
        for (Axis axis : query.breakdown()) {
            for (String level : query.levelsKept(axis)) {
                query.payerLevels().forEach(payer -> rows.add(query.rowOf(payer, Map.of(axis, level))));
            }
        }
        return rows;
    }

    /** A long list has room for the study's outcome. Failing that and costs and health, a model ends with its results. */
    private List<Integer> chief(List<Integer> measures) {
        List<Integer> outcome = query.study().outcome().map(Outcome::measure).filter(measures::contains).stream()
                .toList();
        return !outcome.isEmpty() || query.hasCosts() || query.effect().isPresent()
                ? outcome
                : measures.subList(Math.max(0, measures.size() - FURTHER_COLUMNS), measures.size());
    }

    /** @param analyses a study that has one was written for it, so its lines are part of the answer */
    public void writeTo(OutputStream out, List<Analysis> analyses) throws IOException {
        List<Case> cases = new ArrayList<>();
        CaseList list = new CaseList(query, keyFigures, few ? chief(further) : further);
        LongSummaryStatistics draws = new LongSummaryStatistics();
        keyFigures.forEach(result -> {
            draws.accept(result.draws());
            list.add(result);
            if (few) {
                cases.add(result);
            }
        });
        List<Table> parts = draws.getCount() == 0 ? List.of() : parts(cases, list);

        TextPage page = new TextPage(out);
        writeHeading(draws, page);
        for (Analysis analysis : analyses) {
            for (String caution : analysis.caution(query.study()).stream().toList()) {
                page.line(caution);
            }
        }
        for (Table part : parts) {
            page.table(part.name(), part);
        }
        if (few && !showsBreakdown()) {
            page.paragraph("The breakdown is too long to show here. Filter it, or ask for the table 'totals'.");
        }
        if (list.remark().isPresent()) {
            page.line(list.remark().get());
        }
        for (Analysis analysis : analyses) {
            analysis.summarise(query, mainRuns, page);
        }
        out.flush();
    }

    /** @param draws how many have finished, of each case that has any */
    private void writeHeading(LongSummaryStatistics draws, TextPage page) throws IOException {
        page.line(query.study().name());
        page.line(settings());
        Optional<Effect> averted = query.effect().filter(Effect::isAverted);
        if (averted.isPresent() && query.hasCosts()) {
            page.line("Lower is better for "
                    + query.measureNames().get(averted.get().measure())
                    + ", so an ICER is the cost of each one averted.");
        }
        for (String remark : query.remarks()) {
            page.line(remark);
        }
        for (Axis axis : query.breakdown()) {
            List<String> levels = query.levelsKept(axis);
            if (!levels.contains(Valuation.ALL)) {
                page.line("Only " + axis.name() + " " + levels.get(0) + ".");
            }
        }
        if (query.hasDraws() && draws.getCount() > 0) {
            page.line("Means of " + CaseWording.count(draws.getMin()) + " draws (seed "
                    + query.study().seed() + "), with " + query.interval() + " intervals.");
        }
        if (draws.getCount() < (long) query.page().size() * query.scenarios().size()
                || draws.getMin() < query.draws()) {
            page.line("Partial: some runs have not finished.");
        }
    }

    private List<Table> parts(List<Case> cases, CaseList list) {
        int horizons = keyFigures.horizons().size();
        if (!few) {
            return List.of(list.table(horizons - 1));
        }
        List<Table> parts = new ArrayList<>();
        if (query.payerLevels().size() > 1 && query.hasCosts()) {
            PayerBlocks blocks = new PayerBlocks(query, mainRuns, keyFigures);
            cases.stream()
                    .filter(result -> !wording.compares() || !wording.isBaseline(result))
                    .forEach(result -> parts.add(blocks.of(result)));
        } else if (query.hasCosts() || keyFigures.effect().isPresent()) {
            IntStream.range(0, horizons).forEach(horizon -> parts.add(list.table(horizon)));
        }
        if (showsBreakdown()) {
            query.breakdown().forEach(axis -> parts.add(list.breakdown(axis, horizons - 1)));
        }
        // A lone cost measure would only repeat the total.
        if (further.size() > 1
                || further.stream()
                        .anyMatch(measure ->
                                query.valuation().measures().get(measure).kind() != Measure.Kind.COST)) {
            parts.add(otherMeasures(cases, horizons - 1));
        }
        return parts;
    }

    private Table otherMeasures(List<Case> cases, int horizon) {
        List<String> columns = new Header()
                .add("Measure")
                .named(
                        "scenario",
                        cases.stream()
                                .map(result -> wording.scenario(result) + wording.point(result))
                                .toList())
                .names();
        String heading =
                "Measures over " + CaseWording.years(keyFigures.horizons().get(horizon)) + query.whose()
                        + (wording.compares() ? ": " + query.study().baseline() + ", and the change from it" : "");
        return Table.of(
                heading,
                columns,
                rows -> further.forEach(measure -> {
                    List<String> figures = new ArrayList<>();
                    for (Case result : cases) {
                        Line line = keyFigures.line(result, horizon, query.headlinePayer());
                        // A measure that is itself against the baseline has no value there to differ from.
                        boolean own = wording.isBaseline(result)
                                || Double.isNaN(line.change(measure).mean());
                        figures.add(own ? wording.value(line, measure) : wording.change(line, measure));
                    }
                    if (!figures.stream().allMatch(String::isEmpty)) {
                        new TableRow()
                                .add(wording.label(measure))
                                .addAll(figures)
                                .to(rows);
                    }
                }));
    }

    private String settings() {
        Report report = query.report();
        String costs = Provenance.inWords(report.costs());
        String health = Provenance.inWords(report.health());
        String discounting = costs.equals(health)
                ? costs.equals("0%") ? "Not discounted" : "Discounted at " + costs
                : "Costs discounted at " + costs + ", health at " + health;
        return "Model: " + query.study().model().title() + ". " + discounting
                + (keyFigures.socialValue().isPresent()
                        ? "; a QALY is worth "
                                + wording.money(report.qalyValue().orElseThrow())
                        : "")
                + ".";
    }
}
