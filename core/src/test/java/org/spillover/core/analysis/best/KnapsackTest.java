package org.spillover.core.analysis.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spillover.core.OutsideData;

class KnapsackTest {
    /** Whole amounts make ties and exact fits common; the others span nine orders of size, as costs and health do. */
    @Property(seed = "1", tries = 200)
    void itFindsWhatListingEveryMixFinds(@ForAll long seed, @ForAll boolean whole) {
        Random random = new Random(seed);
        int lines = 1 + random.nextInt(3);
        double money = whole ? 1 : 1e9;
        List<List<Policy>> groups = Stream.generate(() -> group(random, 1 + random.nextInt(14), lines, whole))
                .limit(2 + random.nextInt(3))
                .toList();
        Allowance allowance = allowance(
                random.ints(lines, -3, 25).mapToDouble(limit -> limit * money).toArray());
        List<Mix> fitting = everyMix(groups)
                .filter(mix -> allowance.fits(mix.spent()))
                .sorted(Comparator.comparingDouble(Mix::gain).reversed())
                .toList();

        Optional<Mix> best = new Knapsack(groups, allowance, List.of()).solve(Choice.STEPS);

        assertThat(best.isPresent()).isEqualTo(!fitting.isEmpty());
        best.ifPresent(mix -> {
            assertThat(allowance.fits(mix.spent())).isTrue();
            assertThat(mix.gain()).isCloseTo(fitting.get(0).gain(), within(1e-9));
            assertThat(mix.gap()).isZero();
        });
        Branching impatient =
                new Branching(allowance, mix -> allowance.fits(mix.spent()), Optional.empty(), Long.MAX_VALUE, 10);
        assertThat(impatient.search(groups)).isTrue();
        assertThat(impatient.best().map(Mix::gain)).isEqualTo(best.map(Mix::gain));
        if (!whole && best.isPresent()) {
            assertThat(new Knapsack(groups, allowance, List.of(best.get()))
                            .solve(Choice.STEPS)
                            .map(Mix::policies))
                    .isEqualTo(fitting.stream().skip(1).findFirst().map(Mix::policies));
        }
    }

    @Test
    void aLimitPassedByLessThanTheSolversToleranceIsStillPassed() {
        List<List<Policy>> groups = List.of(takeOrLeave(1, 5, 6e8), takeOrLeave(2, 4, 4e8 + 0.01));

        assertThat(taken(new Knapsack(groups, allowance(1e9), List.of())
                        .solve(Choice.STEPS)
                        .orElseThrow()))
                .containsExactly(1);
    }

    @Property(seed = "1", tries = 10)
    void aSearchCutShortSaysHowFarOffItMayBe(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Policy>> groups = IntStream.range(0, 14)
                .mapToObj(project -> {
                    double cost = 1 + random.nextDouble();
                    return takeOrLeave(project, cost + random.nextDouble() / 100, cost);
                })
                .toList();
        Allowance allowance = allowance(10);
        double highest = everyMix(groups)
                .filter(mix -> allowance.fits(mix.spent()))
                .mapToDouble(Mix::gain)
                .max()
                .orElseThrow();

        Mix mix = new Knapsack(groups, allowance, List.of()).solve(1).orElseThrow();

        assertThat(allowance.fits(mix.spent())).isTrue();
        assertThat(mix.gap()).isPositive();
        assertThat(highest).isBetween(mix.gain(), mix.gain() + mix.gap() + 1e-9);
    }

    /** Petersen, Management Science 1967;13:736-750: the sixth problem of mknap1 in Beasley's OR-Library. */
    @Test
    void itFindsThePublishedBestOfThirtyNineProjects() throws IOException {
        Path file = OutsideData.file("budget-projects.csv", "the 39 projects of problem 6 in OR-Library's mknap1");
        List<List<Policy>> groups = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> takeOrLeave((int) row[0], row[1], Arrays.copyOfRange(row, 2, row.length)))
                .toList();
        Allowance allowance = allowance(600, 500, 500, 500, 600);

        Mix best =
                new Knapsack(groups, allowance, List.of()).solve(Choice.STEPS).orElseThrow();

        assertThat(best.gain()).isEqualTo(10_618);
        assertThat(best.gap()).isZero();
        assertThat(best.spent()).containsExactly(597, 496, 493, 427, 600);
        assertThat(new Knapsack(groups, allowance, List.of(best))
                        .solve(Choice.STEPS)
                        .orElseThrow()
                        .gain())
                .isEqualTo(10_605);
    }

    private static List<Policy> takeOrLeave(int project, double gain, double... spent) {
        return List.of(
                new Policy(project, 1, gain, gain, spent), new Policy(project, 0, 0, 0, new double[spent.length]));
    }

    private static List<Integer> taken(Mix mix) {
        return mix.policies().stream()
                .filter(policy -> policy.scenario() == 1)
                .map(Policy::point)
                .toList();
    }

    private static List<Policy> group(Random random, int size, int lines, boolean whole) {
        return Stream.generate(() -> {
                    double gain = whole ? random.nextInt(12) - 2 : random.nextDouble() * 12 - 2;
                    double[] spent = random.doubles(lines, -3, 10)
                            .map(amount -> whole ? Math.rint(amount) : amount * 1e9)
                            .toArray();
                    return new Policy(0, 1, gain, gain, spent);
                })
                .limit(size)
                .sorted(Comparator.comparingDouble(Policy::gain).reversed())
                .toList();
    }

    private static Allowance allowance(double... limits) {
        return new Allowance(IntStream.range(0, limits.length).toArray(), limits, limits);
    }

    private static Stream<Mix> everyMix(List<List<Policy>> groups) {
        Stream<List<Policy>> mixes = Stream.of(List.of());
        for (List<Policy> group : groups) {
            mixes = mixes.flatMap(start -> group.stream().map(policy -> {
                List<Policy> longer = new ArrayList<>(start);
                longer.add(policy);
                return longer;
            }));
        }
        return mixes.map(policies -> new Mix(policies, 0));
    }
}
