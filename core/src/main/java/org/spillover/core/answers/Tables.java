package org.spillover.core.answers;

import static org.spillover.core.answers.TableName.ALL;
import static org.spillover.core.answers.TableName.SUMMARY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Provenance;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.report.Summary;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;
import org.spillover.core.table.Book;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/**
 * Every table of a study, from runs made on the spot or stored. A request is checked at once, and runs are read only as
 * rows are written; those that have not finished are left out. Immutable.
 */
public final class Tables {
    private static final List<TableName> BY_YEAR = List.of(TableName.parse("yearly"), TableName.parse("budget-impact"));

    private static final long MOST_YEARLY_ROWS_IN_A_WORKBOOK = 1_000_000;

    /** One table may take this part of the heap, so that a service can write several at once. */
    private static final int SHARES_OF_THE_HEAP = 16;

    private final MainRuns mainRuns;
    private final Map<String, Object> notes;

    public Tables(MainRuns mainRuns, Map<String, Object> notes) {
        this.mainRuns = mainRuns;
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
        return new Tables(mainRuns, more);
    }

    /** For one thread that writes several tables of so many runs: each is made once, if they fit in memory. */
    public Tables remembering(long runs) {
        return new Tables(mainRuns.remembering(runs), notes);
    }

    /** @throws BadInputException if the table makes no sense for this study or this query, saying why */
    public Table table(TableName name, Query query) {
        if (name.equals(ALL)) {
            throw Place.of("table").error("'all' is several tables. Ask for it as xlsx or json, or name one.");
        }
        return name.declared()
                .map(table -> table.make(query, mainRuns))
                .orElseGet(() -> new Book(provenance(query), List.of()).provenanceTable());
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
            Summary summary = new Summary(query, mainRuns);
            return new Export(name.toString(), format, out -> {
                summary.writeTo(out, Analyses.ALL);
                if (withProvenance) {
                    new TextPage(out).table("Provenance", table(TableName.PROVENANCE, query));
                }
            });
        }
        if (name == ALL && format != Format.CSV) {
            return Export.of(name.toString(), format, remembering(query.runs()).workbook(query), true);
        }
        return Export.of(
                name.toString(), format, new Book(provenance(query), List.of(table(name, query))), withProvenance);
    }

    private Book workbook(Query query) {
        Map<String, Object> provenance = provenance(query);
        Query everything = Query.of(query.study());
        List<TableName> names = new ArrayList<>(TableName.values());
        names.removeIf(name -> name.declared().filter(AnalysisTable::inWorkbook).isEmpty());
        // A query may rule a table out, which the workbook then says, or make one possible, as a financing rule does.
        names.removeIf(name -> !name.isAvailableFor(everything) && !name.isAvailableFor(query));
        double yearlyRows = (double) query.page().size()
                * query.scenarios().size()
                * query.years()
                * query.rows().size()
                * query.measures().size();
        if (yearlyRows > MOST_YEARLY_ROWS_IN_A_WORKBOOK && names.removeAll(BY_YEAR)) {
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
}
