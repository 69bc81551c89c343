package org.spillover.cli.studies;

import java.io.IOException;
import java.util.List;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.core.table.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description = "Show how far a submitted study has come.",
        footer = {"  spillover status ID", "  spillover status ID --format json"})
public final class StatusCommand extends StudyOnServer {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    protected void run() throws IOException {
        StudyStatus study = server().status(id);
        if (output.format() != Format.TABLE || output.namesAFile()) {
            output.write(console(), StatusText.table(List.of(study)));
            return;
        }
        console().print(StatusText.sentence(study));
        if (study.reason() != null) {
            console().print(study.reason());
        }
        if (study.waiting() != null) {
            console().print(study.waiting());
        }
    }
}
