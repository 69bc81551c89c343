package org.spillover.benchmarks;

import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.List;
import org.apache.commons.statistics.descriptive.Median;

/** What a bundled study adds to the time that the command takes to start. */
final class StartUp {
    private static final int REPEATS = 9;
    private static final String EXAMPLE = Studies.mainExample("payer-spillover");

    private StartUp() {}

    static List<Finding> measure() throws IOException, InterruptedException {
        Launch.spillover("run", EXAMPLE);
        double[] runs = new double[REPEATS];
        double[] versions = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            runs[i] = Launch.spillover("run", EXAMPLE).seconds();
            versions[i] = Launch.spillover("--version").seconds();
        }
        double run = Median.withDefaults().evaluate(runs);
        double version = Median.withDefaults().evaluate(versions);
        return List.of(Finding.judged(
                "`./spillover run` on `payer-spillover`'s main study",
                time(run),
                time(version) + " for `--version`",
                run / version,
                "at most 1 s more",
                run - version <= 1));
    }
}
