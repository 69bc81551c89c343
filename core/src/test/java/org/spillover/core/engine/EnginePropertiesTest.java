package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.spillover.core.model.Model;
import org.spillover.core.trace.Trace;

/** What must hold for every model, tried on random ones in each of the engine's layouts. */
@PropertyDefaults(tries = 25)
class EnginePropertiesTest {
    private static final int CYCLES = 6;

    /** The same people, with other dimensions running along the rows: age, region, or the runs of a batch. */
    enum Layout {
        AGES("[payer, age, region]", "[]"),
        REGIONS("[payer, region]", "[age]"),
        LANES("[payer]", "[age, region]");

        private final String strata;
        private final String by;

        Layout(String strata, String by) {
            this.strata = strata;
            this.by = by;
        }
    }

    private static Model model(long seed, Layout layout, String breakdown) {
        Random random = new Random(seed);
        StringBuilder steps = new StringBuilder();
        for (int step = 0; step < 3; step++) {
            steps.append("  step")
                    .append(step)
                    .append(":\n    when: ")
                    .append(pick(random, "true", "mod(cycle, 2) == 0", "p > 0.5"))
                    .append("\n    flows:\n");
            for (int flow = 0; flow < 4; flow++) {
                steps.append("    - {from: %s, %s, where: '%s', probability: '0.25 * %s', earns: {events: '%s'}}\n"
                        .formatted(
                                pick(random, "a", "b", "c", "alive"),
                                pick(
                                        random,
                                        "to: a",
                                        "to: b",
                                        "to: c",
                                        "to: dead",
                                        "set: {payer: y}",
                                        "to: b, set: {age: 'max(1, age - 2)'}",
                                        "set: {payer: 'if(age > 17 * p, x, y)'}"),
                                pick(random, "true", "age > 5", "payer == x and cycle > 2", "region < 17 * p"),
                                pick(
                                        random,
                                        "1",
                                        "p",
                                        "age / 17",
                                        "p * region / 16",
                                        "count(b) / count(alive)",
                                        "(age == 4)"),
                                pick(random, "1", "age", "p * region")));
            }
        }
        return Run.model("""
                duration: %d years
                counting: trapezoid
                report: {by: %s}
                dimensions: {payer: [x, y], age: {from: 1, to: 17}, region: {from: 1, to: 16}}
                strata: %s
                states: {a: {by: %4$s}, b: {by: %4$s}, c: {by: %4$s}, dead: {absorbing: true}}
                parameters: {p: 0.5}
                start: [{to: a, where: age < 9, number: '10000 * share(age * region * (age < 9), age, region, payer)'}]
                steps:
                %5$s  birthday: [{from: alive, set: {age: 'min(age + 1, 17)'}}]
                  entry: [{to: c, set: {age: 1, payer: x}, number: 5 * (region <= 4), earns: {events: 1}}]
                measures:
                  events: {kind: count}
                  cost: {kind: cost, per_year: {a: age * p, b: 3, c: region}}
                  gone: {kind: stock, people: {dead: 1}}
                """.formatted(CYCLES, breakdown, layout.strata, layout.by, steps));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static RunInputs inputs(double p, OptionalLong chance) {
        return new RunInputs(0, new double[] {p}, chance);
    }

    @Property(seed = "1")
    void peopleAreConservedAndNeverNegative(@ForAll long seed, @ForAll Layout layout, @ForAll boolean byChance) {
        Model model = model(seed, layout, "[]");
        Run run = new Run(
                model,
                Run.simulator(model)
                        .run(List.of(inputs(0.7, byChance ? OptionalLong.of(seed) : OptionalLong.empty())))
                        .get(0));
        for (int cycle = 0; cycle <= CYCLES; cycle++) {
            assertThat(run.everybody(cycle)).isCloseTo(10_000 + 20 * cycle, within(byChance ? 0 : 1e-8));
        }
        assertThat(Arrays.stream(Run.numbers(run.trace())).min().orElseThrow()).isNotNegative();
    }

    @Property(seed = "2")
    void everyLayoutGivesTheSameNumbers(@ForAll long seed) {
        double[] expected =
                Run.numbers(Run.of(model(seed, Layout.LANES, "[age]"), Map.of()).trace());
        for (Layout layout : List.of(Layout.AGES, Layout.REGIONS)) {
            assertThat(Run.numbers(
                            Run.of(model(seed, layout, "[age]"), Map.of()).trace()))
                    .containsExactly(expected, within(1e-7));
        }
    }

    @Property(seed = "3")
    void aBreakdownAddsUpToItsTotal(@ForAll long seed, @ForAll Layout layout) {
        Run whole = Run.of(model(seed, layout, "[]"), Map.of());
        Run split = Run.of(model(seed, layout, "[region, age]"), Map.of());
        for (String measure : List.of("events", "cost", "gone")) {
            assertThat(split.earned(CYCLES, measure)).isCloseTo(whole.earned(CYCLES, measure), within(1e-7));
        }
    }

    @Property(seed = "4")
    void aRunHasTheSameBitsInAnyCompany(@ForAll long seed, @ForAll Layout layout, @ForAll boolean byChance) {
        Model model = model(seed, layout, "[]");
        List<RunInputs> runs = Stream.of(0.0, 1.0, 0.3, 0.3, 0.9)
                .map(p -> inputs(p, byChance ? OptionalLong.of(seed + Math.round(10 * p)) : OptionalLong.empty()))
                .toList();
        Simulator simulator = Run.simulator(model);
        List<Trace> together = simulator.run(runs);
        for (int run = runs.size() - 1; run >= 0; run--) {
            assertThat(Run.numbers(simulator.run(runs.subList(run, run + 1)).get(0)))
                    .isEqualTo(Run.numbers(together.get(run)));
        }
    }

    @Property(seed = "5", tries = 6)
    void aCycleAllocatesNothing(@ForAll long seed, @ForAll Layout layout) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulator simulator = Run.simulator(model(seed, layout, "[]"));
        long[] allocated = new long[CYCLES + 1];
        CycleListener meter = (filling, cycle) -> allocated[cycle] = threads.getCurrentThreadAllocatedBytes();
        // A row gets its memory when people first reach it, and the JVM allocates as it links and compiles.
        long least = Long.MAX_VALUE;
        for (int repeat = 0; repeat < 5; repeat++) {
            simulator.run(List.of(inputs(0.6 + 1e-6 * repeat, OptionalLong.empty())), meter);
            least = Math.min(least, allocated[CYCLES] - allocated[0]);
        }
        assertThat(least).isZero();
    }
}
