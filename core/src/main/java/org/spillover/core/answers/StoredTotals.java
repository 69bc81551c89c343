package org.spillover.core.answers;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Sample;
import org.spillover.core.manifest.Levels;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.manifest.TotalsPositions;
import org.spillover.core.study.Numbering;
import org.spillover.core.study.RunId;
import org.spillover.core.table.Table;
import org.spillover.core.uncertainty.IntervalLevel;

/**
 * The table {@code totals} from a manifest and the stored totals alone. It needs neither the study's files nor the
 * model's, so it opens whatever a later reader makes of those. Of individuals, it has no standard errors.
 *
 * @param read gives the stored totals of some runs, in their order, with null for one that has not finished
 */
public record StoredTotals(Manifest manifest, Function<long[], List<double @Nullable []>> read) {
    /** In doubles, for the runs in hand and again for the intervals. */
    private static final int ROOM = 1 << 20;

    public Table table() {
        TotalsPositions totals = manifest.totals();
        return new Header(manifest.draws() > 0)
                .add("scenario")
                .named(
                        "grid",
                        manifest.grid().stream().map(Manifest.GridColumn::name).toList())
                .add("horizon", "payer")
                .named("by", totals.axes().stream().skip(1).map(Levels::name).toList())
                .add("measure")
                .estimates("value", "delta")
                .over(this::addRows)
                .named("totals");
    }

    private void addRows(Table.Rows rows) {
        int size = (int) manifest.totals().size();
        int step = (int) Math.max(1, ROOM / 2 / Sample.footprint(draws(), interval()));
        for (int point = 0; point < manifest.points(); point++) {
            for (int scenario = 0; scenario < manifest.scenarios().size(); scenario++) {
                for (int from = 0; from < size; from += step) {
                    addRows(point, scenario, from, Math.min(step, size - from), rows);
                }
            }
        }
    }

    private void addRows(int point, int scenario, int from, int count, Table.Rows rows) {
        List<Sample> samples = Stream.generate(() -> new Sample(draws(), interval()))
                .limit(2L * count)
                .toList();
        Numbering numbering = manifest.numbering();
        int batch = (int) Math.max(1, ROOM / 2 / manifest.totals().size());
        boolean any = false;
        for (int first = 0; first < draws(); first += batch) {
            List<double @Nullable []> pairs = read.apply(IntStream.range(first, Math.min(draws(), first + batch))
                    .boxed()
                    .flatMapToLong(draw -> IntStream.of(scenario, manifest.baseline())
                            .mapToLong(each -> numbering.numberOf(new RunId(RunId.MAIN, point, draw, each))))
                    .toArray());
            for (int pair = 0; pair < pairs.size(); pair += 2) {
                double[] run = pairs.get(pair);
                double[] baseline = pairs.get(pair + 1);
                for (int at = 0; run != null && baseline != null && at < count; at++) {
                    any = true;
                    samples.get(2 * at).add(run[from + at]);
                    samples.get(2 * at + 1).add(run[from + at] - baseline[from + at]);
                }
            }
        }
        TableRow start = new TableRow(manifest.draws() > 0)
                .add(manifest.scenarios().get(scenario))
                .addAll(manifest.cells(point));
        for (int at = 0; any && at < count; at++) {
            TotalsPositions.Position position = manifest.totals().at(from + at);
            start.copy()
                    .add(position.horizon())
                    .addAll(position.levels())
                    .add(position.measure())
                    .estimates(
                            samples.get(2 * at).estimate(),
                            samples.get(2 * at + 1).estimate())
                    .to(rows);
        }
    }

    private int draws() {
        return Math.max(1, manifest.draws());
    }

    private IntervalLevel interval() {
        return IntervalLevel.of(manifest.interval());
    }
}
