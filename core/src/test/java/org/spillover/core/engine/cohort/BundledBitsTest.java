package org.spillover.core.engine.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
}
