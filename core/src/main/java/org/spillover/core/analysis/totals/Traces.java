package org.spillover.core.analysis.totals;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.LongCases;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.input.Place;
import org.spillover.core.model.Timeline;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Axis;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.RowLabels;
import org.spillover.core.valuation.Valuation;

/** Runs cycle by cycle, before any valuation. */
public record Traces(Query query, MainRuns mainRuns) {

    /** The people in a state at the end of a cycle who have one payer, any in a group, or any at all. */
    static double people(Query query, Trace run, int cycle, int state, String payer) {
        List<String> payers = run.layout().payers();
        double sum = 0;
        for (int each = 0; each < payers.size(); each++) {
            if (payer.equals(Valuation.ALL) || query.report().financing().includes(payer, payers.get(each))) {
                sum += run.people(cycle, state, each);
            }
        }
        return sum;
    }

    public Table byState() {
        List<String> payers = query.payers();
        int width = query.study().layout().states().size() * payers.size();
        LongCases cases = new LongCases(mainRuns, (query.lastCycle() + 1) * width, 2, (first, count) -> {
            Function<Trace, double[]> census = run -> IntStream.range(first, first + count)
                    .mapToDouble(at ->
                            people(query, run, at / width, at % width / payers.size(), payers.get(at % payers.size())))
                    .toArray();
            Extract extract = new Extract(count, runs -> mainRuns.source().read(runs, census));
            return Estimates.valuesAndDeltas(mainRuns, extract, count, at -> at);
        });
        return query.header("scenario")
                .add("cycle", "time", "state", "payer")
                .estimates("people", "delta")
                .over(rows ->
                        cases.forEach(query, (result, first, count) -> addPeople(result, payers, first, count, rows)));
    }

    private void addPeople(Case result, List<String> payers, int first, int count, Table.Rows rows) {
        Timeline timeline = query.study().model().timeline();
        List<String> states = query.study().layout().states();
        for (int at = 0; at < count; at++) {
            int cycleAndState = (first + at) / payers.size();
            int cycle = cycleAndState / states.size();
            query.row(result)
                    .add(
                            cycle,
                            timeline.date(cycle, 1),
                            states.get(cycleAndState % states.size()),
                            payers.get((first + at) % payers.size()))
                    .estimates(result.value(at), result.delta(at))
                    .to(rows);
        }
    }

    public Table ofOneRun() {
        Study study = query.study();
        long run = query.arguments()
                .whole("run", 0, study.runs() - 1)
                .orElseThrow(() -> Place.of("run").error("Say which run, from 0 to " + (study.runs() - 1) + "."));
        RunId id = study.run(run);
        TableRow start = new TableRow()
                .add(run, study.scenarios().get(id.scenario()))
                .addAll(query.page().cells(id.point()));
        List<Line> lines = lines(study.layout());
        Timeline timeline = study.model().timeline();
        return new Header()
                .add("run", "scenario")
                .named("grid", study.grid().names())
                .add("cycle", "year", "payer")
                .named("by", query.breakdown().stream().map(Axis::name).toList())
                .add("kind", "name", "value")
                .over(rows -> {
                    Trace trace = mainRuns.source().traces(new long[] {run}).get(run);
                    for (int cycle = 0; trace != null && cycle <= query.lastCycle(); cycle++) {
                        for (Line line : lines) {
                            start.copy()
                                    .add(cycle, timeline.reportYear(cycle))
                                    .addAll(line.levels())
                                    .add(line.kind(), line.name(), line.sum(trace, cycle))
                                    .to(rows);
                        }
                    }
                });
    }

    /** A row of each cycle. A measure may have two columns of the trace, which date from different moments. */
    private record Line(List<String> levels, String kind, String name, List<Integer> columns) {
        double sum(Trace trace, int cycle) {
            return columns.stream()
                    .mapToDouble(column -> trace.get(cycle, column))
                    .sum();
        }
    }

    private List<Line> lines(TraceLayout layout) {
        List<Line> lines = new ArrayList<>();
        for (int payer = 0; payer < layout.payers().size(); payer++) {
            List<String> levels =
                    new ArrayList<>(Collections.nCopies(layout.axes().size(), Valuation.ALL));
            levels.set(0, layout.payers().get(payer));
            for (int state = 0; state < layout.states().size(); state++) {
                lines.add(new Line(
                        levels, "people", layout.states().get(state), List.of(layout.peopleColumn(state, payer))));
            }
        }
        Map<Integer, List<Integer>> seriesByMeasure = IntStream.range(
                        0, layout.series().size())
                .boxed()
                .collect(groupingBy(
                        series -> layout.series().get(series).measure().index(), LinkedHashMap::new, toList()));
        seriesByMeasure.keySet().retainAll(query.measures());
        List<List<String>> slots = new RowLabels(layout.axes());
        for (int slot = 0; slot < slots.size(); slot++) {
            List<String> levels = slots.get(slot);
            int itsSlot = slot;
            seriesByMeasure.forEach((measure, series) -> {
                List<Integer> columns = series.stream()
                        .map(each -> layout.amountColumn(each, itsSlot))
                        .toList();
                lines.add(new Line(levels, "measure", query.measureNames().get(measure), columns));
            });
        }
        List<Set<String>> kept = query.levelsKept();
        lines.removeIf(line -> !IntStream.range(0, kept.size()).allMatch(axis -> keeps(kept.get(axis), axis, line)));
        return lines;
    }

    /** A trace has no sums, so a filter that keeps a sum, or a group of payers, keeps what that is made of. */
    private boolean keeps(Set<String> kept, int axis, Line line) {
        String level = line.levels().get(axis);
        return kept.contains(Valuation.ALL)
                || kept.contains(level)
                || (axis == 0
                        && kept.stream()
                                .anyMatch(group -> query.report().financing().includes(group, level)));
    }
}
