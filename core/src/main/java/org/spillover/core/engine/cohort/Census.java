package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tallies that are taken at one moment. Rows that are tallied alike are added up first, and weighed once. */
final class Census {
    static final class Builder {
        private final Map<PeopleRow, List<Tally>> byRow = new LinkedHashMap<>();

        void add(PeopleRow row, Tally tally) {
            byRow.computeIfAbsent(row, any -> new ArrayList<>()).add(tally);
        }

        Census build() {
            Map<List<Tally>, List<PeopleRow>> alike = new LinkedHashMap<>();
            byRow.forEach((row, tallies) ->
                    alike.computeIfAbsent(tallies, any -> new ArrayList<>()).add(row));
            return new Census(alike.entrySet().stream()
                    .map(group -> new Group(group.getValue().toArray(PeopleRow[]::new), Tallies.of(group.getKey())))
                    .toArray(Group[]::new));
        }
    }

    private record Group(PeopleRow[] rows, Tallies tallies) {}

    private final Group[] groups;

    private Census(Group[] groups) {
        this.groups = groups;
    }

    void take() {
        for (Group group : groups) {
            Tallies tallies = group.tallies();
            if (tallies.needOnlyTotal()) {
                double total = 0;
                for (PeopleRow row : group.rows()) {
                    total += row.total();
                }
                tallies.addTotal(total);
                continue;
            }
            for (PeopleRow row : group.rows()) {
                if (!row.isEmpty()) {
                    tallies.add(row);
                }
            }
        }
    }
}
