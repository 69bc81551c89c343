package org.spillover.core.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.answers.StoredTotals;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Clinic;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

class ManifestTest {
    private static final String STUDY = Clinic.PAIR + """
            grid: {price: {from: 0, to: 1, steps: 11}, regimen: [old, new]}
            outcome: {measure: qalys}
            tornado: {care: [0, 1]}
            """;

    /** Stands for a later version: one more measure, ahead of most of the others. */
    private static final String ONE_MORE =
            Clinic.TEXT.replace("  drug_cost:", "  visits: {kind: count, per_year: 2}\n  drug_cost:");

    private static final String FORMAT_1 = """
            {"format":1,"scenarios":["usual","drug"],"baseline":0,"draws":0,"interval":0.95,\
            "grid":[{"name":"price","size":11,"evenly_spaced":true,"values":[0.0,1.0]},\
            {"name":"regimen","size":2,"evenly_spaced":false,"values":["old","new"]}],\
            "sections":[{"purpose":"main","variants":1,"scenarios":[0,1]},{"purpose":"tornado","variants":3,"scenarios":[0,1]}],\
            "trace":{"cycles":10,"states":["well","dead"],"series":[{"measure":"care_cost","offset":0.0},\
            {"measure":"drug_cost","offset":0.0},{"measure":"qalys","offset":0.0},{"measure":"deaths","offset":0.0},\
            {"measure":"living","offset":0.0}],"axes":[{"name":"payer","levels":["private","public"]}]},\
            "totals":{"horizons":[2.0,10.0],"axes":[{"name":"payer","levels":["private","public","all"]}],\
            "measures":["care_cost","drug_cost","qalys","deaths","living","total_cost","net_social_value"]},\
            "bytes_per_run":1568}""";

    private static final String ANALYSED = """
            baseline: usual
            uncertainty: {draws: 50, seed: 1, distributions: {relapse: 'normal(sd: 5)'}}
            outcome: {measure: total_cost}
            tornado: {price: [30, 40], saving: [5, 20]}
            what_if: {Better: {set: {gain: 0.5}}}
            """;

    private final Study then = Clinic.study(STUDY);
    private final Study later = Clinic.study(Clinic.model(ONE_MORE), STUDY);
    private final Trace stored = StudyRunner.of(then).run(7, 1).get(0);

    @Test
    void itsStoredFormIsFixed() {
        assertThat(Manifest.ofRelease01(then).toJson()).isEqualTo(FORMAT_1);
        assertThat(Manifest.of(then).toJson()).startsWith(FORMAT_1.replaceFirst("}$", ",\"inputs\":{\"main\":"));
        assertThat(Manifest.of(then).inputs().get("main")).isCloseTo(327.7330980035088, within(1e-9));
        assertThat(Manifest.of(then).inputs().get("tornado")).isCloseTo(-209.58569522030717, within(1e-9));
        assertThat(Manifest.fromJson(FORMAT_1)).isEqualTo(Manifest.ofRelease01(then));
        assertThat(Manifest.fromJson(FORMAT_1).cells(7)).containsExactly(0.3, "new");
        assertThatThrownBy(() -> Manifest.fromJson("{\"format\":2}")).hasMessageContaining("stored in format 2");
    }

    @Test
    void oldTotalsStayWhereTheyWereWhenALaterVersionReportsOneMoreMeasure() {
        Valuation before = then.valuation();
        Valuation after = later.valuation();
        double[] totals = before.totals(stored, null);
        StoredNumbers numbers = new StoredNumbers(Manifest.fromJson(FORMAT_1), later);

        double[] read = numbers.totals(totals);

        for (String measure : List.of("care_cost", "qalys", "total_cost", "net_social_value")) {
            assertThat(read[after.index(1, 1, after.measure(measure).orElseThrow())])
                    .isEqualTo(totals[before.index(1, 1, before.measure(measure).orElseThrow())]);
        }
        assertThat(read[after.index(1, 1, after.measure("visits").orElseThrow())])
                .isNaN();
        assertThat(numbers.totalsToStore(read)).isEqualTo(totals);
        assertThat(after.totals(numbers.trace(7, stored.copyCycles(0, 11), stored.solved()), null))
                .isEqualTo(read);
    }

    @Test
    void storedCyclesThatHaveNoPlaceTodayAreRefusedAndNotLeftOut() {
        StoredNumbers numbers = new StoredNumbers(Manifest.of(later), then);
        Trace wider = StudyRunner.of(later).run(7, 1).get(0);

        assertThatThrownBy(() -> numbers.trace(7, wider.copyCycles(0, 11), wider.solved()))
                .hasMessageContaining("other cycles or columns");
    }

    @Test
    void anAmountThatRelease01DatedAtTheCyclesStartIsStillDiscountedFromThere() {
        String fee = Clinic.TEXT + "  fee: {kind: cost, amount: 'if(payer == private, 100, 0)'%s}";
        Study released = Clinic.study(Clinic.model(fee.replace("%s", "")), "report: {discount: 25%}");
        Study today = Clinic.study(Clinic.model(fee.replace("%s", ", counting: end")), "report: {discount: 25%}");
        Trace trace = StudyRunner.of(released).run(0, 1).get(0);

        StoredNumbers numbers = new StoredNumbers(Manifest.ofRelease01(today), today);

        assertThat(Manifest.of(today).trace()).isNotEqualTo(numbers.manifest().trace());
        assertThat(numbers.study().valuation().totals(numbers.trace(0, trace.copyCycles(0, 11), trace.solved()), null))
                .isEqualTo(released.valuation().totals(trace, null));
    }

    @Test
    void runsAreFoundByWhatTheyStandFor() {
        String threshold = "threshold: {parameter: death_risk, from: 0, to: 1}";
        Study fewer = Clinic.study(STUDY.replace("tornado: {care: [0, 1]}", threshold));
        Study more = Clinic.study(STUDY + threshold);
        StoredNumbers numbers = new StoredNumbers(Manifest.of(fewer), more);

        assertThat(numbers.storedRun(more.runs() - 1)).isEqualTo(fewer.runs() - 1);
        assertThatThrownBy(() -> numbers.storedRun(more.mainRuns())).hasMessageContaining("other tornado runs");
    }

    /** Each change to the file stands for a later version that reads the same file otherwise. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        seed: 1                          | seed: 2                          | other inputs in its main runs
        sd: 5                            | sd: 5.001                        | other inputs in its main runs
        price: [30, 40], saving: [5, 20] | saving: [5, 20], price: [30, 40] | other inputs in its tornado runs
        gain: 0.5                        | gain: 0.6                        | other inputs in its what-if runs
        baseline: usual                  | baseline: cure                   | other scenarios
        """)
    void storedResultsAreNeverSetBesideOtherInputs(String written, String readLater, String refusal) {
        Study later = Asked.cure(ANALYSED.replace(written, readLater)).study;
        StoredNumbers numbers = new StoredNumbers(
                Manifest.fromJson(Manifest.of(Asked.cure(ANALYSED).study).toJson()), later);

        assertThatThrownBy(() -> LongStream.range(0, later.runs()).forEach(numbers::storedRun))
                .hasMessageContaining(refusal);
    }

    @Test
    void otherRoundingOrOneMoreInputChangesNothing() {
        Study later = Asked.of(
                        Asked.CURE.replace("  price:", "  added: 3\n  price:"),
                        Asked.TWO_SCENARIOS + ANALYSED.replace("sd: 5", "sd: 5.000000000001"))
                .study;
        StoredNumbers numbers = new StoredNumbers(Manifest.of(Asked.cure(ANALYSED).study), later);

        assertThat(LongStream.range(0, later.runs())).allMatch(run -> numbers.storedRun(run) == run);
    }

    @Test
    void theTotalsOpenFromTheManifestAlone() {
        Asked asked = Asked.cure(
                "grid: {town: [a, b]}\nreport: {by: [region]}\nuncertainty: {draws: 50, distributions: {price: 'normal(sd: 5)'}}");
        Manifest manifest = Manifest.fromJson(Manifest.of(asked.study).toJson());

        Table totals = new StoredTotals(manifest, runs -> asked.totals(runs, asked.study.valuation())).table();

        assertThat(totals.toList()).isEqualTo(asked.rows("totals"));
    }
}
