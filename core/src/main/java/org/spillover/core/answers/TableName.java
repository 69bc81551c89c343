package org.spillover.core.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.study.Study;
import org.spillover.core.table.Format;

/** The tables that a study can give. {@code docs/tables.md} lists their columns. */
public enum TableName {
    SUMMARY,
    TOTALS,
    YEARLY,
    NET_BENEFIT,
    BREAK_EVEN,
    BUDGET_IMPACT,
    PEOPLE,
    CYCLES,
    FRONTIER,
    ACCEPTABILITY,
    EVPPI,
    DRAWS,
    PLANE,
    TORNADO,
    THRESHOLD,
    CALIBRATION,
    CALIBRATED,
    HEAT_MAP,
    BREAK_EVEN_LINE,
    RANKING,
    MEASURES,
    INPUTS,
    SETTINGS,
    PROVENANCE,
    /** The workbook: several tables, and so for {@link Tables#export} alone. */
    ALL;

    /** The table of this name, such as {@code break-even}; bad input if there is none. */
    public static TableName parse(String name) {
        List<String> names = Arrays.stream(values()).map(TableName::toString).toList();
        int index = names.indexOf(spelt(name.strip()));
        if (index < 0) {
            throw Place.of("table").error(Suggestion.unknown("table", name, names));
        }
        return values()[index];
    }

    /** What someone who names a format and no table wants. */
    public static TableName defaultFor(Format format) {
        return switch (format) {
            case TABLE -> SUMMARY;
            case XLSX -> ALL;
            case CSV, JSON -> TOTALS;
        };
    }

    /** The tables that make sense for a study, and that what it keeps of its runs can answer. */
    public static List<TableName> availableFor(Study study) {
        return Tables.availableFor(study);
    }

    /** Whether it needs more of the main runs than their totals. */
    public boolean needsCycles() {
        return switch (this) {
            case YEARLY, NET_BENEFIT, BREAK_EVEN, BUDGET_IMPACT, PEOPLE, CYCLES -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return spelt(name());
    }

    private static String spelt(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
