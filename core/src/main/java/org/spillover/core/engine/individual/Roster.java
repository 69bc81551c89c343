package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The people of one state, in groups. Those who arrive wait outside, so that nobody moves twice in one step. */
final class Roster {
    final List<Group> groups = new ArrayList<>();

    private final List<Group> arrivals = new ArrayList<>();
    private final Deque<Group> spare;

    /** @param spare groups that are not in use, which all states share */
    Roster(Deque<Group> spare) {
        this.spare = spare;
    }

    void clear() {
        letIn();
        while (!groups.isEmpty()) {
            dropLast();
        }
    }

    void receive(Group movers) {
        if (arrivals.isEmpty() || last(arrivals).room() < movers.size) {
            Group empty = spare.isEmpty() ? new Group() : spare.pop();
            empty.clear();
            arrivals.add(empty);
        }
        last(arrivals).append(movers, movers.size);
    }

    /** Lets the arrivals in, and fills the gaps in each group from the last. */
    void regroup() {
        letIn();
        int at = 0;
        while (at < groups.size()) {
            Group group = groups.get(at);
            Group last = last(groups);
            if (last.size == 0) {
                dropLast();
            } else if (group.room() == 0 || at == groups.size() - 1) {
                at++;
            } else {
                int count = Math.min(group.room(), last.size);
                group.append(last, count);
                last.size -= count;
            }
        }
    }

    private void letIn() {
        while (!arrivals.isEmpty()) {
            groups.add(arrivals.remove(arrivals.size() - 1));
        }
    }

    private void dropLast() {
        spare.push(groups.remove(groups.size() - 1));
    }

    private static Group last(List<Group> list) {
        return list.get(list.size() - 1);
    }
}
