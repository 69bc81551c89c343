package org.spillover.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "cancel",
        description = "Stop a submitted study. What is done is kept.",
        footer = "  spillover cancel ID")
final class CancelCommand extends StudyOnServer {
    @Override
    void run() throws IOException {
        console().print(StatusCommand.sentence(server().cancel(id)));
    }
}
