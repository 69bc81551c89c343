package org.spillover.cli;

import java.io.IOException;
import java.util.List;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.core.table.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description = "Show how far a submitted study has come.",
        footer = {"  spillover status ID", "  spillover status ID --format json"})
final class StatusCommand extends StudyOnServer {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    void run() throws IOException {
        StudyStatus study = server().status(id);
        if (output.format() != Format.TABLE || output.file != null) {
            output.write(console(), StudiesCommand.table(List.of(study)));
            return;
        }
        console().print(sentence(study));
        if (study.reason() != null) {
            console().print(study.reason());
        }
        if (study.waiting() != null) {
            console().print(study.waiting());
        }
    }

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
}
