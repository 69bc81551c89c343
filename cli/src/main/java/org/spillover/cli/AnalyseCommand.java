package org.spillover.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.sample.Analyse;
import org.spillover.core.answers.TableName;
import org.spillover.core.input.FileSource;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.table.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        description = "Analyse costs and effects from a spreadsheet or another tool.",
        footer = {
            "  spillover analyse strategies.csv --table frontier",
            "  spillover analyse 'psa.xlsx#Draws' --table acceptability --qaly-value 50000"
        })
final class AnalyseCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "CSV, TSV or xlsx: strategy, cost, effect and, for a sample, draw.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Path file;

    @Option(names = "--table", paramLabel = "NAME", description = "frontier (if absent) or acceptability.")
    String table = "frontier";

    @Option(names = "--qaly-value", paramLabel = "N", description = "For acceptability at one value, not a range.")
    @Nullable
    String qalyValue;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    void run() throws IOException {
        OptionalDouble value = qalyValue == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(new Node.Scalar(qalyValue, Place.of("--qaly-value")).number());
        byte[] content = FileSource.at(file).table(String.valueOf(file.getFileName()), Place.of(file.toString()));
        Export export = Analyse.of(file.toString(), content)
                .export(TableName.parse(table).toString(), value, output.format());
        output.write(console(), export::writeTo);
    }
}
