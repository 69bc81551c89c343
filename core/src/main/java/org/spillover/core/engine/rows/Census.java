package org.spillover.core.engine.rows;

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

        /** @param weights those that the tallies come from */
        Census build(List<Factors> weights, WorkingRows working) {
            Map<List<Tally>, List<PeopleRow>> alike = new LinkedHashMap<>();
            byRow.forEach((row, tallies) ->
                    alike.computeIfAbsent(tallies, any -> new ArrayList<>()).add(row));
            return new Census(
                    alike.entrySet().stream()
                            .map(group ->
                                    new Group(group.getValue().toArray(PeopleRow[]::new), new Tallies(group.getKey())))
                            .toArray(Group[]::new),
                    weights.stream().distinct().toArray(Factors[]::new),
                    working);
        }
    }

    private record Group(PeopleRow[] rows, Tallies tallies) {}

    private final Group[] groups;
    private final Factors[] weights;
    private final WorkingRows working;

    private Census(Group[] groups, Factors[] weights, WorkingRows working) {
        this.weights = weights;
        this.groups = groups;
        this.working = working;
    }

    void take() {
        boolean suspect = Factors.anyFaulty(weights);
        for (Group group : groups) {
            Tallies tallies = group.tallies();
            if (suspect && tallies.isFaulty()) {
                for (PeopleRow row : group.rows()) {
                    tallies.check(row);
                }
            }
            if (tallies.needColumns()) {
                byColumn(group.rows(), tallies);
            } else {
                byTotal(group.rows(), tallies);
            }
        }
    }

    private void byTotal(PeopleRow[] rows, Tallies tallies) {
        double[] people = working.total(rows);
        if (people != null) {
            tallies.add(people);
        }
    }

    private void byColumn(PeopleRow[] rows, Tallies tallies) {
        PeopleRow people = rows[0];
        if (rows.length > 1) {
            people = working.gathered;
            people.clear();
            for (PeopleRow row : rows) {
                people.receive(row, working.whole);
            }
        }
        if (!people.isEmpty()) {
            tallies.add(people, working.spare);
        }
    }
}
