package org.spillover.core.answers;

import static org.spillover.core.answers.TableName.ACCEPTABILITY;
import static org.spillover.core.answers.TableName.ALL;
import static org.spillover.core.answers.TableName.BREAK_EVEN;
import static org.spillover.core.answers.TableName.BUDGET_IMPACT;
import static org.spillover.core.answers.TableName.CALIBRATED;
import static org.spillover.core.answers.TableName.CALIBRATION;
import static org.spillover.core.answers.TableName.DRAWS;
import static org.spillover.core.answers.TableName.EVPPI;
import static org.spillover.core.answers.TableName.FRONTIER;
import static org.spillover.core.answers.TableName.INPUTS;
import static org.spillover.core.answers.TableName.MEASURES;
import static org.spillover.core.answers.TableName.SETTINGS;
import static org.spillover.core.answers.TableName.SUMMARY;
import static org.spillover.core.answers.TableName.THRESHOLD;
import static org.spillover.core.answers.TableName.TORNADO;
import static org.spillover.core.answers.TableName.TOTALS;
import static org.spillover.core.answers.TableName.YEARLY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.Sensitivity;
import org.spillover.core.analysis.assumptions.Assumptions;
import org.spillover.core.analysis.decision.Decision;
import org.spillover.core.analysis.decision.Draws;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.grid.HeatMap;
import org.spillover.core.analysis.grid.Ranking;
import org.spillover.core.analysis.query.Provenance;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.totals.BudgetImpact;
import org.spillover.core.analysis.totals.KeyFigures;
import org.spillover.core.analysis.totals.NetBenefit;
import org.spillover.core.analysis.totals.Totals;
import org.spillover.core.analysis.totals.Traces;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.report.Summary;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.table.Book;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;
import org.spillover.core.trace.Trace;

/**
 * Every table of a study, from runs made on the spot or stored. A request is checked at once, and runs are read only as
 * rows are written; those that have not finished are left out. Immutable.
 */
public final class Tables {
    private static final List<TableName> WORKBOOK = List.of(
            SUMMARY,
            TOTALS,
            YEARLY,
            BREAK_EVEN,
            BUDGET_IMPACT,
            FRONTIER,
            ACCEPTABILITY,
            EVPPI,
            DRAWS,
            TORNADO,
            THRESHOLD,
            CALIBRATED,
            CALIBRATION,
            SETTINGS,
            INPUTS,
            MEASURES);

    private static final long MOST_YEARLY_ROWS_IN_A_WORKBOOK = 1_000_000;

    /** One table may take this part of the heap, so that a service can write several at once. */
    private static final int SHARES_OF_THE_HEAP = 16;

    private final MainRuns sweep;
    private final Map<String, Object> notes;

    public Tables(MainRuns sweep, Map<String, Object> notes) {
        this.sweep = sweep;
        this.notes = notes;
    }

    public static Tables of(Study study, RunSource source) {
        long room = Runtime.getRuntime().maxMemory() / SHARES_OF_THE_HEAP / Double.BYTES;
        return new Tables(new MainRuns(study, source, room), Map.of());
    }

    /** Adds to the provenance what only the caller knows, such as the study's id or that it is unfinished. */
    public Tables noting(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(notes);
        more.put(name, value);
        return new Tables(sweep, more);
    }

    /** @throws BadInputException if the table makes no sense for this study or this query, saying why */
    public Table table(TableName name, Query query) {
        return switch (name) {
            case SUMMARY -> new KeyFigures(query, sweep, List.of(), List.of()).table();
            case TOTALS -> new Totals(query, sweep).atHorizons();
            case YEARLY -> new Totals(query, sweep).yearly();
            case NET_BENEFIT -> new NetBenefit(query, sweep, name).overTime();
            case BREAK_EVEN -> new NetBenefit(query, sweep, name).breakEven();
            case BUDGET_IMPACT -> new BudgetImpact(query, sweep).table();
            case PEOPLE -> new Traces(query, sweep).byState();
            case CYCLES -> new Traces(query, sweep).ofOneRun();
            case FRONTIER -> new Decision(query, sweep, name).frontier();
            case ACCEPTABILITY -> new Decision(query, sweep, name).acceptability();
            case EVPPI -> new Decision(query, sweep, name).evppi();
            case DRAWS -> new Draws(query, sweep).all();
            case PLANE -> new Draws(query, sweep).plane();
            case TORNADO -> sensitivity(query).tornado();
            case THRESHOLD -> sensitivity(query).threshold();
            case CALIBRATION -> sensitivity(query).calibration();
            case CALIBRATED -> sensitivity(query).calibrated();
            case HEAT_MAP -> new HeatMap(query, sweep, name).squares();
            case BREAK_EVEN_LINE -> new HeatMap(query, sweep, name).breakEvenLine();
            case RANKING -> new Ranking(query, sweep).table();
            case MEASURES -> new Assumptions(query).measures();
            case INPUTS -> new Assumptions(query).inputs();
            case SETTINGS -> new Assumptions(query).settings();
            case PROVENANCE -> new Book(provenance(query), List.of()).provenanceTable();
            case ALL ->
                throw Place.of("table").error("'all' is several tables. Ask for it as xlsx or json, or name one.");
        };
    }

    /**
     * A table in a format. As text, {@code summary} is the report for a person; {@code all} is the workbook.
     *
     * @throws BadInputException as {@link #table} does
     */
    public Export export(TableName name, Query query, Format format) {
        boolean withProvenance =
                query.arguments().one("provenance").map(Node::bool).orElse(false);
        if (name == SUMMARY && format == Format.TABLE) {
            Summary summary = new Summary(query, sweep);
            return new Export(name, format, out -> {
                summary.writeTo(out);
                if (withProvenance) {
                    new TextPage(out).table("Provenance", table(TableName.PROVENANCE, query));
                }
            });
        }
        if (name == ALL && format != Format.CSV) {
            return Export.of(name, format, new Tables(sweep.remembering(query.runs()), notes).workbook(query), true);
        }
        return Export.of(name, format, new Book(provenance(query), List.of(table(name, query))), withProvenance);
    }

    /** A table makes sense exactly when asking for it is not refused, and asking reads no run. */
    static List<TableName> availableFor(Study study) {
        Tables tables = of(study, new RunSource() {
            @Override
            public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
                throw new AssertionError("Only writing a table reads runs");
            }
        });
        Query query = Analyses.query(study, Map.of("run", List.of("0")));
        return Arrays.stream(TableName.values())
                .filter(name -> study.keep() == Keep.CYCLES || !name.needsCycles())
                .filter(name -> name == ALL
                        || new Problems()
                                .attempt(() -> tables.table(name, query))
                                .isPresent())
                .toList();
    }

    private Book workbook(Query query) {
        Map<String, Object> provenance = provenance(query);
        List<TableName> names = new ArrayList<>(WORKBOOK);
        names.retainAll(availableFor(sweep.study()));
        double yearlyRows = (double) query.page().size()
                * query.scenarios().size()
                * query.years()
                * query.rows().size()
                * query.measures().size();
        if (yearlyRows > MOST_YEARLY_ROWS_IN_A_WORKBOOK && names.removeAll(List.of(YEARLY, BUDGET_IMPACT))) {
            provenance.put(
                    "left_out.yearly", "Too long, with budget-impact. Filter the workbook, or ask for them alone.");
        }
        List<Table> tables = new ArrayList<>();
        for (TableName name : names) {
            try {
                tables.add(table(name, query));
            } catch (BadInputException e) {
                provenance.put("left_out." + name, e.problems().get(0).cause());
            }
        }
        return new Book(provenance, tables);
    }

    private Map<String, Object> provenance(Query query) {
        Map<String, Object> provenance = new LinkedHashMap<>(Provenance.of(query));
        provenance.putAll(notes);
        return provenance;
    }

    private Sensitivity sensitivity(Query query) {
        return new Sensitivity(query, sweep.source(), query.page());
    }
}
