package org.spillover.core.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.table.Format;
import org.spillover.core.trace.Trace;

/** A study to ask for tables, which notes the runs that they read. */
public final class Asked implements RunSource {

    /**
     * Nobody moves, so every figure can be worked out in the head. A cure costs the plan {@code price} for each of its
     * 10 members, once. It saves each payer {@code saving} a member every year, and adds {@code gain} QALYs.
     */
    public static final String CURE = """
            title: A cure
            cycle: 1 year
            duration: 10 years
            start_year: 2020
            report: {horizons: [5, 10], qaly_value: 100}
            dimensions: {payer: [plan, public], region: [north, south]}
            strata: [payer, region]
            states: {ill: {}, dead: {absorbing: true}}
            parameters:
              cure: false
              price: {value: 35, source: A list, basis: printed}
              saving: 10
              gain: 0.25
              relapse: 0
              town: {value: a, one_of: [a, b, c]}
              members: {by: [payer, region], value: {plan: {north: 4, south: 6}, public: {north: 15, south: 5}}}
            start:
              - {to: ill, number: members, earns: {drug_cost: "cure * price * (payer == plan) * case(town == a, 1, town == b, 3, 2)"}}
            steps:
              year:
                - {from: ill, to: dead, probability: 0}
            measures:
              drug_cost: {kind: cost}
              care_cost: {kind: cost, per_year: "50 - cure * (saving - relapse * (year == 6))"}
              qalys: {kind: health, per_year: 0.5 + cure * gain}
              ill_years: {kind: count, per_year: 1}
            """;

    public static final String TWO_SCENARIOS = "scenarios: {usual: {}, cure: {cure: true}}\n";

    public final Study study;
    public final List<Long> read = new ArrayList<>();
    private LongPredicate finished = run -> true;
    private long room = 1 << 22;

    private Asked(Study study) {
        this.study = study;
    }

    /** The cure against usual care, with these further lines in the study file. */
    public static Asked cure(String lines) {
        return of(CURE, TWO_SCENARIOS + lines);
    }

    public static Asked of(String model, String study) {
        return of(model, study, Map.of());
    }

    public static Asked of(String model, String study, Map<String, byte[]> tables) {
        return new Asked(Analyses.readStudy(
                Bundle.of("study.yaml", ("name: A study\nmodel: it\n" + study).getBytes(UTF_8), tables),
                (reference, at) -> ModelReader.read(Bundle.of("model.yaml", model.getBytes(UTF_8), Map.of()))));
    }

    public static Asked ofModelWithTables(String model, Map<String, byte[]> tables, String study) {
        return new Asked(Analyses.readStudy(
                Bundle.of("study.yaml", ("model: it\n" + study).getBytes(UTF_8), Map.of()),
                (reference, at) -> ModelReader.read(Bundle.of("model.yaml", model.getBytes(UTF_8), tables))));
    }

    public static Asked example(String model) {
        Path file = Path.of("../models", model, "studies/main.yaml");
        return new Asked(Analyses.readStudy(
                FileSource.at(file), ModelResolver.local(ModelCatalog.in(Path.of("../models")), file)));
    }

    public Asked finishedOnly(LongPredicate runs) {
        finished = runs;
        return this;
    }

    public Asked withRoomFor(long doubles) {
        room = doubles;
        return this;
    }

    /** @param request a table's name and its parameters, as in an address */
    public List<Map<String, Object>> rows(String request) {
        return tables().table(name(request), query(request)).toList();
    }

    public byte[] bytes(String request, Format format) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            tables().export(name(request), query(request), format).writeTo(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(String request, Format format) {
        return new String(bytes(request, format), UTF_8);
    }

    public Query query(String request) {
        Map<String, List<String>> parameters = new HashMap<>();
        String[] parts = request.split("[?&]");
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            parameters.computeIfAbsent(pair[0], name -> new ArrayList<>()).add(pair[1]);
        }
        return Analyses.query(study, parameters);
    }

    private static TableName name(String request) {
        return TableName.parse(request.split("\\?")[0]);
    }

    private Tables tables() {
        return new Tables(new MainRuns(study, this, room), Map.of());
    }

    @Override
    public <T> List<T> read(long[] runs, Function<Trace, T> reduce) {
        LongStream.of(runs).forEach(read::add);
        try (LocalRuns local = new LocalRuns(study, 1)) {
            return local.read(runs, trace -> finished.test(trace.run()) ? reduce.apply(trace) : null);
        }
    }

    public static double number(Map<String, Object> row, String column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
