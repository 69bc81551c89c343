package org.spillover.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.spillover.benchmarks.pipeline.Autoscaling;
import org.spillover.benchmarks.pipeline.ManyWorkers;
import org.spillover.benchmarks.pipeline.Throughput;
import org.spillover.benchmarks.pipeline.TotalsQuery;
import org.spillover.benchmarks.pipeline.Waits;

/** Runs the benchmarks named, or all, and prints a Markdown table. A missed target is reported, and is no failure. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Callable<List<Finding>>> all() {
        Map<String, Callable<List<Finding>>> all = new LinkedHashMap<>();
        all.put("engine", PayerSpilloverTimes::measure);
        all.put("release", SharedWorkTimes::againstRelease);
        all.put("prices", SharedWorkTimes::prices);
        all.put("hesim", HesimComparison::warm);
        all.put("hesim-cold", HesimComparison::cold);
        all.put("individuals", IndividualTimes::measure);
        all.put("threads", StudyTimes::threads);
        all.put("models", StudyTimes::models);
        all.put("posterior", Inference::posterior);
        all.put("information", Inference::information);
        all.put("best", BestMixTimes::measure);
        all.put("start-up", StartUp::measure);
        all.put("pipeline", Throughput::againstOneProcess);
        all.put("pipeline-scale", Throughput::atTenTimesTheSize);
        all.put("totals-query", TotalsQuery::measure);
        all.put("waits", Waits::measure);
        all.put("workers", ManyWorkers::measure);
        all.put("autoscaling", Autoscaling::replay);
        return all;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Callable<List<Finding>>> all = all();
        List<String> names = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
        if (!all.keySet().containsAll(names)) {
            System.err.println("Usage: benchmarks/run [--built] [" + String.join(" | ", all.keySet()) + "]...");
            System.exit(names.contains("--help") ? 0 : 2);
        }
        System.out.println(Machine.describe() + "\n");
        System.out.println("| Work | Measured | Against | Ratio | Target | Verdict |\n|---|---|---|---|---|---|");
        for (Map.Entry<String, Callable<List<Finding>>> benchmark : all.entrySet()) {
            if (names.contains(benchmark.getKey())) {
                benchmark.getValue().call().forEach(finding -> System.out.println(finding.markdown()));
            }
        }
    }
}
