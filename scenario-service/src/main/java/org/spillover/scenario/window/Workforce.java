package org.spillover.scenario.window;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The workers and their backlog, as Kafka saw them a moment ago.
 *
 * @param seenAt a request sent after this may be missing from the backlog without being lost
 * @param workers for each worker thread, the partitions that it reads
 * @param backlogs by partition of the run requests
 */
public record Workforce(Instant seenAt, List<List<Integer>> workers, Map<Integer, Backlog> backlogs) {

    /** The offsets that no worker has finished with: from the first, up to but not including the end. */
    public record Backlog(long first, long end) {}

    public long lag() {
        return backlogs.values().stream()
                .mapToLong(backlog -> Math.max(0, backlog.end() - backlog.first()))
                .sum();
    }

    boolean holds(int partition, long offset) {
        Backlog backlog = backlogs.get(partition);
        return backlog != null && backlog.first() <= offset && offset < backlog.end();
    }

    /** With no worker there is one lane all the same, so that there is lag for an autoscaler to see. */
    List<List<Integer>> lanes() {
        return workers.isEmpty() ? List.of(backlogs.keySet().stream().sorted().toList()) : workers;
    }
}
