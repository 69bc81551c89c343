package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tallies that are taken at one moment, grouped so that each row is visited once. */
final class Census {
    private static final class Visit {
        final Row row;
        Tally[] tallies = {};

        Visit(Row row) {
            this.row = row;
        }
    }

    private final Map<Row, Visit> byRow = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();

    void add(Row row, Tally tally) {
        Visit visit = byRow.computeIfAbsent(row, Visit::new);
        if (visit.tallies.length == 0) {
            visits.add(visit);
        }
        visit.tallies = Arrays.copyOf(visit.tallies, visit.tallies.length + 1);
        visit.tallies[visit.tallies.length - 1] = tally;
    }

    void take() {
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            if (!visit.row.isEmpty()) {
                for (Tally tally : visit.tallies) {
                    tally.add(visit.row);
                }
            }
        }
    }
}
