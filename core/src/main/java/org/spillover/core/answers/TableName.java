package org.spillover.core.answers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.table.Format;

/** The name of a table that some study can give. There is one object for each. {@code docs/reference/tables.md} lists them. */
public final class TableName {
    public static final TableName PROVENANCE = new TableName("provenance", Optional.empty());

    /** The workbook: several tables, and so for {@link Tables#export} alone. */
    public static final TableName ALL = new TableName("all", Optional.empty());

    private static final List<TableName> VALUES = Stream.concat(
                    Analyses.TABLES.stream().map(table -> new TableName(table.name(), Optional.of(table))),
                    Stream.of(PROVENANCE, ALL))
            .toList();

    public static final TableName SUMMARY = parse("summary");
    public static final TableName TOTALS = parse("totals");
    public static final TableName CYCLES = parse("cycles");

    private final String name;
    private final Optional<AnalysisTable> declared;

    private TableName(String name, Optional<AnalysisTable> declared) {
        this.name = name;
        this.declared = declared;
    }

    public static List<TableName> values() {
        return VALUES;
    }

    /** The table of this name, such as {@code break-even}; bad input if there is none. */
    public static TableName parse(String name) {
        List<String> names = VALUES.stream().map(TableName::toString).toList();
        int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw Place.of("table").error(Suggestion.unknown("table", name, names));
        }
        return VALUES.get(index);
    }

    /** What someone who names a format and no table wants. */
    public static TableName defaultFor(Format format) {
        return switch (format) {
            case TABLE -> SUMMARY;
            case XLSX -> ALL;
            case CSV, JSON -> TOTALS;
        };
    }

    /** The tables whose needs a study meets, and that what it keeps of its runs can answer. */
    public static List<TableName> availableFor(Study study) {
        Query everything = Query.of(study);
        return VALUES.stream().filter(name -> name.isAvailableFor(everything)).toList();
    }

    boolean isAvailableFor(Query query) {
        return (query.study().keep() == Keep.CYCLES || !needsCycles())
                && declared.flatMap(table -> table.lack(query)).isEmpty();
    }

    /** Whether it needs more of the main runs than their totals. */
    public boolean needsCycles() {
        return declared.filter(AnalysisTable::needsCycles).isPresent();
    }

    /** Empty for the two that no analysis owns. */
    Optional<AnalysisTable> declared() {
        return declared;
    }

    @Override
    public String toString() {
        return name;
    }
}
