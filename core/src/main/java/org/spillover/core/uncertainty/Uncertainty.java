package org.spillover.core.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;

/** The joint distribution of a model's uncertain inputs. Immutable and thread-safe. */
public final class Uncertainty {
    /** No input can have this name. */
    private static final long CHANCE = Streams.keyOf("(chance)");

    private final List<Variable> variables;
    private final Sampler[] samplers;
    private final Optional<DrawTable> table;

    private Uncertainty(List<Variable> variables, List<Sampler> samplers, Optional<DrawTable> table) {
        this.table = table;
        this.variables = variables.stream()
                .sorted(Comparator.comparingInt(variable -> variable.statement().index()))
                .toList();
        this.samplers = samplers.toArray(Sampler[]::new);
    }

    /** Adds what is wrong to {@code problems}, and leaves it out. */
    public static Uncertainty read(List<Statement> statements, Optional<Node> correlations, Problems problems) {
        return new Reader(problems).read(statements, correlations);
    }

    /** The same, but with some inputs taken from the rows of a table, whatever was stated for them. */
    public Uncertainty with(DrawTable table) {
        Map<Integer, Variable> byIndex = new HashMap<>();
        Stream.concat(variables.stream(), table.variables().stream())
                .forEach(variable -> byIndex.put(variable.statement().index(), variable));
        return new Uncertainty(List.copyOf(byIndex.values()), List.of(samplers), Optional.of(table));
    }

    /** The inputs that {@link #draw} writes, in the order of their indexes. */
    public List<Variable> variables() {
        return variables;
    }

    /**
     * Writes each variable at its index, into one array for each of some draws. A value depends on the seed, the draw and
     * the variable's name alone.
     */
    public void draw(long seed, int[] draws, double[][] values) {
        long[] keys = new long[draws.length];
        Arrays.setAll(keys, at -> Streams.keyOf(seed, draws[at]));
        for (Sampler sampler : samplers) {
            sampler.draw(keys, values);
        }
        for (int at = 0; table.isPresent() && at < draws.length; at++) {
            table.get().draw(seed, draws[at], values[at]);
        }
    }

    /** The seed by which a draw moves whole people at random. */
    public static long chanceSeed(long seed, int draw) {
        return Streams.of(Streams.keyOf(seed, draw), CHANCE).nextLong();
    }

    private static final class Reader {
        private final Problems problems;
        private final Map<Node, Optional<Call>> calls = new HashMap<>();
        private final Map<String, Variable> variables = new LinkedHashMap<>();
        private final Map<List<String>, List<Statement>> dirichletGroups = new LinkedHashMap<>();
        private final Set<Node> faulty = new HashSet<>();
        private final Set<String> unreadable = new HashSet<>();

        Reader(Problems problems) {
            this.problems = problems;
        }

        Uncertainty read(List<Statement> statements, Optional<Node> correlations) {
            for (Statement input : statements) {
                // One fault in a line that serves a whole table is reported once, not for every entry.
                if (faulty.contains(input.written())
                        || call(input)
                                .flatMap(call -> problems.attempt(() -> add(call, input)))
                                .isEmpty()) {
                    faulty.add(input.written());
                    unreadable.add(input.name());
                }
            }
            List<Variable> singles = List.copyOf(variables.values());
            List<Sampler> samplers = new ArrayList<>();
            dirichletGroups.forEach((group, entries) -> problems.check(() -> {
                Dirichlet dirichlet = Dirichlet.of(
                        group,
                        entries,
                        entries.stream().map(entry -> call(entry).orElseThrow()).toList());
                samplers.add(dirichlet);
                dirichlet
                        .variables()
                        .forEach(variable -> variables.put(variable.statement().name(), variable));
            }));
            Optional<CorrelatedNormals> joint = correlations.flatMap(
                    list -> problems.attempt(() -> CorrelatedNormals.read(list, variables, unreadable, problems)));
            joint.ifPresent(samplers::add);
            for (Variable single : singles) {
                if (joint.filter(normals -> normals.draws(single.statement().index()))
                        .isEmpty()) {
                    samplers.add(Sampler.Single.of(single.statement(), single.distribution()));
                }
            }
            return new Uncertainty(List.copyOf(variables.values()), samplers, Optional.empty());
        }

        private Optional<Call> call(Statement input) {
            return calls.computeIfAbsent(input.written(), written -> problems.attempt(() -> Call.parse(written)));
        }

        private Statement add(Call call, Statement input) {
            if (call.family() == Family.DIRICHLET) {
                input.requireOwnStream("a Dirichlet distribution", input.written());
                dirichletGroups
                        .computeIfAbsent(Dirichlet.groupOf(call, input), group -> new ArrayList<>())
                        .add(input);
            } else if (call.family() != Family.FIXED) {
                new Distributions(call, input)
                        .distribution()
                        .ifPresent(distribution -> variables.put(input.name(), new Variable(input, distribution)));
            }
            return input;
        }
    }
}
