package org.spillover.core.study;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/** Turns run numbers into {@link RunId}s and back by arithmetic, so that ten million runs take no more room than one. */
public record Numbering(int points, List<Section> sections) {

    /** The runs of one purpose: for each grid point, each draw and each block of people, these scenarios, ascending. */
    public record Section(String purpose, int draws, List<Integer> scenarios, int blocks) {
        public Section(String purpose, int draws, List<Integer> scenarios) {
            this(purpose, draws, scenarios, 1);
        }

        public long runsPerPoint() {
            return (long) draws * blocks * scenarios.size();
        }
    }

    public long runs() {
        long runs = 0;
        for (Section section : sections) {
            runs += points * section.runsPerPoint();
        }
        return runs;
    }

    public RunId idOf(long run) {
        long within = Objects.checkIndex(run, runs());
        int at = 0;
        while (within >= points * sections.get(at).runsPerPoint()) {
            within -= points * sections.get(at++).runsPerPoint();
        }
        Section section = sections.get(at);
        int scenarios = section.scenarios().size();
        long group = within / scenarios / section.blocks();
        return new RunId(
                section.purpose(),
                (int) (group / section.draws()),
                (int) (group % section.draws()),
                section.scenarios().get((int) (within % scenarios)),
                (int) (within / scenarios % section.blocks()));
    }

    public long numberOf(RunId id) {
        long first = 0;
        for (Section section : sections) {
            if (section.purpose().equals(id.purpose())) {
                int scenarios = section.scenarios().size();
                int position = Collections.binarySearch(section.scenarios(), id.scenario());
                return first
                        + Objects.checkIndex(id.point(), points) * section.runsPerPoint()
                        + ((long) Objects.checkIndex(id.draw(), section.draws()) * section.blocks()
                                        + Objects.checkIndex(id.block(), section.blocks()))
                                * scenarios
                        + Objects.checkIndex(position, scenarios);
            }
            first += points * section.runsPerPoint();
        }
        throw new IndexOutOfBoundsException("The study has no run " + id);
    }

    /** The runs of one purpose at one grid point, which are consecutive. */
    public long[] runsAt(String purpose, int point) {
        Section section = sections.stream()
                .filter(candidate -> candidate.purpose().equals(purpose))
                .findFirst()
                .orElseThrow();
        long first = numberOf(new RunId(purpose, point, 0, section.scenarios().get(0)));
        return LongStream.range(first, first + section.runsPerPoint()).toArray();
    }
}
