package org.spillover.cli.modelling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.core.answers.TableName;
import org.spillover.core.imported.Analyse;
import org.spillover.core.imported.SampleFile;
import org.spillover.core.imported.SampleOptions;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Better;
import org.spillover.core.table.Export;
import org.spillover.core.uncertainty.IntervalLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        description = "Analyse costs and effects from a spreadsheet or another tool.",
        footer = {
            "  spillover analyse strategies.csv --table frontier",
            "  spillover analyse costs.csv dalys.csv --better lower",
            "  spillover analyse 'psa.xlsx#Draws' --table acceptability --qaly-value 50000",
            "  spillover analyse psa.csv --inputs inputs.csv --table evppi --qaly-value 50000"
        })
public final class AnalyseCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..2",
            description = "CSV, TSV or xlsx: strategy, cost, effect and, for a sample, draw; or columns such as"
                    + " Pill_cost and Pill_effect; or a file of costs and one of effects.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "frontier (if absent), acceptability, evppi, evppi-curve or evsi.")
    String table = "frontier";

    @Option(names = "--qaly-value", paramLabel = "N", description = "For evppi and evsi, or for one point of a curve.")
    @Nullable
    String qalyValue;

    @Option(names = "--better", paramLabel = "WAY", description = "higher (if absent), or lower for DALYs and deaths.")
    @Nullable
    String better;

    @Option(names = "--interval", paramLabel = "LEVEL", description = "What a sample's intervals span: 95%% if absent.")
    String interval = "95%";

    @Option(names = "--cost", paramLabel = "HEADING", description = "The costs' heading, if it is an unusual one.")
    @Nullable
    String cost;

    @Option(names = "--effect", paramLabel = "HEADING", description = "The effects' heading, if it is an unusual one.")
    @Nullable
    String effect;

    @Option(names = "--where", paramLabel = "COLUMN=VALUE", description = "Reads only these rows, as in dr=0.03.")
    Map<String, String> where = new LinkedHashMap<>();

    @Option(names = "--inputs", paramLabel = "FILE", description = "Each draw's inputs, if they are in a file apart.")
    @Nullable
    Path inputs;

    @Option(names = "--information", paramLabel = "FILE", description = "YAML with groups of inputs, and trials.")
    @Nullable
    Path information;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    protected void run() throws IOException {
        OptionalDouble value = qalyValue == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(typed("--qaly-value", qalyValue).number());
        SampleOptions options = new SampleOptions(
                Optional.ofNullable(cost),
                Optional.ofNullable(effect),
                where.entrySet().stream()
                        .map(pair -> new Node.Entry(typed("--where", pair.getKey()), typed("--where", pair.getValue())))
                        .toList(),
                Optional.ofNullable(better).map(way -> Better.read(typed("--better", way))),
                IntervalLevel.read(typed("--interval", interval)),
                Optional.ofNullable(inputs).map(AnalyseCommand::open),
                Optional.ofNullable(information).map(AnalyseCommand::open));
        Export export = Analyse.of(files.stream().map(AnalyseCommand::open).toList(), options)
                .export(TableName.parse(table).toString(), value, output.format());
        output.write(console(), export::writeTo);
    }

    private static Node.Scalar typed(String option, String text) {
        return new Node.Scalar(text, Place.of(option));
    }

    private static SampleFile open(Path file) {
        return new SampleFile(
                file.toString(),
                FileSource.at(file).table(String.valueOf(file.getFileName()), Place.of(file.toString())));
    }
}
