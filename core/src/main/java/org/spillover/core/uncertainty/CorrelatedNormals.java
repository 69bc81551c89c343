package org.spillover.core.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;

/**
 * The normal inputs that {@code correlations} joins: mean + sd × (L z), where L is the Cholesky factor of their
 * correlation matrix and each z comes from its own input's stream. They are taken in the order of their names, so the
 * order of the file plays no part.
 */
final class CorrelatedNormals implements Sampler {
    private static final int MOST_INPUTS = 1000;

    private final Sampler.Single[] standard;
    private final double[] means;
    private final double[][] weights;

    private CorrelatedNormals(List<Variable> members, double[][] cholesky) {
        this.standard = members.stream()
                .map(member -> Sampler.Single.of(member.statement(), NormalDistribution.of(0, 1)))
                .toArray(Sampler.Single[]::new);
        this.means = members.stream()
                .mapToDouble(member -> member.distribution().getMean())
                .toArray();
        this.weights = cholesky;
        for (int row = 0; row < weights.length; row++) {
            for (int column = 0; column <= row; column++) {
                weights[row][column] *= sd(members.get(row));
            }
        }
    }

    private record Pair(Variable first, Variable second, double correlation) {}

    /** @param unreadable the inputs whose distributions are at fault, which need no second message */
    static CorrelatedNormals read(
            Node list, Map<String, Variable> variables, Set<String> unreadable, Problems problems) {
        Map<Set<Variable>, Pair> pairs = new HashMap<>();
        SortedMap<String, Variable> members = new TreeMap<>();
        for (Node item : list.items()) {
            problems.check(() -> {
                Node.Mapping entry = item.mapping().allowOnly(problems, "between", "correlation", "covariance");
                List<Node> names = entry.require("between").items();
                if (names.size() != 2 || names.get(0).text().equals(names.get(1).text())) {
                    throw entry.require("between").error("Name two different inputs: between: [a, b].");
                }
                if (names.stream().noneMatch(name -> unreadable.contains(name.text()))) {
                    Pair pair = pair(entry, normal(names.get(0), variables), normal(names.get(1), variables));
                    pair.first().statement().requireOwnStream("a correlation", entry);
                    pair.second().statement().requireOwnStream("a correlation", entry);
                    if (pairs.put(Set.of(pair.first(), pair.second()), pair) != null) {
                        throw entry.error("This pair is given twice.");
                    }
                    members.put(pair.first().statement().name(), pair.first());
                    members.put(pair.second().statement().name(), pair.second());
                }
            });
        }
        List<Variable> ordered = new ArrayList<>(members.values());
        return new CorrelatedNormals(ordered, cholesky(ordered, List.copyOf(pairs.values()), list));
    }

    private static Variable normal(Node name, Map<String, Variable> variables) {
        Variable variable = variables.get(name.text());
        if (variable == null) {
            throw name.error(Suggestion.unknown("uncertain input", name.text(), variables.keySet()));
        }
        if (!(variable.distribution() instanceof NormalDistribution)) {
            throw name.error("Only normal inputs can be correlated, and '" + name.text()
                    + "' is not one. Make its logarithm or logit a normal parameter, and work it out in a formula.");
        }
        return variable;
    }

    private static Pair pair(Node.Mapping entry, Variable first, Variable second) {
        if (entry.has("correlation") == entry.has("covariance")) {
            throw entry.error("Give either a 'correlation' or a 'covariance'.");
        }
        Node given = entry.require(entry.has("correlation") ? "correlation" : "covariance");
        double most = entry.has("correlation") ? 1 : sd(first) * sd(second);
        if (Math.abs(given.number()) >= most) {
            throw given.error("This must be above -" + Numbers.format(most) + " and below " + Numbers.format(most)
                    + (entry.has("correlation") ? "." : ", the product of the two standard deviations."));
        }
        return new Pair(first, second, given.number() / most);
    }

    private static double[][] cholesky(List<Variable> members, List<Pair> pairs, Node list) {

        if (members.size() > MOST_INPUTS) {
            throw list.error("At most " + MOST_INPUTS + " inputs can be correlated.");
        }
        int size = members.size();
        double[][] lower = new double[size][size];
        for (int row = 0; row < size; row++) {
            lower[row][row] = 1;
        }
        for (Pair pair : pairs) {
            int first = members.indexOf(pair.first());
            int second = members.indexOf(pair.second());
            lower[Math.max(first, second)][Math.min(first, second)] = pair.correlation();
        }
        OptionalInt impossible = Cholesky.factor(lower);
        if (impossible.isPresent()) {
            throw list.error(
                    "These correlations cannot all hold at once: their matrix is not positive definite. Look at those of '"
                            + members.get(impossible.getAsInt()).statement().name()
                            + "'; a pair that is left out counts as 0.");
        }
        return lower;
    }

    private static double sd(Variable normal) {
        return ((NormalDistribution) normal.distribution()).getStandardDeviation();
    }

    boolean draws(int index) {
        return Arrays.stream(standard).anyMatch(member -> member.index() == index);
    }

    @Override
    public void draw(long[] drawKeys, double[][] values) {
        for (Sampler.Single member : standard) {
            member.draw(drawKeys, values);
        }
        for (double[] draw : values) {
            correlate(draw);
        }
    }

    private void correlate(double[] values) {
        // L is lower triangular, so working upwards replaces each z only after its last use.
        for (int row = standard.length - 1; row >= 0; row--) {
            double value = means[row];
            for (int column = 0; column <= row; column++) {
                value += weights[row][column] * values[standard[column].index()];
            }
            values[standard[row].index()] = value;
        }
    }
}
