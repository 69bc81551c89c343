package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.spillover.core.analysis.decision.Acceptability;
import org.spillover.core.analysis.decision.DrawCollector;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.model.Input;
import org.spillover.core.table.Table;

/** The value of learning each of a study's uncertain inputs, from the net benefits of its draws. */
public final class Evppi implements DrawCollector {
    public static final List<String> COLUMNS = List.of("qaly_value", "evppi", "evpi", "draws");

    /** A regression gains little from more draws, and has to hold them all. */
    public static final int MOST_DRAWS = 100_000;

    private record Worth(String input, double evppi) {}

    private final MainRuns mainRuns;
    private final double qalyValue;
    private final int[] finished;
    private final double[][] netBenefits;
    private int count;

    public Evppi(MainRuns mainRuns, double qalyValue, int strategies, int draws) {
        this.mainRuns = mainRuns;
        this.qalyValue = qalyValue;
        this.finished = new int[draws];
        this.netBenefits = new double[strategies][draws];
    }

    @Override
    public void add(int draw, double[] costs, double[] effects) {
        for (int s = 0; s < netBenefits.length; s++) {
            netBenefits[s][count] = Acceptability.netBenefit(s, qalyValue, costs, effects);
        }
        finished[count++] = draw;
    }

    /** @param start begins the row of an input */
    public void addTo(Table.Rows rows, Function<String, TableRow> start) {
        Arrays.setAll(netBenefits, s -> Arrays.copyOf(netBenefits[s], count));
        double evpi = InformationValue.perfect(netBenefits);
        for (Worth worth : highestFirst()) {
            start.apply(worth.input())
                    .add(qalyValue, worth.evppi(), evpi, count)
                    .to(rows);
        }
    }

    /** Draws are a function of the seed, so they are made again for as many inputs as there is room for. */
    private List<Worth> highestFirst() {
        List<Input> inputs = mainRuns.study().drawnInputs();
        List<Worth> worths = new ArrayList<>();
        int step = (int) Math.max(1, Math.min(inputs.size(), mainRuns.room() / count));
        for (int from = 0; from < inputs.size(); from += step) {
            double[][] held = new double[Math.min(step, inputs.size() - from)][count];
            for (int draw = 0; draw < count; draw++) {
                double[] drawn = mainRuns.study().drawnValues(finished[draw]);
                for (int i = 0; i < held.length; i++) {
                    held[i][draw] = drawn[from + i];
                }
            }
            for (int i = 0; i < held.length; i++) {
                worths.add(new Worth(inputs.get(from + i).name(), InformationValue.partial(held[i], netBenefits)));
            }
        }
        worths.sort(Comparator.comparingDouble(Worth::evppi).reversed());
        return worths;
    }
}
