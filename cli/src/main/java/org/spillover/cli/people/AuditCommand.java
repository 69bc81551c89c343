package org.spillover.cli.people;

import java.io.IOException;
import java.util.List;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ListLimit;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.People;
import org.spillover.cli.terminal.Words;
import org.spillover.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "audit",
        description = "List who changed what on a server, newest first.",
        footer = {"  spillover audit", "  spillover audit --limit 10000 --output audit.xlsx"})
public final class AuditCommand extends Subcommand {
    @Mixin
    final ListLimit limit = new ListLimit();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        List<People.AuditEntry> entries =
                limit.fetch(address.connect(surroundings()).people()::audit);
        output.write(
                console(),
                Table.of(
                        "audit",
                        List.of("at", "who", "action", "study", "subject"),
                        rows -> entries.forEach(entry -> rows.add(
                                Words.toTheSecond(entry.at()),
                                entry.who(),
                                entry.action(),
                                entry.study(),
                                entry.subject()))));
        limit.sayIfCut(console());
    }
}
