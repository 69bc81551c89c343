package org.spillover.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.spillover.cli.command.Surroundings;
import org.spillover.cli.local.Installation;
import org.spillover.cli.modelling.AnalyseCommand;
import org.spillover.cli.modelling.CheckCommand;
import org.spillover.cli.modelling.ModelsCommand;
import org.spillover.cli.modelling.NewCommand;
import org.spillover.cli.modelling.ParametersCommand;
import org.spillover.cli.modelling.RunCommand;
import org.spillover.cli.modelling.ValidateCommand;
import org.spillover.cli.people.AuditCommand;
import org.spillover.cli.people.GrantCommand;
import org.spillover.cli.people.RevokeCommand;
import org.spillover.cli.people.TokensCommand;
import org.spillover.cli.people.WhoamiCommand;
import org.spillover.cli.studies.CancelCommand;
import org.spillover.cli.studies.DeleteCommand;
import org.spillover.cli.studies.ResultsCommand;
import org.spillover.cli.studies.ResumeCommand;
import org.spillover.cli.studies.StatusCommand;
import org.spillover.cli.studies.StudiesCommand;
import org.spillover.cli.studies.SubmitCommand;
import org.spillover.cli.studies.UploadCommand;
import org.spillover.cli.terminal.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point: it lists the commands, and hands the arguments to one. */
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
public final class Spillover implements Supplier<Surroundings> {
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

    private final Surroundings surroundings;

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

    Spillover(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    public static void main(String[] arguments) {
        Surroundings process = new Surroundings(Console.ofProcess(), Installation.current(), System.getenv());
        System.exit(new Spillover(process).execute(arguments));
    }

    /** Returns the exit status, and throws nothing. */
    int execute(String... arguments) {
        try {
            String[] given = arguments.length == 0 ? new String[] {"--help"} : arguments;
            int status = commandLine(given).execute(given);
            if (status == 0) {
                surroundings.console().out().flush();
            }
            return status;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return surroundings.report(e);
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
        commands.setOut(new PrintWriter(surroundings.console().out(), false, StandardCharsets.UTF_8))
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, refused) -> surroundings.report(e))
                .setExecutionExceptionHandler((e, command, parsed) -> surroundings.report(e));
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

    @Override
    public Surroundings get() {
        return surroundings;
    }
}
