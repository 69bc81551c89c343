package org.spillover.cli.modelling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.core.input.Place;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "parameters",
        description = {
            "List what a study can set in a model.",
            "Text has a line for each parameter. Other formats have one for each entry, with its source."
        },
        footer = {
            "  spillover parameters payer-spillover",
            "  spillover parameters payer-spillover treat_from",
            "  spillover parameters my-model/model.yaml --format csv"
        })
public final class ParametersCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A bundled model's name, or a model file.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    String reference;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Show this parameter's entries.")
    @Nullable
    String name;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    protected void run() throws IOException {
        // Paths start from the current folder, as they would for a study that lay in it.
        Model model = ModelResolver.local(surroundings().catalog(), Path.of("study.yaml"))
                .resolve(reference, Place.of("MODEL"));
        if (name == null && output.format() == Format.TABLE) {
            output.write(console(), overview(model));
        } else {
            output.write(
                    console(),
                    entries(model, name == null ? model.inputs() : model.inputsNamed(name, Place.of("NAME"))));
        }
    }

    private static Table overview(Model model) {
        return Table.of("parameters", List.of("parameter", "value", "unit", "basis", "label"), rows -> {
            for (Parameter parameter : model.parameters()) {
                String value = parameter.keys().isEmpty()
                        ? parameter.range().format(parameter.inputs().get(0).value())
                        : "by " + String.join(", ", parameter.keys());
                rows.add(parameter.name(), value, parameter.unit(), basis(parameter), parameter.label());
            }
        });
    }

    private static Table entries(Model model, List<Input> inputs) {
        var wanted = inputs.stream().map(Input::index).collect(Collectors.toSet());
        return Table.of(
                "parameters", List.of("parameter", "value", "unit", "allowed", "basis", "label", "source"), rows -> {
                    for (Parameter parameter : model.parameters()) {
                        parameter.inputs().stream()
                                .filter(input -> wanted.contains(input.index()))
                                .forEach(input -> rows.add(
                                        input.name(),
                                        value(input),
                                        parameter.unit(),
                                        input.range().toString(),
                                        basis(parameter),
                                        parameter.label(),
                                        parameter.source()));
                    }
                });
    }

    private static Object value(Input input) {
        return input.range().kind() == ValueRange.Kind.NUMBER
                ? input.value()
                : input.range().format(input.value());
    }

    private static String basis(Parameter parameter) {
        return parameter.basis().map(Object::toString).orElse("");
    }
}
