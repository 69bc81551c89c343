package org.spillover.cli.studies;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.spillover.cli.command.CommandException;
import org.spillover.cli.command.Failure;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.TableOptions;
import org.spillover.cli.remote.Server;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.cli.terminal.Console;
import org.spillover.cli.terminal.ProgressBar;
import org.spillover.core.table.Format;

/** Waits for a submitted study, and prints its tables just as the server sends them. */
public record RemoteResults(Server server, Console console) {
    private static final long FIRST_PAUSE_MILLIS = 20;
    private static final long PAUSE_NEAR_THE_END_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 1_000;

    /** Returns once every run is stored. Like {@code run}, it gives up at the first failure. */
    public void await(StudyStatus submitted) throws InterruptedException {
        StudyStatus study = submitted;
        try (ProgressBar bar = new ProgressBar(console, study.runs())) {
            String holdUp = null;
            long pause = FIRST_PAUSE_MILLIS;
            while (study.isActive() && study.reason() == null) {
                if (study.waiting() != null && !study.waiting().equals(holdUp)) {
                    bar.say(study.waiting());
                }
                holdUp = study.waiting();
                bar.show(study.done(), StatusText.searching(study));
                Thread.sleep(pause);
                pause = Math.min(pause * 3 / 2, longestPause(study));
                study = server.status(study.id());
            }
        }
        if (study.state().equals("cancelled")) {
            throw new CommandException(
                    Failure.OTHER,
                    "The study was cancelled. `spillover results " + study.id() + "` gives what was done.");
        }
        if (!study.state().equals("done")) {
            String rest =
                    study.isActive() ? "\nThe other runs go on. `spillover cancel " + study.id() + "` stops them." : "";
            throw new CommandException(Failure.BAD_INPUT, study.reason() + rest);
        }
    }

    /** A look costs the server as much as several runs, so looks are frequent only while the end may be near. */
    private static long longestPause(StudyStatus study) {
        long quarter = study.secondsLeft() == null ? 0 : (long) (study.secondsLeft() * 1_000 / 4);
        return Math.max(PAUSE_NEAR_THE_END_MILLIS, Math.min(quarter, LONGEST_PAUSE_MILLIS));
    }

    public void print(String id, TableOptions table, OutputOptions output) throws IOException {
        Map<String, List<String>> parameters = table.parameters();
        if (table.wantsReport(output)) {
            Server.Download report = server.results(id, "report", parameters);
            output.writeReport(console, report::writeTo);
            sayIfPartial(report, parameters);
            return;
        }
        Format format = output.format();
        parameters.put("format", List.of(format.toString()));
        Server.Download download = server.results(id, table.name(format).toString(), parameters);
        output.write(console, download::writeTo);
        sayIfPartial(download, parameters);
        table.sayProvenance(
                console,
                format,
                download.header("Study-Digest").orElse(id),
                download.header("Model-Digest").orElse("unknown"),
                download.header("Seed").orElse(null));
    }

    private void sayIfPartial(Server.Download download, Map<String, List<String>> parameters) {
        if (download.header("Partial").orElse("").equals("true")) {
            console.say(
                    "These results are partial: " + download.header("Runs-Done").orElse("some") + " of "
                            + download.header("Runs").orElse("the") + " runs are stored"
                            + (parameters.containsKey("max_draws") ? ", and max_draws is set." : "."));
        }
    }
}
