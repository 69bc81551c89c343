package org.spillover.cli.modelling;

import java.io.IOException;
import java.nio.file.Path;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.TableOptions;
import org.spillover.cli.options.ThreadOptions;
import org.spillover.cli.terminal.ProgressBar;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.html.HtmlReport;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.table.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run a study in this process, with no server.",
        footer = {
            "  spillover run models/payer-spillover/studies/main.yaml",
            "  spillover run study.yaml --format csv > totals.csv",
            "  spillover run study.yaml --table break-even --discount 5%%",
            "  spillover run study.yaml --output results.xlsx",
            "  spillover run study.yaml --output report.html"
        })
public final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "A study file.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Path file;

    @Mixin
    final TableOptions table = new TableOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ThreadOptions threads = new ThreadOptions();

    @Override
    protected void run() throws IOException {
        Study study = Analyses.readStudy(
                FileSource.at(file), ModelResolver.local(surroundings().catalog(), file));
        console().warn(study);
        try (ProgressBar bar = new ProgressBar(console(), study.runs());
                LocalRuns runs = new LocalRuns(study, threads.count(), bar::show)) {
            if (table.wantsReport(output)) {
                HtmlReport report = table.report(study, runs);
                output.writeReport(console(), out -> report.writeTo(bar.yieldingTo(out)));
                return;
            }
            Export export = table.export(study, runs, output.format());
            table.sayRemarks(console(), study, output.format());
            output.write(console(), out -> export.writeTo(bar.yieldingTo(out)));
        }
        String seed = study.draws() > 0 ? Long.toString(study.seed()) : null;
        table.sayProvenance(
                console(), output.format(), study.digest(), study.model().digest(), seed);
    }
}
