package org.spillover.cli.studies;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "delete",
        description = "Delete a finished or cancelled study and its results.",
        footer = "  spillover delete ID")
public final class DeleteCommand extends StudyOnServer {
    @Override
    protected void run() throws IOException {
        server().delete(id);
        console().print("Deleted " + id);
    }
}
