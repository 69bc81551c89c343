package org.spillover.cli.studies;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ListLimit;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.Server;
import org.spillover.cli.remote.StudyStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "studies",
        description = "List a server's studies, newest first.",
        footer = {"  spillover studies --search medicaid", "  spillover studies --state running --format json"})
public final class StudiesCommand extends Subcommand {
    @Option(
            names = "--state",
            paramLabel = "STATE",
            completionCandidates = States.class,
            description = "Only those in one state: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String state;

    @Option(
            names = "--search",
            paramLabel = "TEXT",
            description = "Only those with this in their name, model or owner.")
    @Nullable
    String search;

    @Mixin
    final ListLimit limit = new ListLimit();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ServerOptions address = new ServerOptions();

    static final class States implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("queued", "running", "done", "failed", "cancelled").iterator();
        }
    }

    @Override
    protected void run() throws IOException {
        Server server = address.connect(surroundings());
        List<StudyStatus> studies =
                limit.fetch(most -> server.studies(most, Optional.ofNullable(state), Optional.ofNullable(search)));
        output.write(console(), StatusText.table(studies));
        limit.sayIfCut(console());
    }
}
