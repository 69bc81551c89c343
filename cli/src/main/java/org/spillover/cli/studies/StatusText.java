package org.spillover.cli.studies;

import java.util.List;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.cli.terminal.Words;
import org.spillover.core.table.Table;

/** Where submitted studies stand, as a sentence or a table. */
final class StatusText {
    private StatusText() {}

    /** A search's runs count as done only once it has its answer, so its trials show that it is moving. */
    static String searching(StudyStatus study) {
        return study.searchesDone() == study.searches()
                ? ""
                : ", searching: " + Words.count(study.trialsDone(), "trial") + " so far";
    }

    static String sentence(StudyStatus study) {
        StringBuilder text = new StringBuilder(study.name() + ": " + study.state() + ", " + Words.number(study.done())
                + " of " + Words.count(study.runs(), "run") + " done");
        if (study.failed() > 0) {
            text.append(", ").append(Words.number(study.failed())).append(" failed");
        }
        if (study.isActive()) {
            text.append(searching(study)).append(study.stalled() ? ", stalled" : "");
        }
        if (study.isActive() && study.runsPerSecond() != null && study.secondsLeft() != null) {
            text.append(", ")
                    .append(Words.number(Math.round(study.runsPerSecond())))
                    .append(" a second, ");
            text.append(Words.time(study.secondsLeft())).append(" left");
        }
        return text + ".";
    }

    static Table table(List<StudyStatus> studies) {
        return Table.of(
                "studies",
                List.of("id", "name", "model", "state", "runs", "done", "failed", "submitted_at", "reason", "owner"),
                rows -> studies.forEach(study -> rows.add(
                        study.id(),
                        study.name(),
                        study.model(),
                        study.state(),
                        study.runs(),
                        study.done(),
                        study.failed(),
                        Words.toTheSecond(study.submittedAt()),
                        study.reason(),
                        study.owner())));
    }
}
