package org.spillover.core.engine.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.spillover.core.analysis.Asked;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.plain.RandomModel.Shape;
import org.spillover.core.input.Place;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/** Holds the engine, with all the work that it shares between runs, against an evaluator that shares none. */
class PlainEvaluatorTest {
    private static final Map<String, String> VALUES = Map.of(
            "risk",
            "[0, 0.5, 1]",
            "uptake.a",
            "[0, 0.9]",
            "uptake.b",
            "[0.2, 1]",
            "first_cycle",
            "[1, 4, 9]",
            "local.1",
            "[0, 0.7]",
            "place",
            "[1, 2]",
            "size",
            "[0, 3]",
            "price",
            "[20, 100, 900]",
            "utility",
            "[0.3, 1]");

    @Property(seed = "20", tries = 48, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyRunOfAGridIsRightAndHasTheBitsThatItHasAlone(@ForAll long seed, @ForAll Shape shape) {
        RandomModel model = new RandomModel(seed, shape);
        Random random = new Random(seed);
        String file = randomStudy(random);
        Study study = Asked.of(model.yaml(), file).study;
        long[] runs = LongStream.range(0, study.runs()).toArray();
        Map<Long, Trace> inOrder = traces(study, runs, 1);
        Map<Long, Trace> shuffled = traces(study, shuffled(runs, random), 3);
        List<Trace> onAWorker = StudyRunner.of(study).run(1, runs.length - 1);

        for (long run : runs) {
            String which = "run " + run + " of\n" + file + model.yaml();
            double[] bits = Run.numbers(inOrder.get(run));
            assertThat(Run.numbers(shuffled.get(run))).as(which).isEqualTo(bits);
            if (run > 0) {
                assertThat(Run.numbers(onAWorker.get((int) run - 1))).as(which).isEqualTo(bits);
            }
        }
        for (long run : Arrays.copyOf(shuffled(runs, random), 4)) {
            String which = "run " + run + " of\n" + file + model.yaml();
            assertThat(Run.numbers(StudyRunner.of(study).run(run, 1).get(0)))
                    .as(which)
                    .isEqualTo(Run.numbers(inOrder.get(run)));
            assertAgrees(inOrder.get(run), new PlainRun(model, inputsOf(study, run)), model, which);
        }
    }

    /** Two scenarios, over a grid or levers of two other inputs. */
    private static String randomStudy(Random random) {
        List<String> names = new ArrayList<>(VALUES.keySet().stream().sorted().toList());
        Collections.shuffle(names, random);
        if (random.nextBoolean()) {
            Collections.swap(names, names.indexOf("price"), 1 + random.nextInt(2));
        }
        return "scenarios: {usual: {}, policy: {%s: %s}}\n%s: {%s: %s, %s: %s}\n"
                .formatted(
                        names.get(0),
                        VALUES.get(names.get(0)).replaceAll(".* |]", ""),
                        random.nextBoolean() ? "grid" : "levers",
                        names.get(1),
                        VALUES.get(names.get(1)),
                        names.get(2),
                        VALUES.get(names.get(2)));
    }

    private static long[] shuffled(long[] runs, Random random) {
        List<Long> order = new ArrayList<>(LongStream.of(runs).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToLong(run -> run).toArray();
    }

    private static Map<Long, Trace> traces(Study study, long[] runs, int threads) {
        try (LocalRuns source = new LocalRuns(study, threads)) {
            return source.traces(runs);
        }
    }

    private static Map<String, Double> inputsOf(Study study, long run) {
        double[] values = study.inputs(run).values();
        Map<String, Double> inputs = new HashMap<>();
        for (String name : VALUES.keySet()) {
            inputs.put(
                    name,
                    values[
                            study.model()
                                    .inputsNamed(name, Place.of("test"))
                                    .get(0)
                                    .index()]);
        }
        return inputs;
    }

    private static void assertAgrees(Trace trace, PlainRun plain, RandomModel model, String which) {
        for (int cycle = 0; cycle <= RandomModel.CYCLES; cycle++) {
            for (int payer = 0; payer < RandomModel.PAYERS; payer++) {
                for (int state = 0; state < RandomModel.STATES.size(); state++) {
                    assertClose(trace.people(cycle, state, payer), plain.people[cycle][state][payer], which);
                }
                for (String measure : RandomModel.MEASURES) {
                    double[] byRegion = plain.earned[cycle][RandomModel.MEASURES.indexOf(measure)][payer];
                    if (!model.byRegion) {
                        assertClose(
                                earned(trace, cycle, measure, payer),
                                Arrays.stream(byRegion).sum(),
                                which);
                    }
                    for (int region = 0; model.byRegion && region < byRegion.length; region++) {
                        int slot = payer * byRegion.length + Math.floorMod(region - 1, byRegion.length);
                        assertClose(earned(trace, cycle, measure, slot), byRegion[region], which);
                    }
                }
            }
        }
    }

    private static double earned(Trace trace, int cycle, String measure, int slot) {
        TraceLayout layout = trace.layout();
        return IntStream.range(0, layout.series().size())
                .filter(series -> layout.series().get(series).measure().name().equals(measure))
                .mapToDouble(series -> trace.amount(cycle, series, slot))
                .sum();
    }

    private static void assertClose(double actual, double expected, String which) {
        assertThat(actual).as(which).isCloseTo(expected, within(1e-9 + 1e-11 * Math.abs(expected)));
    }
}
