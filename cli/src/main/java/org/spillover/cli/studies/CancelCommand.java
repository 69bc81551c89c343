package org.spillover.cli.studies;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "cancel",
        description = "Stop a submitted study. What is done is kept.",
        footer = "  spillover cancel ID")
public final class CancelCommand extends StudyOnServer {
    @Override
    protected void run() throws IOException {
        console().print(StatusText.sentence(server().cancel(id)));
    }
}
