package org.spillover.core.input;

import java.util.Locale;

/**
 * The bounds that keep one file from exhausting a shared service. Each is set above real use, and is changed by the
 * environment variable {@code SPILLOVER_MAX_<NAME>} or the system property {@code spillover.max.<name>}.
 */
public enum Limit {
    FILE_BYTES("bytes in a file or upload", 20_000_000),
    WORKBOOK_BYTES("bytes in an unpacked workbook", 50_000_000),
    YAML_DEPTH("levels of YAML nesting", 40),
    YAML_ALIASES("YAML aliases", 200),
    YAML_NODES("YAML values, with aliases expanded", 1_000_000),
    EXPRESSION_DEPTH("levels in an expression", 200),
    MODEL_CELLS("cells in a model or one of its tables", 2_000_000),
    MODEL_ENTRIES("entries in all of a model's parameters", 750_000),
    CYCLES("cycles in a run", 20_000),
    RUNS("runs in a study", 10_000_000),
    RUN_VALUES("numbers in one run on a server", 8_000_000),
    RUN_TOTALS("totals of one run on a server", 2_000_000),
    QUEUED_STUDIES("studies queued or running", 1_000);

    private static final long A_SERVICES_HEAP = 512L << 20;

    private final String what;
    private final long standard;

    Limit(String what, long standard) {
        this.what = what;
        this.standard = standard;
    }

    public String variable() {
        return "SPILLOVER_MAX_" + name();
    }

    public long value() {
        String set = System.getProperty("spillover.max." + name().toLowerCase(Locale.ROOT), System.getenv(variable()));
        if (set == null) {
            // It is there for the services' heaps. A process with more has always read more.
            return this == MODEL_ENTRIES
                    ? standard * Math.max(1, Runtime.getRuntime().maxMemory() / A_SERVICES_HEAP)
                    : standard;
        }
        if (!set.strip().matches("[1-9][0-9]{0,17}")) {
            throw Place.of(variable()).error("'" + set + "' is not a whole number above 0.");
        }
        return Long.parseLong(set.strip());
    }

    /** Refuses an amount past the limit. It is a double so that a product of sizes cannot overflow on the way here. */
    public void check(double amount, Place place) {
        if (amount > value()) {
            throw exceeded(place);
        }
    }

    public BadInputException exceeded(Place place) {
        return place.error(
                String.format(Locale.ROOT, "This is past the limit of %,d %s (%s).", value(), what, variable())
                        + remedy());
    }

    private String remedy() {
        return switch (this) {
            case MODEL_ENTRIES -> " Keep only the rows that the model needs, with 'where', or join them into bands.";
            case MODEL_CELLS -> " Leave out the rows, columns or levels that the model does not need.";
            case RUN_VALUES ->
                " A run keeps every measure for each cycle, payer and level of 'report.by'. Use fewer levels or measures or a longer cycle, or use `spillover run`.";
            case RUN_TOTALS ->
                " A run has a total for each measure, horizon, payer and level of 'report.by'. Use fewer of them, or use `spillover run`.";
            default -> "";
        };
    }
}
