package org.spillover.cli.studies;

import java.io.IOException;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.TableOptions;
import org.spillover.cli.remote.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "results",
        description = {
            "Fetch a submitted study's results.",
            "Another horizon, discount rate or QALY value needs no new run."
        },
        footer = {
            "  spillover results ID",
            "  spillover results ID --horizon 15 --discount 5%% --payer medicare",
            "  spillover results ID --wait --output results.xlsx",
            "  spillover results ID --wait --output report.html"
        })
public final class ResultsCommand extends StudyOnServer {
    @Option(names = "--wait", description = "Wait for the study's end. Without it, results may be partial.")
    boolean wait;

    @Mixin
    final TableOptions table = new TableOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    protected void run() throws IOException, InterruptedException {
        table.check(output, console());
        Server server = server();
        RemoteResults results = new RemoteResults(server, console());
        if (wait) {
            results.await(server.status(id));
        }
        results.print(id, table, output);
    }
}
