package org.spillover.core.study.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Uncertainty;
import org.spillover.core.uncertainty.Variable;

/**
 * A study's draws. A value that the study sets is taken as known, so an input is drawn only in the scenarios that
 * leave it alone. The entries of a Dirichlet distribution are drawn all together or not at all.
 */
public final class Sampling {

    /** What {@code uncertainty} asks for. */
    public record Request(int draws, long seed, boolean fromModel, boolean chance, IntervalLevel interval) {
        public static final Request NONE = new Request(0, 1, true, false, IntervalLevel.USUAL);
    }

    private static final long LARGEST_SEED = (1L << 53) - 1;

    private final Request request;
    private final Uncertainty uncertainty;
    private final List<Input> inputs;
    private final BitSet[] drawnByScenario;
    private final List<Input> drawnInputs;

    /** @param known the inputs that are set for every scenario */
    public Sampling(Request request, Uncertainty uncertainty, Design design, BitSet known) {
        this.request = request;
        this.uncertainty = uncertainty;
        this.inputs = design.model().inputs();
        // The rows of a table of scenarios all set the same inputs, and share one answer.
        Map<BitSet, BitSet> drawnBySet = new HashMap<>();
        this.drawnByScenario = design.scenarios().all().stream()
                .map(scenario -> drawnBySet.computeIfAbsent(
                        design.heldIn(scenario), set -> drawnBeside(set, known, uncertainty)))
                .toArray(BitSet[]::new);
        BitSet anywhere = new BitSet();
        drawnBySet.values().forEach(anywhere::or);
        this.drawnInputs = anywhere.stream().mapToObj(inputs::get).toList();
    }

    private static BitSet drawnBeside(BitSet set, BitSet known, Uncertainty uncertainty) {
        BitSet held = (BitSet) set.clone();
        held.or(known);
        BitSet drawn = new BitSet();
        for (Variable variable : uncertainty.variables()) {
            int index = variable.statement().index();
            if (!held.get(index)
                    && variable.partners().stream().mapToInt(Statement::index).noneMatch(held::get)) {
                drawn.set(index);
            }
        }
        return drawn;
    }

    public static long seed(Node written) {
        return written.wholeNumber(0, LARGEST_SEED);
    }

    public int draws() {
        return request.draws();
    }

    public long seed() {
        return request.seed();
    }

    public boolean chance() {
        return request.chance();
    }

    public List<Variable> variables() {
        return uncertainty.variables();
    }

    public boolean isDrawnIn(int scenario, Variable variable) {
        return drawnByScenario[scenario].get(variable.statement().index());
    }

    public List<Input> drawnInputs() {
        return draws() == 0 ? List.of() : drawnInputs;
    }

    /** Values at the indexes of the uncertain inputs. */
    public double[] draw(int draw) {
        return draw(new int[] {draw})[0];
    }

    /** The same for several draws, which is quicker than one at a time. */
    public double[][] draw(int[] draws) {
        double[][] drawn = new double[draws.length][];
        Arrays.setAll(drawn, any -> new double[inputs.size()]);
        if (draws.length > 0) {
            uncertainty.draw(seed(), draws, drawn);
        }
        return drawn;
    }

    public void applyTo(long run, int scenario, double[] drawn, double[] values) {
        BitSet indexes = drawnByScenario[scenario];
        for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
            if (!inputs.get(index).range().admits(drawn[index])) {
                throw new RunFailedException(run, outOfRange(inputs.get(index), "The draw gives", drawn[index]));
            }
            values[index] = drawn[index];
        }
    }

    public OptionalLong chanceSeed(int draw) {
        return chance() ? OptionalLong.of(Uncertainty.chanceSeed(seed(), draw)) : OptionalLong.empty();
    }

    public static String outOfRange(Input input, String lead, double value) {
        return lead + " " + input.name() + " = " + Numbers.format(value) + ", but it must be " + input.range()
                + ". Use a distribution that stays within that, such as a beta, gamma or triangular one.";
    }

    public IntervalLevel interval() {
        return request.interval();
    }
}
