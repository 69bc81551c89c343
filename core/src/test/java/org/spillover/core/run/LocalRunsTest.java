package org.spillover.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.search.Round;
import org.spillover.core.search.Search;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

class LocalRunsTest {
    private static final Study EVERYTHING = study(PAIR + """
            grid: {care: [1, 2]}
            uncertainty: {draws: 100, chance: true}
            outcome: {measure: net_social_value}
            tornado: all
            threshold: {parameter: price, from: 0, to: 1000}
            calibrate:
              parameters: {death_risk: {from: 0, to: 0.5}, relative_risk: {from: 0, to: 1}}
              targets: {a: {scenario: usual, measure: deaths, value: 400}, b: {measure: deaths, delta: -50}}
            """);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void anyNumberOfThreadsGivesTheBitsOfEachRunMadeAlone(int threads) {
        StudyRunner runner = StudyRunner.of(EVERYTHING);
        List<String> alone = new ArrayList<>();
        for (long run = EVERYTHING.runs() - 1; run >= 0; run--) {
            alone.add(0, bits(runner.run(run, 1).get(0)));
        }
        List<Long> progress = new ArrayList<>();
        try (LocalRuns runs = new LocalRuns(EVERYTHING, threads, progress::add)) {
            assertThat(runs.read(all(EVERYTHING), LocalRunsTest::bits)).isEqualTo(alone);
        }
        assertThat(progress).isSorted().endsWith(EVERYTHING.runs());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void totalsReuseTheMemoryOfTracesButNotOfThoseThatSomebodyKeeps(int threads) {
        Valuation valuation = EVERYTHING.valuation();
        try (LocalRuns runs = new LocalRuns(EVERYTHING, threads)) {
            List<Trace> kept = runs.read(all(EVERYTHING), trace -> trace);
            List<String> before = kept.stream().map(LocalRunsTest::bits).toList();

            List<double[]> totals = runs.totals(all(EVERYTHING), valuation);

            assertThat(totals)
                    .containsExactlyElementsOf(kept.stream()
                            .map(trace -> valuation.totals(trace, trace))
                            .toList());
            assertThat(kept.stream().map(LocalRunsTest::bits)).isEqualTo(before);
            assertThat(runs.read(all(EVERYTHING), LocalRunsTest::bits)).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void anyNumberOfThreadsReportsTheSameFailure(int threads) {
        Study study = study("grid: {death_risk: {from: 0, to: 4, steps: 2001}}");
        try (LocalRuns runs = new LocalRuns(study, threads)) {
            assertThatThrownBy(() -> runs.read(all(study), Trace::run))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageStartingWith("Run 501 (scenario base, death_risk = 1.002) failed. ");
            assertThat(runs.read(new long[] {7, 3}, Trace::run)).containsExactly(7L, 3L);
        }
    }

    @Test
    void theScenariosOfASearchShareItAndAListenerSeesOnlyTheirRuns() {
        long first = EVERYTHING.runOf(new RunId("threshold", 0, 0, 0));
        StudyRunner runner = StudyRunner.of(EVERYTHING);
        List<Trace> heard = new ArrayList<>();

        Trace trace =
                runner.run(first, 1, (filling, cycle) -> heard.addAll(filling)).get(0);

        assertThat(heard)
                .hasSize(11)
                .allSatisfy(filling -> assertThat(bits(filling)).isEqualTo(bits(trace)));
        assertThat(runner.run(first + 1, 1).get(0).solved()).isEqualTo(trace.solved());
        assertThat(EVERYTHING.searchOf(first + 1))
                .isEqualTo(EVERYTHING.searchOf(first))
                .isPresent();
    }

    @Test
    void aSearchCanBeAborted() {
        StudyRunner runner = StudyRunner.of(EVERYTHING);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> runner.run(EVERYTHING.runs() - 1, 1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void aSearchThatIsPausedAndStoredAtAnyPointEndsWithTheSameBits(int patience) {
        StudyRunner runner = StudyRunner.of(EVERYTHING);
        AtomicInteger asked = new AtomicInteger();
        for (long number : new long[] {0, EVERYTHING.searches() - 1}) {
            Search search = EVERYTHING.search(number);
            Round round = search.first();
            while (!round.isLast()) {
                List<double[]> results = round.trials().stream()
                        .map(trial -> runner.attempt(number, trial, () -> asked.incrementAndGet() % patience == 0))
                        .toList();
                Round next = Round.fromBytes(search.next(round, results).toBytes());
                assertThat(next.progress()).isBetween(round.progress(), 1.0);
                round = next;
            }
            assertThat(search.answer(round))
                    .isEqualTo(runner.run(search.firstRun(), 1).get(0).solved());
        }
        assertThat(asked.get()).isGreaterThan(100);
    }

    private static long[] all(Study study) {
        return LongStream.range(0, study.runs()).toArray();
    }

    private static String bits(Trace trace) {
        return trace.run() + Arrays.toString(trace.copyCycles(0, 11)) + Arrays.toString(trace.solved());
    }
}
