package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateOutlookTest {
    private static final Bundled MODEL = new Bundled("state-outlook");
    private static final Results LOUISIANA = MODEL.run("""
            set: {jurisdiction: LA}
            scenarios:
              Today: {}
              Medicaid: {treat_from.medicaid: F0, treatment_rate.medicaid: 70%}
              Prisons: {screening.incarcerated: universal}
            """);

    @Test
    void aChangeInMedicaidSavesMedicareAndPrisonsMoney() {
        Results.Run run = LOUISIANA.of("Medicaid");

        assertThat(run.payer("medicare").delta("total_cost")).isNegative();
        assertThat(run.payer("incarcerated").delta("total_cost")).isNegative();
        assertThat(run.delta("qalys")).isPositive();
    }

    @Test
    void theRunInIsTheSameWhateverThePolicy() {
        assertThat(LOUISIANA.of("Medicaid").people(9, "cured"))
                .isEqualTo(LOUISIANA.of("Today").people(9, "cured"));
        assertThat(LOUISIANA.of("Medicaid").people(10, "cured"))
                .isGreaterThan(LOUISIANA.of("Today").people(10, "cured"));
    }

    @Test
    void screeningInPrisonsFindsCasesThereAlone() {
        Results.Run run = LOUISIANA.of("Prisons");
        Results.Run today = LOUISIANA.of("Today");

        assertThat(run.payer("incarcerated").inYear(1, "diagnoses"))
                .isGreaterThan(today.payer("incarcerated").inYear(1, "diagnoses"));
        assertThat(run.payer("medicaid").inYear(1, "diagnoses"))
                .isEqualTo(today.payer("medicaid").inYear(1, "diagnoses"));
    }

    @Test
    void itStartsFromThePrintedPrevalenceAndLosesNobody() {
        Results.Run run = LOUISIANA.of("Today");
        double infections = IntStream.rangeClosed(1, 30)
                .mapToDouble(year -> run.inYear(year, "infections"))
                .sum();

        assertThat(run.everybody(0))
                .isCloseTo(
                        new Bundled("state-policy")
                                .run("set: {jurisdiction: LA}")
                                .of("base")
                                .everybody(0),
                        withinPercentage(1e-9));
        assertThat(run.everybody(39)).isCloseTo(run.everybody(9) + infections, withinPercentage(1e-9));
    }

    @Test
    void anotherStartYearContinuesTheSameHistory(@TempDir Path folder) throws IOException {
        Results later = MODEL.runExtended(
                folder,
                "run_in: 11 years\nduration: 41 years\nparameters: {policy_year: 2029}",
                "set: {jurisdiction: LA}");

        assertThat(later.of("base").inYear(1, "liver_deaths"))
                .isCloseTo(LOUISIANA.of("Today").inYear(3, "liver_deaths"), withinPercentage(1e-9));
    }
}
