package org.spillover.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "delete",
        description = "Delete a finished or cancelled study and its results.",
        footer = "  spillover delete ID")
final class DeleteCommand extends StudyOnServer {
    @Override
    void run() throws IOException {
        server().delete(id);
        console().print("Deleted " + id);
    }
}
