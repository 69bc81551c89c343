package org.spillover.cli.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.terminal.Console;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.answers.html.HtmlReport;
import org.spillover.core.input.Place;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import picocli.CommandLine.Option;

/** Which of a study's tables is wanted. The options are the HTTP API's query parameters, and are checked as those. */
public final class TableOptions {
    @Option(
            names = "--table",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}. If absent: summary as text, all in a workbook, or else totals.")
    @Nullable
    String table;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return TableName.values().stream().map(TableName::toString).iterator();
        }
    }

    @Option(names = "--horizon", paramLabel = "YEARS", description = "In place of the study's horizons.")
    List<String> horizon = new ArrayList<>();

    @Option(names = "--discount", paramLabel = "RATE", description = "In place of the study's: 0.03 or 3%%.")
    List<String> discount = new ArrayList<>();

    @Option(names = "--qaly-value", paramLabel = "N", description = "In place of the study's.")
    List<String> qalyValue = new ArrayList<>();

    @Option(names = "--scenario", paramLabel = "NAME", description = "Keep only these scenarios' rows.")
    List<String> scenario = new ArrayList<>();

    @Option(names = "--payer", paramLabel = "NAME", description = "Keep only these payers' rows.")
    List<String> payer = new ArrayList<>();

    @Option(names = "--measure", paramLabel = "NAME", description = "Keep only these measures' rows.")
    List<String> measure = new ArrayList<>();

    @Option(names = "--provenance", description = "Add the model's digest, the study and the seed to JSON or text.")
    boolean provenance;

    @Option(
            names = {"-q", "--query"},
            paramLabel = "NAME=VALUE",
            description = "Any query parameter of docs/reference/tables.md, such as grid.price_factor=0.5 or run=3.")
    List<String> others = new ArrayList<>();

    public boolean isGiven() {
        return table != null || !parameters().isEmpty();
    }

    /** A file that ends in .html gets the report, unless one table is asked for. */
    public boolean wantsReport(OutputOptions output) {
        if (table != null && output.format != null && output.isHtml()) {
            throw Place.of("--table").error("A report draws on every table. Leave out --table or --format html.");
        }
        return table == null && output.isHtml();
    }

    /** Refuses what is wrong whatever the study. */
    public void check(OutputOptions output, Console console) throws IOException {
        if (wantsReport(output)) {
            output.checkReport(console);
        } else {
            output.check(console);
            name(output.format());
        }
        parameters();
    }

    public TableName name(Format format) {
        return table == null ? TableName.defaultFor(format) : TableName.parse(table);
    }

    public Map<String, List<String>> parameters() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        horizon.forEach(value -> add(all, "horizon", value));
        discount.forEach(value -> add(all, "discount", value));
        qalyValue.forEach(value -> add(all, "qaly_value", value));
        scenario.forEach(value -> add(all, "scenario", value));
        payer.forEach(value -> add(all, "payer", value));
        measure.forEach(value -> add(all, "measure", value));
        for (String other : others) {
            String[] pair = other.split("=", 2);
            if (pair.length < 2) {
                throw Place.of("--query").error("Expected NAME=VALUE, but found '" + other + "'.");
            }
            if (pair[0].equals("format")) {
                throw Place.of("--query").error("Give the format with --format.");
            }
            add(all, pair[0], pair[1]);
        }
        if (provenance) {
            add(all, "provenance", "true");
        }
        return all;
    }

    private static void add(Map<String, List<String>> all, String name, String value) {
        all.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
    }

    /** Refuses a request that makes no sense for the study. No run is read until the answer is written. */
    public Export export(Study study, RunSource runs, Format format) {
        return Tables.of(study, runs).export(name(format), Analyses.query(study, parameters()), format);
    }

    /** The same for the report. */
    public HtmlReport report(Study study, RunSource runs) {
        return HtmlReport.of(study, Tables.of(study, runs), parameters(), study.runs());
    }

    /** The text summary has them under its heading, and the study's warnings may have said one already. */
    public void sayRemarks(Console console, Study study, Format format) {
        if (format != Format.TABLE || !name(format).equals(TableName.SUMMARY)) {
            Analyses.query(study, parameters()).remarks().stream()
                    .filter(remark -> study.warnings().stream()
                            .noneMatch(warning -> warning.cause().equals(remark)))
                    .forEach(console::say);
        }
    }

    /** Plain JSON is an array, with no place for what made it. */
    public void sayProvenance(Console console, Format format, String study, String modelDigest, @Nullable String seed) {
        if (format == Format.JSON && !parameters().containsKey("provenance")) {
            console.say("Study " + study + ", model " + modelDigest + (seed == null ? "" : ", seed " + seed)
                    + ". --provenance puts this in the JSON.");
        }
    }
}
