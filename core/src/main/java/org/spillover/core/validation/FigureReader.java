package org.spillover.core.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.files.Yaml;

/** Reads {@code published.yaml}: a list of groups, each of which gives its figures their shared keys. */
final class FigureReader {
    private static final List<String> SHARED = List.of(
            "source",
            "unit",
            "note",
            "within",
            "plus_or_minus",
            "calibrated",
            "selected",
            "comparison",
            "ours",
            "plus",
            "over",
            "against",
            "percentile");
    private static final Map<String, Role> ROLES =
            Map.of("calibrated", Role.CALIBRATION_TARGET, "selected", Role.SELECTED_ON, "comparison", Role.COMPARISON);

    private final Node.Mapping group;
    private final Node.Mapping figure;
    private final Problems problems;

    private FigureReader(Node.Mapping group, Node figure, Problems problems) {
        this.group = group;
        this.figure = figure.mapping().allowOnly(problems, sharedAnd("figure", "published", "recorded"));
        this.problems = problems;
    }

    /** The figures of the model in this folder; none if it has no such file. */
    static List<Figure> read(Path modelFolder) {
        Path file = modelFolder.resolve("published.yaml");
        if (!Files.exists(file)) {
            return List.of();
        }
        FileSource source = FileSource.at(file);
        Problems problems = new Problems();
        List<Figure> figures = new ArrayList<>();
        for (Node item : Yaml.parse(source.mainFile(), source.main(), problems).items()) {
            problems.check(() -> {
                Node.Mapping group = item.mapping().allowOnly(problems, sharedAnd("figures"));
                for (Node figure : group.require("figures").items()) {
                    problems.check(() -> figures.add(new FigureReader(group, figure, problems).figure()));
                }
            });
        }
        problems.throwIfAny();
        return figures;
    }

    private static String[] sharedAnd(String... own) {
        return Stream.concat(Stream.of(own), SHARED.stream()).toArray(String[]::new);
    }

    private Figure figure() {
        return new Figure(
                figure.require("figure").text(),
                text("unit"),
                text("source"),
                text("note"),
                figure.get("published").map(node -> Published.read(node, problems)),
                tolerance("within"),
                tolerance("plus_or_minus"),
                role(),
                derivation(),
                Result.read(figure.require("recorded")),
                figure.place());
    }

    private Derivation derivation() {
        Lookup ours = refine(new Lookup(Map.of(), figure.place()), "ours");
        return new Derivation(
                ours,
                get("plus").map(given -> refine(ours, "plus")),
                get("over").map(given -> refine(ours, "over")),
                get("against"),
                get("percentile").map(FigureReader::percentile));
    }

    private Role role() {
        List<Role> roles = ROLES.entrySet().stream()
                .filter(role -> get(role.getKey()).map(Node::bool).orElse(false))
                .map(Map.Entry::getValue)
                .toList();
        if (roles.size() > 1) {
            throw figure.error("A figure can be only one of 'calibrated', 'selected' and 'comparison'.");
        }
        return roles.isEmpty() ? Role.TEST : roles.get(0);
    }

    private static double percentile(Node written) {
        double share = written.number();
        if (share < 0 || share > 1) {
            throw written.error("A percentile is from 0% to 100%, such as 2.5%.");
        }
        return share;
    }

    private Lookup refine(Lookup lookup, String key) {
        return lookup.with(group.get(key)).with(figure.get(key));
    }

    private double tolerance(String key) {
        double tolerance = get(key).map(Node::number).orElse(0.0);
        if (tolerance < 0) {
            throw get(key).orElseThrow().error("A tolerance cannot be negative.");
        }
        return tolerance;
    }

    private String text(String key) {
        return get(key).map(Node::text).orElse("").strip();
    }

    private Optional<Node> get(String key) {
        return figure.get(key).or(() -> group.get(key));
    }
}
