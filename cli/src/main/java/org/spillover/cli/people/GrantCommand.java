package org.spillover.cli.people;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.People;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grant",
        description = "Make a token for a person or a program, and print it once.",
        footer = {
            "  spillover grant actuary --role analyst",
            "  spillover grant 'Board report' --role viewer > token.txt"
        })
@SuppressWarnings("NullAway.Init") // Set by picocli.
public final class GrantCommand extends Subcommand {
    private static final List<String> ROLES = List.of("viewer", "analyst", "admin");

    @Parameters(paramLabel = "NAME", description = "Who will hold it. Studies belong to this name.")
    String name;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            required = true,
            completionCandidates = Roles.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    String role;

    @Mixin
    final ServerOptions address = new ServerOptions();

    static final class Roles implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ROLES.iterator();
        }
    }

    @Override
    protected void run() throws IOException {
        if (!ROLES.contains(role)) {
            throw Place.of("--role").error(Suggestion.unknown("role", role, ROLES));
        }
        People.NewToken made = address.connect(surroundings()).people().grant(new People.Person(name, role));
        console().print(made.token());
        console().say("This token cannot be shown again. To end it: spillover revoke " + made.id());
    }
}
