package org.spillover.scenario.queue;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each request to the worker with the fewest in flight. Dealing to partitions in turn would not do: workers hold
 * unequal numbers of them, and the busiest would soon have the whole window while the others stood idle.
 */
final class Lanes {
    private final List<List<Integer>> lanes;
    private final Map<Integer, Integer> inFlight = new HashMap<>();

    Lanes(Workforce workforce, List<Integer> partitionsInFlight) {
        lanes = workforce.lanes();
        partitionsInFlight.forEach(this::add);
    }

    int count() {
        return lanes.size();
    }

    /** The partition for one more request. */
    int take() {
        List<Integer> shortest = Collections.min(
                lanes, comparingInt(lane -> lane.stream().mapToInt(this::load).sum()));
        int partition = Collections.min(shortest, comparingInt(this::load));
        add(partition);
        return partition;
    }

    private void add(int partition) {
        inFlight.merge(partition, 1, Integer::sum);
    }

    private int load(int partition) {
        return inFlight.getOrDefault(partition, 0);
    }
}
