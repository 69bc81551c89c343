package org.spillover.core.engine.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.trace.Trace;

class BundledBitsTest {

    /** Eleven runs make batches of eight lanes and of four; alone, a run has one lane or four. */
    @ParameterizedTest
    @CsvSource({
        "payer-spillover, medicare_age, 60, price_factor",
        "payer-burden, medicare_age, 62, paid_share.va",
        "state-policy, jurisdiction, 0, drug_price"
    })
    void aRunOfALargeModelHasTheSameBitsAloneAndInCompany(String name, String moving, double first, String price) {
        Model model = ModelCatalog.in(Path.of("../models")).find(name).orElseThrow();
        List<RunInputs> runs = IntStream.range(0, 13)
                .mapToObj(run -> Run.inputs(model, Map.of(moving, first + run % 11, price, 1.0 + run)))
                .toList();

        List<Trace> together = Run.simulator(model).run(runs);

        Simulator forgetful = new CohortSimulator(model, model.report().by(), new KnownParts(0));
        for (int run : List.of(12, 9, 3)) {
            assertThat(Run.numbers(forgetful.run(runs.subList(run, run + 1)).get(0)))
                    .isEqualTo(Run.numbers(together.get(run)));
        }
    }

    @ParameterizedTest
    @CsvSource({"state-policy", "state-outlook"})
    void oneStateDoesNotPayForTheOthers(String name) {
        Model model = ModelCatalog.in(Path.of("../models")).find(name).orElseThrow();
        KnownParts known = new KnownParts();

        new CohortSimulator(model, model.report().by(), known)
                .run(List.of(Run.inputs(model, Map.of("jurisdiction", 4.0))));

        assertThat(known.everKept()).isEqualTo(1);
    }

    @Test
    void aSmallModelsTracesAreTheSameSideBySideAndInMemoryThatIsUsedAgain() {
        Model model =
                ModelCatalog.in(Path.of("../models")).find("hip-replacement").orElseThrow();
        List<RunInputs> runs = IntStream.range(0, 90)
                .mapToObj(run -> Run.inputs(model, Map.of("start_age", 40.0 + run % 30)))
                .toList();
        Simulator simulator = Run.simulator(model);

        for (List<RunInputs> batch : List.of(runs.subList(0, 50), runs.subList(50, 90))) {
            List<Trace> together = simulator.run(batch);
            for (int run : List.of(0, 39)) {
                Trace alone = simulator.run(batch.subList(run, run + 1)).get(0);
                assertThat(together.get(run).valuesUnsafe()).isEqualTo(Run.numbers(alone));
                assertThat(together.get(run).copyCycles(3, 5)).isEqualTo(alone.copyCycles(3, 5));
            }
            simulator.recycle(together);
        }
    }
}
