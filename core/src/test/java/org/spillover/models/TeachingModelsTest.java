package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.models.Digits.assertRoundsTo;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.models.Results.Run;

class TeachingModelsTest {
    private static final Bundled SICK_SICKER = new Bundled("sick-sicker");

    @ParameterizedTest
    @CsvSource({"hiv, 10", "sick-sicker, 11"})
    void everyPublishedDigitIsMet(String model, int figures) {
        assertThat(new Bundled(model).validation().table().toList())
                .hasSize(figures)
                .allSatisfy(row -> assertThat(row).containsEntry("verdict", "agrees"));
    }

    @ParameterizedTest
    @CsvSource({
        "main,      Standard care, 151579.8660, 20.7113315",
        "main,      A,             284804.5134, 21.4986628",
        "main,      B,             259100.4106, 22.1844651",
        "main,      AB,            378875.1984, 23.1368441",
        "trapezoid, Standard care, 152262.2907, 21.0381509",
        "trapezoid, A,             285676.9230, 21.8288364",
        "trapezoid, B,             259991.5153, 22.5111981",
        "trapezoid, AB,            379955.4473, 23.4668456"
    })
    void sickSickerTotals(String study, String strategy, String cost, String qalys) {
        Run run = new Results(SICK_SICKER.example(study)).of(strategy);

        assertRoundsTo(run.total("total_cost"), cost);
        assertRoundsTo(run.total("qalys"), qalys);
    }

    @ParameterizedTest
    @CsvSource({"0, 1.000, 0.000, 0.000, 0.000", "1, 0.859, 0.139, 0.000, 0.002", "5, 0.707, 0.206, 0.072, 0.015"})
    void sickSickerTrace(int cycle, String healthy, String sick, String sicker, String dead) {
        Run run = new Results(SICK_SICKER.example("main")).of("Standard care");

        assertRoundsTo(run.people(cycle, "healthy"), healthy);
        assertRoundsTo(run.people(cycle, "sick"), sick);
        assertRoundsTo(run.people(cycle, "sicker"), sicker);
        assertRoundsTo(run.people(cycle, "dead"), dead);
    }

    @ParameterizedTest
    @CsvSource({"false, 394, 0", "true, 579, -1.344474"})
    void hipReplacementIsTheTextbookRecurrence(boolean isNew, double price, double effect) {
        Run run = new Bundled("hip-replacement")
                .run("scenarios: {one: {new_prosthesis: " + isNew + "}}")
                .of("one");
        double shape = Math.exp(0.3740968);
        double rate = Math.exp(-5.490935 - 0.0367022 * 60 + effect);
        double success = 0.98;
        double revision = 0;
        double revised = 0;
        double cost = price;
        double qalys = 0.85 * success / 1.015;

        for (int t = 2; t <= 60; t++) {
            double fails = 1 - Math.exp(-rate * (Math.pow(t, shape) - Math.pow(t - 1, shape)));
            double dies = t < 5 ? 0.0067 : t < 15 ? 0.0193 : t < 25 ? 0.0535 : 0.1548;
            double operated = success * fails + revised * 0.04;
            revised = revised * (1 - 0.04 - dies) + revision * (1 - 0.02 - dies);
            success *= 1 - fails - dies;
            revision = operated;
            cost += 5294 * revision / Math.pow(1.06, t);
            qalys += (0.85 * success + 0.30 * revision + 0.75 * revised) / Math.pow(1.015, t);
        }

        assertThat(run.total("total_cost")).isCloseTo(cost, within(1e-9));
        assertThat(run.total("qalys")).isCloseTo(qalys, within(1e-11));
    }
}
