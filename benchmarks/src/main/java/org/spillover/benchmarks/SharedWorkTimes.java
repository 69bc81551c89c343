package org.spillover.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;

/** What the runs of large models gain by sharing their work: on one core, warm, and by turns with the yardstick. */
final class SharedWorkTimes {
    /** As many as a thread of {@code spillover run} asks for at a time. */
    private static final int RUNS_IN_A_TURN = 24;

    private static final String PRICES = "price_factor: {from: 0.1, to: 2, steps: 100}";
    private static final String SHARES = "diagnosed_share: {from: 0.3, to: 0.7, steps: 40}";
    private static final String PROGRESSION = "cured_mortality_ratio: {from: 2, to: 5, steps: 100}";

    private SharedWorkTimes() {}

    static List<Finding> againstRelease() throws IOException, InterruptedException, ReflectiveOperationException {
        Build release = Build.release();
        return List.of(
                against(release, 2.2, "A `payer-spillover` run in a grid over `diagnosed_share`", "diagnosed-shares"),
                against(release, 3, "A `state-policy` run for one state", "one-state"),
                against(release, 3, "A `payer-burden` run", "burden-draws"),
                alone(release));
    }

    /** As a search asks for them. */
    private static Finding alone(Build release) throws ReflectiveOperationException {
        String file = "benchmarks/studies/diagnosed-shares.yaml";
        Turns turns = Turns.of(release.nextRuns(file, 1), Build.current().nextRuns(file, 1));
        return Finding.atLeast(
                1,
                "A `payer-spillover` run that is asked for alone",
                time(turns.second()),
                time(turns.first()) + " in release 0.1",
                turns.ratio());
    }

    private static Finding against(Build release, double target, String work, String study)
            throws ReflectiveOperationException {
        String file = "benchmarks/studies/" + study + ".yaml";
        Turns turns =
                Turns.of(release.nextRuns(file, RUNS_IN_A_TURN), Build.current().nextRuns(file, RUNS_IN_A_TURN));
        return Finding.atLeast(
                target,
                work,
                time(turns.second() / RUNS_IN_A_TURN),
                time(turns.first() / RUNS_IN_A_TURN) + " in release 0.1",
                turns.ratio());
    }

    static List<Finding> prices() {
        return List.of(
                prices("100 prices by 40 diagnosed shares", PRICES, SHARES),
                prices("40 diagnosed shares by 100 prices", SHARES, PRICES));
    }

    private static Finding prices(String work, String outer, String inner) {
        Study moving = grid(PROGRESSION, SHARES);
        Study priced = grid(outer, inner);
        Turns turns = Turns.of(() -> totals(moving), () -> totals(priced));
        return Finding.atLeast(
                8, work, time(turns.second()), time(turns.first()) + " where every run moves people", turns.ratio());
    }

    private static Study grid(String outer, String inner) {
        String file = """
                model: payer-spillover
                scenarios: {F3-F4: {}, F0-F4: {treat_from.private: F0}}
                grid: {%s, %s}
                """.formatted(outer, inner);
        return Analyses.readStudy(
                Bundle.of("study.yaml", file.getBytes(UTF_8), Map.of()),
                (name, at) -> Studies.catalog().find(name).orElseThrow());
    }

    /** With a new runner, which remembers nothing. */
    private static void totals(Study study) {
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            Studies.totals(study, runs);
        }
    }
}
