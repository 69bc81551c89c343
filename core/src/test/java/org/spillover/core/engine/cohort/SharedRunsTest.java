package org.spillover.core.engine.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.model.Model;
import org.spillover.core.trace.Trace;

/** Which runs move people, and that the others cannot be told from runs that did. */
class SharedRunsTest {
    private static final int CYCLES = 6;
    private static final String REGIONS = """
            duration: 6 years
            report: {by: [region]}
            dimensions: {payer: [x, y], region: [north, middle, south], age: {from: 1, to: 20}}
            strata: [payer, region, age]
            states: {ill: {}, cured: {tunnel: 20}, dead: {absorbing: true}}
            parameters:
              uptake: {by: region, value: {north: 0.1, middle: 0.2, south: 0.3}}
              size: {by: region, value: {north: 100, middle: 200, south: 300}}
              price: 50
              care: 7
              rebate: 0.001
            start: [{to: ill, number: 'size * share(age, age, payer)'}]
            steps:
              treatment:
                - {from: ill, to: cured, probability: UPTAKE, earns: {drugs: 1000 / price}}
              deaths: [{from: alive, to: dead, probability: age / 100}]
              birthday: [{from: alive, set: {age: 'min(age + 1, 20)'}}]
            measures:
              drugs: {kind: cost}
              visits: {kind: cost, per_year: {ill: care * sqrt(age), cured: care}}
              bulk: {kind: cost, per_year: {cured: 'rebate * count(cured, by: [region])'}}
            """;

    private Model model = Run.model(REGIONS.replace("UPTAKE", "uptake"));
    private KnownParts known = new KnownParts();
    private Simulator simulator = new CohortSimulator(model, model.report().by(), known);

    @Test
    void aRunThatWasMadeBeforeMovesNobody() {
        assertThat(partsMoved(List.of(Map.of(), Map.of()))).isEqualTo(3);
        assertThat(partsMoved(List.of(Map.of()))).isZero();
    }

    @Test
    void otherPricesAndCostsByAgeMoveNobodyOnceTheyAreKnownToVary() {
        assertThat(partsMoved(List.of(Map.of(), Map.of("price", 3.0), Map.of("care", 0.1))))
                .isEqualTo(3);
        assertThat(partsMoved(List.of(Map.of("price", 7.0, "care", 9.0)))).isZero();
    }

    @Test
    void aPriceThatFirstVariesInALaterRequestMovesPeopleOnceMore() {
        partsMoved(List.of(Map.of()));

        assertThat(partsMoved(List.of(Map.of("price", 3.0)))).isEqualTo(3);
        assertThat(partsMoved(List.of(Map.of("price", 4.0), Map.of()))).isZero();
    }

    @Test
    void aRunWithTooManyExposuresToNoteIsMovedForEachCost() {
        use(
                REGIONS.replace("UPTAKE", "uptake")
                        .replace("6 years", "1200 years")
                        .replace("to: 20}", "to: 90}")
                        .replace("age / 100", "0.001")
                        .replace("probability: uptake", "probability: uptake / 1000")
                        .replace("min(age + 1, 20)", "age"),
                new KnownParts());

        assertThat(partsMoved(List.of(Map.of(), Map.of("care", 1.0)))).isEqualTo(6);
    }

    @Test
    void anAmountThatCountsPeopleNeedsTheWholeRun() {
        assertThat(partsMoved(List.of(Map.of(), Map.of("rebate", 0.5)))).isEqualTo(6);
    }

    @Test
    void onlyTheRegionThatAnInputReachesIsMovedAgain() {
        partsMoved(List.of(Map.of()));

        assertThat(partsMoved(List.of(Map.of("uptake.south", 0.9)))).isEqualTo(1);
    }

    @Test
    void anInputThatOtherRegionsLookUpReachesThemAll() {
        for (String uptake : List.of("'uptake[region: south]'", "'uptake / sum(uptake, region)'")) {
            use(REGIONS.replace("UPTAKE", uptake), new KnownParts());
            partsMoved(List.of(Map.of()));

            assertThat(partsMoved(List.of(Map.of("uptake.south", 0.9)))).isEqualTo(3);
        }
    }

    @Test
    void regionsThatAreCountedTogetherAreOnePart() {
        use(REGIONS.replace("UPTAKE", "uptake * count(ill) / count(alive)"), new KnownParts());

        assertThat(partsMoved(List.of(Map.of(), Map.of("uptake.south", 0.9)))).isEqualTo(2);
    }

    @Test
    void anEmptyRegionIsNotRun() {
        assertThat(partsMoved(List.of(Map.of("size.north", 0.0, "size.south", 0.0))))
                .isEqualTo(1);
        assertThat(partsMoved(List.of(Map.of("size", 0.0)))).isZero();
    }

    @Test
    void anEmptyRegionThatIsAskedForPeopleStillFails() {
        use(REGIONS.replace("probability: UPTAKE", "number: uptake"), new KnownParts());

        assertThatThrownBy(() -> simulator.run(inputs(List.of(Map.of("size.north", 0.0)))))
                .hasMessageContaining("asks for 0.1 more people than there are");
    }

    @Test
    void anEmptyRegionWhoseEntrantsAreUndefinedStillFails() {
        for (String number : List.of("size * share(age * size, age, payer)", "size / (size * age) * (payer == x)")) {
            use(REGIONS.replace("UPTAKE", "uptake").replace("size * share(age, age, payer)", number), new KnownParts());

            assertThatThrownBy(() -> simulator.run(inputs(List.of(Map.of("size.north", 0.0)))))
                    .hasMessageContaining("undefined for entrants (payer x, region north, age 1)");
        }
    }

    @Test
    void partsDoNotCopyTheirRunsInputs() {
        RunInputs run = Run.inputs(model, Map.of());

        List<Part> parts = new Parts(Arrangement.of(model, List.of())).of(run).orElseThrow();

        assertThat(parts)
                .hasSize(3)
                .allSatisfy(part -> assertThat(part.inputs().values()).isSameAs(run.values()));
    }

    @Test
    void whatIsRememberedStaysWithinItsBytes() {
        use(REGIONS.replace("UPTAKE", "uptake"), new KnownParts(20_000));

        partsMoved(IntStream.range(0, 60)
                .mapToObj(run -> Map.of("uptake", run % 20 / 20.0, "price", 1.0 + run))
                .toList());

        assertThat(known.bytes()).isBetween(10_000L, 20_000L);
    }

    @Test
    void anImpossiblePriceFailsItsOwnRunAndNamesTheCell() {
        List<RunInputs> runs = inputs(List.of(Map.of(), Map.of("price", 0.0), Map.of("uptake.south", 2.0)));

        assertThatThrownBy(() -> simulator.run(runs))
                .isInstanceOfSatisfying(
                        RunFailedException.class, e -> assertThat(e.run()).isEqualTo(1))
                .hasMessageContaining("the value of 'drugs' is infinite for ill (payer x, region north, age 1)");
        assertThat(partsMoved(List.of(Map.of("price", 2.0)))).isZero();
    }

    @Test
    void aListenerHearsEachCycleOfEachRunOnceAndInOrderWithItsFinalValues() {
        List<RunInputs> runs = inputs(IntStream.range(0, 100)
                .mapToObj(run -> Map.of("uptake", run < 70 ? run / 100.0 : 0.5, "price", 1.0 + run))
                .toList());
        List<List<double[]>> heard = new ArrayList<>();

        List<Trace> traces = simulator.run(
                runs,
                (filling, cycle) -> filling.forEach(trace -> {
                    if (cycle == 0) {
                        assertThat(heard).hasSize((int) trace.run());
                        heard.add(new ArrayList<>());
                    }
                    heard.get((int) trace.run()).add(trace.copyCycles(cycle, cycle + 1));
                }));

        for (Trace trace : traces) {
            assertThat(heard.get((int) trace.run()).stream()
                            .flatMapToDouble(Arrays::stream)
                            .toArray())
                    .hasSize((CYCLES + 1) * trace.layout().width())
                    .isEqualTo(Run.numbers(trace));
        }
    }

    @Test
    void runsByChanceHaveTheirOwnBitsWhetherOneRegionIsOccupiedOrAll() {
        Map<String, Double> south = Map.of("size.north", 0.0, "size.middle", 0.0);
        List<RunInputs> runs = inputs(List.of(Map.of(), south, south, Map.of("price", 2.0), Map.of(), south)).stream()
                .map(run -> new RunInputs(run.run(), run.values(), OptionalLong.of(run.run() / 2)))
                .toList();

        List<Trace> traces = assertSameAsAlone(runs);

        assertThat(Run.numbers(traces.get(1))).isNotEqualTo(Run.numbers(traces.get(2)));
    }

    private void use(String yaml, KnownParts memory) {
        model = Run.model(yaml);
        known = memory;
        simulator = new CohortSimulator(model, model.report().by(), known);
    }

    private List<RunInputs> inputs(List<Map<String, Double>> settings) {
        return IntStream.range(0, settings.size())
                .mapToObj(run ->
                        new RunInputs(run, Run.inputs(model, settings.get(run)).values(), OptionalLong.empty()))
                .toList();
    }

    private long partsMoved(List<Map<String, Double>> settings) {
        long before = known.everKept();
        assertSameAsAlone(inputs(settings));
        return known.everKept() - before;
    }

    private List<Trace> assertSameAsAlone(List<RunInputs> runs) {
        List<Trace> traces = simulator.run(runs);
        for (int run = 0; run < runs.size(); run++) {
            Trace alone = Run.simulator(model).run(runs.subList(run, run + 1)).get(0);
            assertThat(Run.numbers(traces.get(run))).as("run " + run).isEqualTo(Run.numbers(alone));
        }
        return traces;
    }
}
