package org.spillover.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "resume",
        description = "Carry on a cancelled study from the runs that it holds.",
        footer = {"  spillover resume ID", "  spillover resume ID && spillover results ID --wait"})
final class ResumeCommand extends StudyOnServer {
    @Override
    void run() throws IOException {
        console().print(StatusCommand.sentence(server().resume(id)));
    }
}
