package org.spillover.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "studies",
        description = "List a server's studies, newest first.",
        footer = {"  spillover studies", "  spillover studies --state running --format json"})
final class StudiesCommand extends Subcommand {
    @Option(
            names = "--state",
            paramLabel = "STATE",
            completionCandidates = States.class,
            description = "Only those in one state: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String state;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = WholeNumber.Rows.class,
            description = "The most to list: ${DEFAULT-VALUE} if absent.")
    int limit = 50;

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
    void run() throws IOException {
        List<StudyStatus> studies = address.connect(spillover).studies(limit + 1, Optional.ofNullable(state));
        output.write(console(), table(studies.stream().limit(limit).toList()));
        if (studies.size() > limit) {
            console().say("There are more. Raise --limit to see them.");
        }
    }

    static Table table(List<StudyStatus> studies) {
        return Table.of(
                "studies",
                List.of("id", "name", "model", "state", "runs", "done", "failed", "submitted_at", "reason"),
                rows -> studies.forEach(study -> rows.add(
                        study.id(),
                        study.name(),
                        study.model(),
                        study.state(),
                        study.runs(),
                        study.done(),
                        study.failed(),
                        study.submittedAt().replaceFirst("\\.\\d+", ""),
                        study.reason())));
    }
}
