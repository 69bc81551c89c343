package org.spillover.core.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Suggestion;

/** Entries that are drawn together and keep their sum: a gamma draw for each, scaled to that sum. */
record Dirichlet(List<Sampler.Single> parts, double sum, List<Variable> variables) implements Sampler {
    private static final double MOST_OBSERVATIONS = 1e15;
    private static final int MOST_ENTRIES = 1000;

    /** Entries with the same group are drawn together: those of one parameter that differ in the {@code over} key alone. */
    static List<String> groupOf(Call call, Statement entry) {
        List<String> keys = entry.keys();
        if (keys.isEmpty() || keys.size() != entry.labels().size()) {
            throw call.error("dirichlet shares a sum among the entries of a parameter with keys, and '" + entry.name()
                    + "' is not such an entry.");
        }
        String over = call.text("over").orElse(keys.get(keys.size() - 1));
        if (!keys.contains(over)) {
            throw call.error(Suggestion.unknown("key of " + entry.parameter(), over, keys));
        }
        List<String> group = new ArrayList<>(entry.labels());
        group.set(keys.indexOf(over), "*");
        group.add(0, entry.parameter());
        return group;
    }

    static Dirichlet of(List<String> group, List<Statement> entries, List<Call> calls) {
        Call call = calls.get(0);
        String name = String.join(".", group);
        for (int at = 0; at < entries.size(); at++) {
            if (calls.get(at).numberOr("n", 0) != call.numberOr("n", 0)) {
                throw calls.get(at).error("The entries " + name + " are drawn together, so they need the same 'n'.");
            }
            if (entries.get(at).value() < 0) {
                throw call.error("dirichlet needs shares or counts, but "
                        + entries.get(at).name() + " is negative.");
            }
        }
        if (entries.size() < 2 || entries.size() > MOST_ENTRIES) {
            throw call.error("dirichlet shares a sum among 2 to " + MOST_ENTRIES + " entries, but " + name + " has "
                    + entries.size() + ".");
        }
        List<Statement> present =
                entries.stream().filter(entry -> entry.value() > 0).toList();
        double sum = present.stream().mapToDouble(Statement::value).sum();
        if (present.size() < 2) {
            return new Dirichlet(List.of(), sum, List.of());
        }
        double size = call.numberOr("n", sum);
        if (size < 2 || size > MOST_OBSERVATIONS) {
            throw call.error(
                    call.has("n")
                            ? "'n' is the number of observations behind the shares, so it is from 2 to 1e15."
                            : "The entries " + name + " sum to " + Numbers.format(sum)
                                    + ", so they are not counts. Give the observations behind them: dirichlet(n: 200).");
        }
        List<Sampler.Single> parts = new ArrayList<>();
        List<Variable> variables = new ArrayList<>();
        for (Statement entry : present) {
            List<Statement> others = present.stream()
                    .filter(other -> other.index() != entry.index())
                    .toList();
            double alpha = size * entry.value() / sum;
            double rest = size * others.stream().mapToDouble(Statement::value).sum() / sum;
            if (!(alpha > 0 && rest > 0)) {
                throw call.error("The entries " + name + " differ too much in size for a Dirichlet distribution.");
            }
            parts.add(Sampler.Single.of(entry, GammaDistribution.of(alpha, 1)));
            variables.add(new Variable(entry, BetaDistribution.of(alpha, rest), sum, others));
        }
        return new Dirichlet(List.copyOf(parts), sum, List.copyOf(variables));
    }

    @Override
    public void draw(long[] drawKeys, double[][] values) {
        parts.forEach(part -> part.draw(drawKeys, values));
        for (double[] draw : values) {
            scaleToSum(draw);
        }
    }

    private void scaleToSum(double[] values) {
        double drawn = 0;
        for (Sampler.Single part : parts) {
            drawn += values[part.index()];
        }
        for (Sampler.Single part : parts) {
            values[part.index()] = values[part.index()] / drawn * sum;
        }
    }
}
