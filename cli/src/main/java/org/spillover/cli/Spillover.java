package org.spillover.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.spillover.cli.local.Installation;
import org.spillover.core.model.read.ModelCatalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point, and what every command shares: its streams, its installation and its environment. */
@Command(
        name = "spillover",
        description = "Who pays for a health policy, who benefits, and when.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  spillover up                start everything and run the main example",
            "  spillover new my-model      write a starter model and study",
            "  spillover run my-model/study.yaml",
            "  spillover run --help        a command's options and examples",
            "",
            "Exit status: 0 for success, 2 for bad input, 1 otherwise."
        })
public final class Spillover {
    static final List<Class<?>> COMMANDS = List.of(
            UpCommand.class,
            RunCommand.class,
            NewCommand.class,
            CheckCommand.class,
            ModelsCommand.class,
            ParametersCommand.class,
            ValidateCommand.class,
            AnalyseCommand.class,
            SubmitCommand.class,
            StudiesCommand.class,
            StatusCommand.class,
            ResultsCommand.class,
            CancelCommand.class,
            ResumeCommand.class,
            DeleteCommand.class,
            UploadCommand.class,
            WhoamiCommand.class,
            GrantCommand.class,
            TokensCommand.class,
            RevokeCommand.class,
            AuditCommand.class,
            CompletionCommand.class);

    private final Console console;
    private final Installation installation;
    private final Map<String, String> environment;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    Spillover(Console console, Installation installation, Map<String, String> environment) {
        this.console = console;
        this.installation = installation;
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        System.exit(new Spillover(Console.ofProcess(), Installation.current(), System.getenv()).execute(arguments));
    }

    /** Returns the exit status, and throws nothing. */
    int execute(String... arguments) {
        try {
            String[] given = arguments.length == 0 ? new String[] {"--help"} : arguments;
            int status = commandLine(given).execute(given);
            if (status == 0) {
                console.out().flush();
            }
            return status;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return report(e);
        }
    }

    /** Describing a command to picocli is slow, so where the arguments name one, the others are left out. */
    private static List<Class<?>> commandsNeededBy(String... arguments) {
        if (List.of(arguments).equals(List.of("--version"))) {
            return List.of();
        }
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() || named.contains(CompletionCommand.class) ? COMMANDS : named;
    }

    private CommandLine commandLine(String... arguments) {
        CommandLine commands = new CommandLine(this);
        commandsNeededBy(arguments).forEach(commands::addSubcommand);
        commands.setOut(new PrintWriter(console.out(), false, StandardCharsets.UTF_8))
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, refused) -> report(e))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e));
        String release = Spillover.class.getPackage().getImplementationVersion();
        commands.getCommandSpec().version("Spillover " + Objects.requireNonNullElse(release, "(unpackaged)"));
        layOutHelp(commands);
        commands.getSubcommands().values().forEach(Spillover::layOutHelp);
        return commands;
    }

    private static void layOutHelp(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .footerHeading("%nExamples:%n");
    }

    /** Tells the user, and returns the exit status. */
    int report(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        failure.lines().forEach(console::say);
        if (variable("SPILLOVER_DEBUG").isPresent()) {
            thrown.printStackTrace(console.err());
        }
        return failure.status();
    }

    Console console() {
        return console;
    }

    Installation installation() {
        return installation;
    }

    ModelCatalog catalog() {
        return ModelCatalog.in(installation.models());
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
