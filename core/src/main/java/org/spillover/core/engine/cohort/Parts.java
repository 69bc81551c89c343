package org.spillover.core.engine.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.compile.Reach;
import org.spillover.core.model.compile.SeparateParts;
import org.spillover.core.trace.Axis;
import org.spillover.core.trace.TraceLayout;

/** Cuts runs into the model's {@link SeparateParts}, and adds their traces up. If it has none, a run is one part. */
final class Parts {
    /** The traces of one run's parts are all held at once. */
    private static final int MOST_TRACE_NUMBERS = 1 << 20;

    /** Each part lists the inputs that its run changes. This bounds them in a run, and in runs that are made together. */
    static final int MOST_LISTED = 1 << 18;

    private static final int[] WHOLE = {0};

    private final Arrangement whole;
    private final Arrangement arrangement;
    private final Optional<Dimension> stratum;
    private final Reach reach;
    private final double[] defaults;
    private final Fields fields = Fields.withoutPeople(Lanes.none());
    private final @Nullable Field occupied;
    /** For each column of a part's trace, the whole's column if the part is the first level. */
    private final int[] columnInWhole;
    /** How far each further level moves the columns of amounts. */
    private final int levelStride;

    Parts(Arrangement whole) {
        Model model = whole.model();
        List<Dimension> strata = model.compartments().strata().stream()
                .filter(each -> !whole.along().contains(each) && !model.payer().equals(Optional.of(each)))
                .filter(each ->
                        (whole.by().contains(each) ? 1L : each.size()) * whole.traceSize() <= MOST_TRACE_NUMBERS)
                .toList();
        Optional<SeparateParts> separate = SeparateParts.of(model, whole.program(), strata);
        this.whole = whole;
        this.arrangement =
                separate.map(it -> whole.part(it.part(), it.stratum())).orElse(whole);
        this.stratum = separate.map(SeparateParts::stratum);
        this.reach = new Reach(model, whole.program(), stratum);
        this.defaults = model.defaults();
        this.occupied = separate.map(it -> fields.of(it.occupied())).orElse(null);
        int axis = 1 + stratum.map(whole.by()::indexOf).orElse(-1);
        List<Axis> axes = whole.layout().axes();
        this.levelStride = axis == 0
                ? 0
                : axes.subList(axis + 1, axes.size()).stream()
                        .mapToInt(each -> each.levels().size())
                        .reduce(1, Math::multiplyExact);
        int levels = axes.get(axis).levels().size();
        int first = arrangement.layout().amountColumn(0, 0);
        this.columnInWhole = IntStream.range(0, arrangement.layout().width())
                .map(column -> column < first || levelStride == 0
                        ? column
                        : first
                                + (column - first) / levelStride * levelStride * levels
                                + (column - first) % levelStride)
                .toArray();
    }

    /** That of any one part. */
    Arrangement arrangement() {
        return arrangement;
    }

    /** Those of a run's parts that anybody may be in, in order of level. Empty if the run has to be made whole. */
    Optional<List<Part>> of(RunInputs run) {
        int[] changed = changedInputs(run.values());
        int[] levels = levels(run);
        // One stream of random numbers serves all of a run's people, so by chance its parts cannot be made apart.
        if ((run.chanceSeed().isPresent() && levels.length > 1)
                || (long) changed.length * levels.length > MOST_LISTED) {
            return Optional.empty();
        }
        return Optional.of(IntStream.of(levels)
                .mapToObj(level -> Part.of(inputs(run, level), level, changed, reach.at(level)))
                .toList());
    }

    private int[] changedInputs(double[] values) {
        IntStream.Builder changed = IntStream.builder();
        int end = defaults.length;
        for (int input = 0; input < end; input++) {
            int same = Arrays.mismatch(values, input, end, defaults, input, end);
            if (same < 0) {
                break;
            }
            input += same;
            changed.add(input);
        }
        return changed.build().toArray();
    }

    private int[] levels(RunInputs run) {
        Field possible = occupied;
        if (possible == null) {
            return WHOLE;
        }
        fields.begin(List.of(run));
        int stride = possible.grid.stride(stratum.orElseThrow());
        return IntStream.range(0, stratum.orElseThrow().size())
                .filter(level -> possible.cells[level * stride] != 0)
                .toArray();
    }

    private RunInputs inputs(RunInputs run, int level) {
        return stratum.map(by -> new RunInputs(run.run(), run.values(), run.chanceSeed(), by.valueOf(level)))
                .orElse(run);
    }

    /** Adds one cycle of a part's trace to the whole run's. */
    void add(double[] part, int level, int cycle, double[] values) {
        TraceLayout layout = arrangement.layout();
        int from = cycle * columnInWhole.length;
        int to = cycle * whole.layout().width();
        int first = levelStride == 0 ? columnInWhole.length : layout.amountColumn(0, 0);
        for (int column = 0; column < first; column++) {
            values[to + column] += part[from + column];
        }
        for (int column = first; column < columnInWhole.length; column++) {
            values[to + columnInWhole[column] + level * levelStride] += part[from + column];
        }
    }
}
