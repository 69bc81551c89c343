package org.spillover.cli.studies;

import java.io.IOException;
import java.nio.file.Path;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.options.TableOptions;
import org.spillover.cli.remote.Server;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.cli.terminal.Words;
import org.spillover.core.input.Place;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        description = {"Queue a study on a server and print its id.", "A model that it names by path is uploaded too."},
        footer = {
            "  spillover submit study.yaml",
            "  spillover submit study.yaml --wait --format csv > totals.csv",
            "  spillover submit study.yaml --wait --table tornado"
        })
public final class SubmitCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "A study file.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Path file;

    @Option(names = "--wait", description = "Show progress, then print the results in place of the id.")
    boolean wait;

    @Mixin
    final TableOptions table = new TableOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException, InterruptedException {
        Server server = address.connect(surroundings());
        Submission submission = Submission.read(file, surroundings().catalog(), server);
        console().warn(submission.study());
        checkRequest(submission.study());
        StudyStatus study = submission.sendTo(server);
        if (!submission.study().model().digest().equals(study.modelDigest())) {
            console()
                    .say("Warning: The server's " + study.model() + " differs from the one here, so its results may "
                            + "differ from those of `spillover run`. To run yours, name it by its path.");
        }
        if (!wait) {
            console().print(study.id());
            return;
        }
        console().say("Queued " + Words.count(study.runs(), "run") + " as " + study.id());
        RemoteResults results = new RemoteResults(server, console());
        results.await(study);
        results.print(study.id(), table, output);
    }

    /** A table that the study cannot give is refused before anything is queued. */
    private void checkRequest(Study study) throws IOException {
        if (!wait && (table.isGiven() || output.namesAFile())) {
            throw Place.of("--wait").error("Without this option only the study's id is printed, and no table.");
        }
        table.check(output, console());
        try (LocalRuns neverRead = new LocalRuns(study, 1)) {
            if (table.wantsReport(output)) {
                table.report(study, neverRead);
            } else {
                table.export(study, neverRead, output.format());
            }
        }
    }
}
