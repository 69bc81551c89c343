package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.table.Table;

/**
 * The value of learning each uncertain input, and each group of them.
 *
 * @param room how many of the inputs' values may be held at once
 */
public record Evppi(Information information, double[] qalyValues, long room) {

    /** Its lists follow the values of a QALY. */
    private record Learnt(String name, boolean group, List<Increments.Worth> worths, double[] evpi, int draws) {}

    /** Those after the input and the grid. The last says whether the row is a group's. */
    public static Header addColumnsTo(Header header) {
        return header.add("qaly_value", "evppi", "evpi", "draws").gained("evppi", List.of("standard_error", "group"));
    }

    /**
     * By the value of a QALY, and then with the highest first.
     *
     * @param start begins the row of an input or a group
     */
    public void addTo(Table.Rows rows, Increments increments, DrawnInputs inputs, Function<String, TableRow> start) {
        List<Learnt> all = new ArrayList<>();
        for (Information.Group group : information.groups()) {
            Increments used = increments.forInputs(group.inputs().size());
            int[] draws = used.draws();
            all.add(new Learnt(
                    group.name(),
                    true,
                    used.partial(inputs.columns(group.inputs(), draws), qalyValues),
                    evpi(used),
                    draws.length));
        }
        addSingles(increments.forInputs(1), inputs, all);
        for (int k = 0; k < qalyValues.length; k++) {
            int at = k;
            all.stream()
                    .sorted(Comparator.comparingDouble(
                            learnt -> -learnt.worths().get(at).value()))
                    .forEach(learnt -> start.apply(learnt.name())
                            .add(qalyValues[at], learnt.worths().get(at).value(), learnt.evpi()[at], learnt.draws())
                            .add(learnt.worths().get(at).standardError(), learnt.group())
                            .to(rows));
        }
    }

    private void addSingles(Increments increments, DrawnInputs inputs, List<Learnt> all) {
        List<String> names = inputs.names();
        int[] draws = increments.draws();
        double[] evpi = evpi(increments);
        int step = (int) Math.max(1, Math.min(names.size(), room / draws.length));
        for (int from = 0; from < names.size(); from += step) {
            List<double[]> held = inputs.columns(
                    IntStream.range(from, Math.min(names.size(), from + step))
                            .boxed()
                            .toList(),
                    draws);
            for (int at = 0; at < held.size(); at++) {
                all.add(new Learnt(
                        names.get(from + at),
                        false,
                        increments.partial(List.of(held.get(at)), qalyValues),
                        evpi,
                        draws.length));
            }
        }
    }

    private double[] evpi(Increments increments) {
        return DoubleStream.of(qalyValues).map(increments::perfect).toArray();
    }
}
