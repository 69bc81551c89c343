package org.spillover.support.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphStats;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;

class WeightTest {
    private static final String ONE_SCENARIO = "model: m\nscenarios: {only: {}}\n";

    static {
        // Lets the fields of records and lambdas be read.
        System.setProperty("jol.magicFieldOffset", "true");
        System.setProperty("jol.skipDynamicAttach", "true");
        System.setProperty("jol.skipHotspotSAAttach", "true");
    }

    static Stream<Named<Study>> studies() {
        Model bundled =
                ModelCatalog.in(Path.of("../models")).find("payer-spillover").orElseThrow();
        Model wide = ModelReader.read(areas(2_000));
        String many = "model: m\nscenarios:\n" + lines(200, n -> "  s" + n + ": {risk: " + n + "e-3}");
        String table = "scenario,price,risk\n" + lines(2_000, n -> "s" + n + "," + n + ",0.2");
        return Stream.of(
                Named.of("a bundled model", study(ONE_SCENARIO, bundled)),
                Named.of("a tiny model", study(ONE_SCENARIO, ModelReader.read(areas(1)))),
                Named.of("a long table", study(ONE_SCENARIO, ModelReader.read(areas(20_000)))),
                Named.of("many scenarios", study(many, wide)),
                Named.of(
                        "scenarios from a table",
                        Analyses.readStudy(
                                Bundle.of(
                                        "study.yaml",
                                        "model: m\nscenarios: s.csv".getBytes(UTF_8),
                                        Map.of("s.csv", table.getBytes(UTF_8))),
                                (name, at) -> ModelReader.read(areas(1)))));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theEstimateIsAboveTheTruthButNotFarAbove(Study study) {
        long held = GraphStats.parseInstance(study).totalSize();

        assertThat(Weight.of(study)).isBetween(held, 5 * held);
    }

    @Test
    void theCacheKeepsWhatFitsAndEvenOneThatDoesNot() {
        long each = Weight.of(ModelReader.read(areas(1_000)));
        List<String> fetched = new ArrayList<>();
        StudyCache cache = new StudyCache(archiveOfAreas(fetched), 3 * each);
        List<String> ten = IntStream.range(990, 1_000).mapToObj(String::valueOf).toList();

        Stream.of("10000", "10000").forEach(cache::model);
        assertThat(fetched).containsExactly("10000");

        ten.forEach(cache::model);
        fetched.clear();
        ten.forEach(cache::model);
        assertThat(fetched).hasSizeGreaterThanOrEqualTo(7);
    }

    /** A model's digest is its number of areas. */
    private static StudyArchive archiveOfAreas(List<String> fetched) {
        return new StudyArchive() {
            @Override
            public Optional<StoredFiles> studyFiles(UUID study) {
                return Optional.empty();
            }

            @Override
            public Optional<StoredFiles> modelFiles(String digest) {
                fetched.add(digest);
                return Optional.of(StoredFiles.of(null, areas(Integer.parseInt(digest))));
            }
        };
    }

    private static Bundle areas(int count) {
        String model = """
                title: Areas
                cycle: 1 year
                duration: 5 years
                dimensions: {area: {from: 0, to: %d}}
                strata: [area]
                states: {well: {}, dead: {absorbing: true}}
                parameters: {risk: {table: risk.csv}, price: 1}
                start: {well: 1000 + area}
                steps: {year: [{from: well, to: dead, probability: risk}]}
                measures: {care: {kind: cost, per_year: {well: price}}}
                """.formatted(count);
        String table = "area,risk\n" + lines(count + 1, area -> area + ",0.1");
        return Bundle.of("model.yaml", model.getBytes(UTF_8), Map.of("risk.csv", table.getBytes(UTF_8)));
    }

    private static Study study(String text, Model model) {
        return Analyses.readStudy(Bundle.of("study.yaml", text.getBytes(UTF_8), Map.of()), (name, at) -> model);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
    }
}
