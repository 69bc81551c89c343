package org.spillover.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.local.LocalSystem;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.options.TableOptions;
import org.spillover.cli.options.WholeNumber;
import org.spillover.cli.remote.Server;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.cli.studies.RemoteResults;
import org.spillover.cli.studies.Submission;
import org.spillover.core.input.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "up",
        description = {
            "Start Kafka, PostgreSQL, the services and the dashboard.",
            "They listen on this machine only, and are restarted if they die. Ctrl-C stops them, and the data stays."
        },
        footer = {
            "  spillover up",
            "  spillover up study.yaml --exit",
            "  spillover up --port 9000 --data ~/spillover-data"
        })
final class UpCommand extends Subcommand {
    private static final int SHORTEST_TOKEN = 16;

    @Parameters(
            paramLabel = "STUDY",
            arity = "0..1",
            description = "A study to run. If absent, the main example: on a first start, or with --exit.")
    @Nullable
    Path file;

    @Option(names = "--exit", description = "Stop once the study's table is printed.")
    boolean exit;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = WholeNumber.Port.class,
            description = "For the dashboard and the API: ${DEFAULT-VALUE} if absent, and 0 for any free one.")
    int port = ServerOptions.DEFAULT_PORT;

    @Option(names = "--data", paramLabel = "DIR", description = "Where all is stored: ${DEFAULT-VALUE} if absent.")
    Path data = Path.of(".spillover");

    @Option(
            names = "--workers",
            paramLabel = "N",
            converter = WholeNumber.Workers.class,
            description = "Worker processes, which share the cores: ${DEFAULT-VALUE} if absent.")
    int workers = LocalSystem.usualWorkers();

    @Override
    protected void run() throws IOException, InterruptedException {
        // Bad input is refused before anything starts.
        Optional<Submission> given = Optional.ofNullable(file).map(this::read);
        Optional<String> token = ServerOptions.tokenIn(surroundings()).map(UpCommand::usable);
        try (LocalSystem system = LocalSystem.in(data, surroundings().installation(), console()::say)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(system)));
            try {
                URI url = system.start(port, workers, token);
                serve(url, new Server(url, token.orElse(null), console()::say), given);
            } catch (RuntimeException e) {
                // Whatever was under way when Ctrl-C came has failed, which is no news.
                if (!system.isClosed()) {
                    throw e;
                }
            }
        }
    }

    private Submission read(Path study) {
        Submission submission = Submission.read(study, surroundings().catalog(), name -> Optional.empty());
        console().warn(submission.study());
        return submission;
    }

    /** The services would refuse a short one only after a slow start, and would read these signs as an expression. */
    private static String usable(String token) {
        Place place = Place.of(ServerOptions.TOKEN_VARIABLE);
        if (token.length() < SHORTEST_TOKEN) {
            throw place.error("A token needs at least " + SHORTEST_TOKEN + " characters.");
        }
        if (Stream.of("${", "$$", "\\$").anyMatch(token::contains)) {
            throw place.error("A token cannot hold ${, $$ or \\$.");
        }
        return token;
    }

    private void serve(URI url, Server server, Optional<Submission> given) throws IOException, InterruptedException {
        // Asked before the word is given, or a script that submits at once would decide the answer.
        boolean wantsExample =
                exit || server.studies(1, Optional.empty(), Optional.empty()).isEmpty();
        console().print("Spillover is ready at " + url);
        try {
            if (given.isPresent() || wantsExample) {
                show(given.orElseGet(() -> read(surroundings().installation().mainExample())), server);
            }
        } catch (RuntimeException e) {
            if (exit) {
                throw e;
            }
            surroundings().report(e);
        }
        if (!exit) {
            console().say("");
            console().say("The dashboard is at " + url + ". Ctrl-C stops Spillover.");
            new CountDownLatch(1).await();
        }
    }

    private void show(Submission submission, Server server) throws IOException, InterruptedException {
        console().print("");
        StudyStatus study = submission.sendTo(server);
        RemoteResults results = new RemoteResults(server, console());
        results.await(study);
        results.print(study.id(), new TableOptions(), new OutputOptions());
    }

    private void stop(LocalSystem system) {
        try {
            if (!system.isClosed()) {
                console().say("Stopping.");
            }
            system.close();
        } catch (IOException e) {
            surroundings().report(e);
        }
    }
}
