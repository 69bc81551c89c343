package org.spillover.scenario.window;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each request to the worker with the fewest in flight. Dealing to partitions in turn would not do: workers hold
 * unequal numbers of them, and the busiest would soon have the whole window while the others stood idle.
 */
public final class Lanes {
    private final List<List<Integer>> lanes;
    private final Map<Integer, Integer> laneOfPartition = new HashMap<>();
    private final Map<Integer, Integer> byPartition = new HashMap<>();
    private final int[] byLane;

    /** @param inFlight requests by partition */
    public Lanes(Workforce workforce, Map<Integer, Integer> inFlight) {
        lanes = workforce.lanes();
        byLane = new int[lanes.size()];
        for (int lane = 0; lane < byLane.length; lane++) {
            for (Integer partition : lanes.get(lane)) {
                laneOfPartition.put(partition, lane);
            }
        }
        inFlight.forEach(this::add);
    }

    int count() {
        return lanes.size();
    }

    /** The partition for one more request. */
    public int take() {
        int shortest = 0;
        for (int lane = 1; lane < byLane.length; lane++) {
            shortest = byLane[lane] < byLane[shortest] ? lane : shortest;
        }
        int partition =
                Collections.min(lanes.get(shortest), Comparator.comparingInt(one -> byPartition.getOrDefault(one, 0)));
        add(partition);
        return partition;
    }

    void add(int partition) {
        add(partition, 1);
    }

    private void add(int partition, int requests) {
        byPartition.merge(partition, requests, Integer::sum);
        Integer lane = laneOfPartition.get(partition);
        if (lane != null) {
            byLane[lane] += requests;
        }
    }
}
