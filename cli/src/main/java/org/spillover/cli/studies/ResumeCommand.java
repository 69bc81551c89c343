package org.spillover.cli.studies;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "resume",
        description = "Carry on a cancelled study from the runs that it holds.",
        footer = {"  spillover resume ID", "  spillover resume ID && spillover results ID --wait"})
public final class ResumeCommand extends StudyOnServer {
    @Override
    protected void run() throws IOException {
        console().print(StatusText.sentence(server().resume(id)));
    }
}
